// Going from a value to the objects in it. A compiled class carries its rules as a static method, so an instance of a
// subclass, or of a library's class, is checked by rules that the calling code never saw.
import type { Class } from "../core/markers.js";
import { isObject, isRecord } from "./predicates.js";
import { spreadRest } from "./tuples.js";
import { fail, MAX_DEPTH, MAX_REPEATED_VISITS, tooDeep, type Check, type Walk } from "./walk.js";

type TypeArguments = Parameters<Check>[2];

function rulesOfClass(type: unknown): Check | undefined {
  return typeof type === "function" ? (type as { $hairspring$check?: Check }).$hairspring$check : undefined;
}

/** By way of the prototype, since the input may have a key called "constructor". */
function ownRules(value: object): Check | undefined {
  return rulesOfClass((Object.getPrototypeOf(value) as object | null)?.constructor);
}

/** Applies `check` to an object, unless that would go round a cycle or too deep. */
export function enter(value: object, walk: Walk, check: Check, typeArguments?: TypeArguments): void {
  const { ancestors, cycles } = walk;
  for (let index = 0; index < ancestors.length; index++) if (ancestors[index] === value) return void walk.cycles++;
  if (walk.settled?.has(value)) return;
  if (ancestors.length === MAX_DEPTH) return fail(walk, undefined, value, tooDeep());
  const visits = ++walk.visits;
  ancestors.push(value);
  check(value, walk, typeArguments);
  ancestors.pop();
  // Without this, the paths through objects that refer to each other would grow exponentially.
  const isShareable = visits > MAX_REPEATED_VISITS && walk.visits > visits;
  if (walk.cycles > cycles || isShareable) (walk.settled ??= new Set()).add(value);
}

/** An object that is declared as a class: an instance by its own class's rules, anything else by the declared one's. */
export function asClass(value: object, walk: Walk, type: Class, typeArguments?: TypeArguments): void {
  const declared = rulesOfClass(type);
  const check = value instanceof type ? ownRules(value) : declared;
  if (check) enter(value, walk, check, check === declared ? typeArguments : undefined);
}

/** As `asClass` for the first object of a walk, which can neither close a cycle nor lie too deep. */
export function asRoot(value: object, walk: Walk, type: Class): void {
  walk.ancestors.push(value);
  (value instanceof type ? ownRules(value) : rulesOfClass(type))?.(value, walk);
  walk.ancestors.pop();
}

/** The same where the declared class cannot be named, and `copy` stands for its rules. */
export function asCopy(value: object, walk: Walk, copy: Check): void {
  enter(value, walk, ownRules(value) ?? copy);
}

/** An object that is declared as an interface or an object type: by those rules, and by its class's. */
export function asStructure(value: object, walk: Walk, check: Check): void {
  const own = ownRules(value);
  if (!own) return enter(value, walk, check);
  enter(value, walk, () => {
    check(value, walk);
    own(value, walk);
  });
}

export function eachElement(elements: Iterable<unknown>, walk: Walk, check: Check): void {
  let index = 0;
  for (const element of elements) {
    walk.path.push(index++);
    check(element, walk);
    walk.path.pop();
  }
}

/** `rest` is the check that any number of elements share. */
export function eachMember(
  tuple: readonly unknown[],
  walk: Walk,
  checks: readonly (Check | undefined)[],
  rest?: number,
): void {
  const all = rest === undefined ? checks : spreadRest(checks, rest, tuple.length);
  eachElement(all, walk, (check) => (check as Check | undefined)?.(tuple[walk.path.at(-1) as number], walk));
}

/** Checks the values of a `Map` or a record, and with `checkKey` its keys. */
export function eachEntry(entries: object, walk: Walk, check?: Check, checkKey?: Check): void {
  for (const [key, value] of entries instanceof Map ? entries : Object.entries(entries)) {
    walk.path.push({ key });
    checkKey?.(key, walk);
    check?.(value, walk);
    walk.path.pop();
  }
}

/** A value whose declared type says nothing: an instance by its class's rules, a collection by its elements'. */
export function asFound(value: unknown, walk: Walk): void {
  if (typeof value !== "object" || value === null) return;
  const own = ownRules(value);
  if (own) enter(value, walk, own);
  else if (value instanceof Map) enter(value, walk, () => eachEntry(value, walk, asFound));
  else if (Array.isArray(value) || value instanceof Set) enter(value, walk, () => eachElement(value, walk, asFound));
}

/** Whether an object was made by some class, so that it needs no declared type to find its rules. */
export function isInstance(value: unknown): boolean {
  const type: unknown = isObject(value) && !isRecord(value) && (Object.getPrototypeOf(value) as object).constructor;
  return typeof type === "function" && type.prototype === Object.getPrototypeOf(value);
}

/** What a getter gives, also for a plain object: input must not pass a computed rule by leaving it out or claiming it. */
export function computed(value: Record<string, unknown>, owner: Class, name: string): unknown {
  if (value instanceof owner) return value[name];
  try {
    return Object.getOwnPropertyDescriptor(owner.prototype, name)?.get?.call(value) ?? value[name];
  } catch (error) {
    // The getter needs a real instance, or fields of the right types.
    if (error instanceof TypeError) return value[name];
    throw error;
  }
}
