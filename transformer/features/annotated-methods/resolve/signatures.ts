// Whether a method can be called as a function type says. Parameters are compared one way only, unlike TypeScript's methods.
import type { Method, Parameter, Signature, Type } from "../../../model/declarations.js";
import { UNDEFINED, UNKNOWN, displayType, holds, unionMembers } from "../../../model/types.js";
import { isAssignable, isWildcard } from "../../../resolve/matching/types/assignability.js";
import { withoutAliases } from "./request.js";

export interface Misfit {
  /** Completes "It does not fit: ...". */
  readonly text: string;
  readonly isCertain: boolean;
}

type Slot = Pick<Parameter, "name" | "type" | "optional" | "rest">;

/** The parameters with a tuple laid out, and a rest parameter typed as one of its elements. */
function slotsOf({ parameters }: Signature): Slot[] {
  return parameters.flatMap(({ name, type, optional, rest }): Slot[] => {
    if (!rest) return [{ name, type, optional, rest }];
    if (type.kind === "tuple" && !type.remainder)
      return type.members.map((member) => ({ name, type: member, optional: false, rest: false }));
    return [{ name, type: type.kind === "array" ? type.element : { kind: "any" }, optional: true, rest }];
  });
}

function isUndefined(type: Type): boolean {
  return type.kind === "primitive" && (type.name === "undefined" || type.name === "void");
}

function fits(source: Type, target: Type): boolean | undefined {
  const answer = isAssignable(source, target);
  const isOwnParameter = (part: Type): boolean => part.kind === "parameter";
  if (answer || ![source, target].some((type) => holds(type, isOwnParameter))) return answer;
  // A generic method takes whatever its bound allows.
  return target.kind === "parameter" ? isAssignable(source, target.bound?.() ?? UNKNOWN) : undefined;
}

function parameterMisfit(given: Slot | undefined, own: Slot): Misfit | undefined {
  if (!given) return own.optional ? undefined : { text: `nothing is passed for ${own.name}`, isCertain: true };
  const takesUndefined = own.optional || isWildcard(own.type) || unionMembers(own.type).some(isUndefined);
  if (given.optional && !given.rest && !takesUndefined)
    return { text: `${own.name} may be passed ${displayType(UNDEFINED)}`, isCertain: true };
  const members = unionMembers(given.type);
  const passed =
    takesUndefined && members.some(isUndefined) ? members.filter((each) => !isUndefined(each)) : [given.type];
  const answers = passed.map((type) => fits(type, own.type));
  if (answers.every(Boolean)) return undefined;
  const text = `${own.name} is typed ${displayType(own.type)}, and is passed ${displayType(given.type)}`;
  return { text, isCertain: answers.includes(false) };
}

function misfitsOf(own: Signature, wanted: Signature): Misfit[] {
  const [given, taken] = [slotsOf(wanted), slotsOf(own)];
  const at = (slots: readonly Slot[], index: number): Slot | undefined =>
    slots[index] ?? slots.find(({ rest }) => rest);
  const found = Array.from({ length: Math.max(given.length, taken.length) }, (_, index) => {
    const slot = at(taken, index);
    return (slot && parameterMisfit(at(given, index), slot)) ?? [];
  }).flat();
  const isIgnored = wanted.returns.kind === "primitive" && wanted.returns.name === "void";
  const answer = isIgnored || fits(own.returns, wanted.returns);
  if (answer) return found;
  const text = `it returns ${displayType(own.returns)} in place of ${displayType(wanted.returns)}`;
  return [...found, { text, isCertain: answer === false }];
}

/** `undefined` where it fits, by one of its overloads if it has any. */
export function misfitOf(method: Method, signature: Type): Misfit | undefined {
  const wanted = withoutAliases(signature);
  if (isWildcard(wanted)) return undefined;
  if (wanted.kind !== "function") return { text: "that is not written as one function type", isCertain: false };
  const misfits = (method.overloads.length > 0 ? method.overloads : [method]).map((own) => {
    const all = misfitsOf(own, wanted);
    return all.find(({ isCertain }) => isCertain) ?? all[0];
  });
  return misfits.includes(undefined) ? undefined : (misfits.find((each) => !each!.isCertain) ?? misfits[0]);
}
