// A compiled pointcut, and the ways to combine them.
import type { Annotation } from "../../model/declarations.js";
import type { Target } from "../weave/targets.js";

/** An annotation that a pointcut names, on the method or on its class. */
export interface Marker {
  readonly annotation: Annotation;
  readonly on: "method" | "class";
}

export interface Pointcut {
  matches(target: Target): boolean;
  /** For a target that matches, the annotation that made it match: the method's before the class's. */
  markerOn(target: Target): Marker | undefined;
  /** How many levels of operators and named pointcuts it has. */
  readonly depth: number;
  /** It may ask for a method's types, which the checker may have to infer. */
  readonly readsTypes: boolean;
}

export function unmarked(matches: Pointcut["matches"], depth = 0, readsTypes = false): Pointcut {
  return { matches, markerOn: () => undefined, depth, readsTypes };
}

export function marked(markerOn: Pointcut["markerOn"]): Pointcut {
  return { matches: (target) => markerOn(target) !== undefined, markerOn, depth: 0, readsTypes: false };
}

export function combined(kind: "and" | "or", operands: readonly Pointcut[]): Pointcut {
  const cheapFirst = operands.toSorted((a, b) => Number(a.readsTypes) - Number(b.readsTypes));
  return {
    readsTypes: cheapFirst.at(-1)!.readsTypes,
    matches:
      kind === "and"
        ? (target) => cheapFirst.every((operand) => operand.matches(target))
        : (target) => cheapFirst.some((operand) => operand.matches(target)),
    markerOn(target) {
      const markers = operands.flatMap((operand) => (operand.matches(target) && operand.markerOn(target)) || []);
      return markers.find((marker) => marker.on === "method") ?? markers[0];
    },
    depth: 1 + operands.reduce((deepest, operand) => Math.max(deepest, operand.depth), 0),
  };
}

function rememberingLast<T>(answer: (target: Target) => T): (target: Target) => T {
  let last: Target | undefined;
  let value: T;
  return (target) => {
    if (target !== last) value = answer(target);
    last = target;
    return value;
  };
}

/** Answers once for a target, so that named pointcuts that each use the next twice take no exponential time. */
export function shared(pointcut: Pointcut): Pointcut {
  return { ...pointcut, matches: rememberingLast(pointcut.matches), markerOn: rememberingLast(pointcut.markerOn) };
}
