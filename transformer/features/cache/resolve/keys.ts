// How a call's key is made.
import type { Expression } from "../../../model/beans.js";
import type { Parameter, Type } from "../../../model/declarations.js";
import { callOf, constantValue, literal, wiringHelper } from "../../../model/expressions.js";
import { displayType } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import { formsOf } from "../../validation/index.js";
import type { CacheUse } from "../model.js";

const PRIMITIVES = ["string", "number", "boolean", "bigint", "null", "undefined"];
/** A type parameter's bound may lead back to it. */
const MOST_BOUNDS = 8;

/** What its values are at run time: the name of a primitive, "object", or "unknown". */
function kindsIn(type: Type, depth = 0): string[] {
  return formsOf(type).flatMap((form) => {
    if (form.kind === "literal") return [typeof form.value];
    if (PRIMITIVES.includes(form.kind)) return [form.kind];
    if (form.kind !== "any" && form.kind !== "parameter") return ["object"];
    if (form.type.kind === "primitive") return ["object"];
    const bound = "bound" in form.type && depth < MOST_BOUNDS ? form.type.bound?.() : undefined;
    return bound ? kindsIn(bound, depth + 1) : ["unknown"];
  });
}

function kindsOf({ type, rest }: Parameter): string[] {
  if (!rest) return kindsIn(type);
  return formsOf(type).flatMap((form) => {
    if (form.kind === "tuple") return form.members.flatMap((member) => kindsIn(member));
    return form.kind === "array" ? kindsIn(form.element) : ["unknown"];
  });
}

function checkParameters({ report }: Draft, { kind, target: { member }, location }: CacheUse): void {
  const signatures = member.overloads.length > 0 ? member.overloads : [member];
  for (const parameter of signatures.flatMap(({ parameters }) => parameters)) {
    const kinds = kindsOf(parameter);
    const subject = `@${kind} makes its key of the arguments of ${methodLabel(member)}, but ${parameter.name} is typed ${displayType(parameter.type)}`;
    if (kinds.includes("object")) report("cache-key-needed", location, `${subject}.`);
    else if (kinds.includes("unknown")) report("uncertain-cache-key", location, `${subject}, which may be an object.`);
  }
}

/** The expression of a `KeyMaker`. */
export function keyMakerOf(draft: Draft, use: CacheUse): Expression {
  const { member } = use.target;
  const name = literal(methodLabel(member));
  if (use.key) return callOf(wiringHelper("computedKey", "cache"), name, constantValue(use.key));
  checkParameters(draft, use);
  const fixed = member.parameters.filter(({ rest }) => !rest).length;
  const isVariadic = fixed < member.parameters.length || member.mayReadArguments;
  return callOf(wiringHelper("argumentsKey", "cache"), name, literal(fixed), ...(isVariadic ? [literal(true)] : []));
}

/** What each part of a key may be; `undefined` where the number of parts is open. */
function partsOf({ key, target: { member } }: CacheUse): string[][] | undefined {
  if (key) return [["string", "number"]];
  if (member.parameters.some(({ rest }) => rest)) return undefined;
  return member.parameters.map((parameter) => [...kindsOf(parameter), ...(parameter.optional ? ["undefined"] : [])]);
}

/** Whether a call of one and a call of the other may have the same key. */
export function mayShareKey(one: CacheUse, other: CacheUse): boolean {
  const [first, second] = [partsOf(one), partsOf(other)];
  if (!first || !second) return true;
  return Array.from({ length: Math.max(first.length, second.length) }).every((_, index) => {
    const [a = ["undefined"], b = ["undefined"]] = [first[index], second[index]];
    return [...a, ...b].some((kind) => !PRIMITIVES.includes(kind)) || a.some((kind) => b.includes(kind));
  });
}
