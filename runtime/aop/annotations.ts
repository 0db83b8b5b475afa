import { inert, inertFactory } from "../core/markers.js";
import type { Annotation, ClassMarker, MemberMarker } from "../core/markers.js";

/** Makes a class a bean, optionally under a name, whose advice the build weaves into the other beans. */
export const Aspect: Annotation<string, ClassMarker> = inert;
/** Names a pointcut after this method, for others to use as `name()` or `OtherAspect.name()`. */
export const Pointcut: (expression: string) => MemberMarker = inertFactory;
/** Runs before each matching method. It may take a `JoinPoint`. If it throws, the method does not run. */
export const Before: (pointcut: string) => MemberMarker = inertFactory;
/** Runs after each matching method, however that ends. It may take a `JoinPoint`. */
export const After: (pointcut: string) => MemberMarker = inertFactory;
/** Runs after a matching method has succeeded. It may take a `JoinPoint`, then the result. */
export const AfterReturning: (pointcut: string) => MemberMarker = inertFactory;
/** Runs after a matching method has failed. It may take a `JoinPoint`, then the error, whose class filters. */
export const AfterThrowing: (pointcut: string) => MemberMarker = inertFactory;
/** Runs in place of each matching method, which it calls through a `ProceedingJoinPoint`. Its result is the call's. */
export const Around: (pointcut: string) => MemberMarker = inertFactory;
