// Whether an advice method fits a method that its pointcut matches.
import type { DiagnosticName } from "../../../diagnostics/catalogue/index.js";
import type { Report } from "../../../diagnostics/diagnostic.js";
import { fieldsOf, instanceMethod, supertypeOf } from "../../../model/classes.js";
import { isUndefined } from "../../../model/constants.js";
import type { Constant, Method, Type } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";
import {
  UNDEFINED,
  UNKNOWN,
  displayType,
  isNullish,
  unionMembers,
  unionOf,
  withoutNullish,
} from "../../../model/types.js";
import { isUntyped } from "../../../resolve/matching/fit.js";
import { mayBePromise, methodLabel, returnsPromise } from "../../../resolve/weave/targets.js";
import type { AdviceDefinition } from "../model.js";
import type { Marker } from "../pointcuts/pointcut.js";
import type { AdviceParameters } from "./parameters.js";

export interface Misfit {
  readonly name: DiagnosticName;
  readonly location: Location;
  readonly message: string;
  readonly remedy: string;
}

/** Its caller has something to wait for. Around advice typed `T | Promise<T>` only passes on what it gets. */
export function isAsyncAdvice({ kind, method }: AdviceDefinition): boolean {
  return returnsPromise(method) || (kind !== "around" && mayBePromise(method.returns));
}

/** What `await` makes of a value. */
function settled(type: Type): Type {
  const members = unionMembers(type).map((member) => {
    const promise = supertypeOf(member, "Promise") ?? supertypeOf(member, "PromiseLike");
    return promise?.arguments[0] ?? (instanceMethod(member, "then") ? UNKNOWN : member);
  });
  return members.length === 1 ? members[0]! : unionOf(members);
}

function resultsOf(method: Method): Type[] {
  const declared = (method.overloads.length > 0 ? method.overloads : [method]).map(({ returns }) => returns);
  return returnsPromise(method) ? declared.map(settled) : declared;
}

/** The `typeof` that all values of a type have, or `undefined` where that is open. */
function sortOf(type: Type): string | undefined {
  if (isNullish(type)) return "nothing";
  if (type.kind === "literal") return typeof type.value;
  if (type.kind === "primitive") return type.name === "never" ? undefined : type.name;
  if (type.kind === "named") return type.declaration.kind === "class" ? "object" : undefined;
  return ["array", "tuple", "function"].includes(type.kind) ? "object" : undefined;
}

/** Only what is sure to be wrong is refused: the checker cannot be asked about every type. */
function mayFit(project: Project, given: Type, wanted: Type): boolean {
  const choices = unionMembers(wanted);
  if (choices.some(isUntyped) || project.isAssignable(given, wanted)) return true;
  const fits = (member: Type, choice: Type): boolean => {
    const [sort, wantedSort] = [sortOf(member), sortOf(choice)];
    if (sort === "nothing" && wantedSort === "nothing") return true;
    return project.isAssignable(member, choice) ?? (!sort || !wantedSort ? sort !== "nothing" : sort === wantedSort);
  };
  return unionMembers(given).every((member) => isUntyped(member) || choices.some((choice) => fits(member, choice)));
}

function mayHold(type: Type, constant: Constant): boolean {
  if (constant.kind === "unknown" || constant.kind === "function" || isUndefined(constant)) return true;
  return unionMembers(type).some((member) => {
    if (constant.kind === "primitive") {
      if (member.kind === "literal") return member.value === constant.value;
      if (member.kind === "object") return member.fields.length === 0;
      const sort = constant.value === null ? "nothing" : typeof constant.value;
      return (sortOf(member) ?? sort) === sort;
    }
    if ((sortOf(member) ?? "object") !== "object") return false;
    if (constant.kind === "array" && member.kind === "array") {
      return constant.elements.every((element) => mayHold(member.element, element));
    }
    if (constant.kind !== "object") return true;
    const fields = member.kind === "object" ? member.fields : fieldsOf(member).map((field) => field.member);
    return fields.every(({ name, type: fieldType, optional }) => {
      const value = constant.properties.get(name);
      return value ? mayHold(fieldType, value) : optional;
    });
  });
}

function mayBeNothing(type: Type): boolean {
  return isNullish(type) || isUntyped(type) || (type.kind === "primitive" && type.name === "never");
}

/** For advice that no annotation brought to any of its methods. */
export function checkUnmarked(
  { method }: AdviceDefinition,
  { joinPoint, options }: AdviceParameters,
  report: Report,
): void {
  if (!options || unionMembers(options).some(mayBeNothing)) return;
  const message = `${methodLabel(method)} takes the options ${displayType(options)}, but its pointcut finds no annotation to take them from.`;
  report("bad-advice", joinPoint!.location, message, {
    remedy: "Name one with `@annotation` or `@within`, or drop the type argument.",
  });
}

function unfitResult(project: Project, advice: AdviceDefinition, method: Method): Misfit | undefined {
  const answer = settled(advice.method.returns);
  // An `undefined` among others is mostly that of a lookup which cannot miss, as `Map.get` after `has`.
  const given = unionMembers(answer).every(isNullish) ? answer : withoutNullish(answer);
  // Of overloads, the advice may serve the one that is called.
  const wanted = unionOf(resultsOf(method).map(settled));
  if (isUntyped(given) || unionMembers(wanted).every(mayBeNothing) || mayFit(project, given, wanted)) return undefined;
  return {
    name: "unfit-result",
    location: advice.location,
    message: `${methodLabel(advice.method)} returns ${displayType(answer)}, but callers of ${methodLabel(method)} expect ${displayType(wanted)}.`,
    remedy: "Put the return type in the pointcut, or return the result of `proceed()`.",
  };
}

export function misfitOf(
  project: Project,
  advice: AdviceDefinition,
  { joinPoint, outcome, options }: AdviceParameters,
  method: Method,
  marker: Marker | undefined,
): Misfit | undefined {
  const [own, advised] = [methodLabel(advice.method), methodLabel(method)];
  if (isAsyncAdvice(advice) && !returnsPromise(method)) {
    return {
      name: "async-in-sync",
      location: advice.location,
      message: `${own} is asynchronous, but it advises ${advised}, which does not return a promise.`,
      remedy: "Make the advice synchronous, or add `&& execution(async * *(..))` to its pointcut.",
    };
  }
  const [value] = marker?.annotation.arguments ?? [];
  if (options && value && !mayHold(options, value)) {
    return {
      name: "bad-advice",
      location: joinPoint!.location,
      message: `${own} takes the options ${displayType(options)}, but @${marker!.annotation.definition.name} gives ${advised} others.`,
      remedy: "Give the join point the type of the annotation's argument.",
    };
  }
  if (advice.kind === "after-returning" && outcome && !isUntyped(outcome.type)) {
    const wanted = outcome.optional ? unionOf([outcome.type, UNDEFINED]) : outcome.type;
    const result = resultsOf(method).find((type) => !mayFit(project, type, wanted));
    if (!result) return undefined;
    return {
      name: "bad-advice",
      location: outcome.location,
      message: `${own} takes a result of type ${displayType(outcome.type)}, but ${advised} gives ${displayType(result)}.`,
      remedy: "Widen the parameter's type, or put that return type in the pointcut.",
    };
  }
  if (advice.kind !== "around") return undefined;
  const answer = settled(advice.method.returns);
  if (answer.kind !== "primitive" || answer.name !== "void") return unfitResult(project, advice, method);
  const lost = resultsOf(method).find((type) => !unionMembers(type).some(mayBeNothing));
  return (
    lost && {
      name: "lost-result",
      location: advice.location,
      message: `${own} returns nothing, so callers of ${advised} get undefined for its ${displayType(lost)}.`,
      remedy: "Return the result of `proceed()`.",
    }
  );
}
