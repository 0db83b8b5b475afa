// Where a `<property>` goes, and the methods that attributes name.
import { didYouMean } from "../../../diagnostics/near.js";
import type { Expression, MemberInjection, PathStep } from "../../../model/beans.js";
import { fieldsOf, instanceMethod, methodsOf } from "../../../model/classes.js";
import type { Field, Method, Type } from "../../../model/declarations.js";
import { displayType, withoutNullish } from "../../../model/types.js";
import { defaultName } from "../../../resolve/beans/definitions.js";
import type { Draft } from "../../../resolve/draft.js";
import type { XmlText } from "../model.js";
import { dataFieldsOf, isOpen, shapeAmong } from "./shapes.js";
import type { Slot } from "./site.js";

/** A way to set a property. */
export interface Settable extends Slot {
  readonly name: string;
  readonly member: Method | Field | undefined;
  readonly isCall: boolean;
}

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function propertyOf(setter: string): string {
  return defaultName(setter.replace(/^set(?!\p{Ll})/u, ""));
}

function isSetter({ name, parameters, signatureHidden }: Method): boolean {
  const takesOne = parameters.length > 0 && parameters.slice(1).every(({ optional, rest }) => optional || rest);
  return /^set[^\p{Ll}]/u.test(name) && takesOne && !parameters[0]!.rest && !signatureHidden;
}

const isReachable = (member: Method | Field): boolean =>
  !member.static && !member.computed && member.visibility !== "#private";

const cache = new WeakMap<Type, ReadonlyMap<string, Settable>>();

/** Every property of a type, by name. A `setX` method is preferred to an accessor or a field. */
export function settablesOf(type: Type): ReadonlyMap<string, Settable> {
  const cached = cache.get(type);
  if (cached) return cached;
  const all = new Map<string, Settable>();
  const add = (name: string, type_: Type, optional: boolean, member?: Method | Field, isCall = false): unknown =>
    all.set(name, { name, type: type_, optional, member, isCall, label: `${displayType(type)}.${name}` });
  const fields = fieldsOf(type).map(({ member }) => member);
  if (fields.length === 0) for (const field of dataFieldsOf(type)) add(field.name, field.type, field.optional);
  for (const field of fields)
    if (field.writable && isReachable(field)) add(field.name, field.type, field.optional, field);
  for (const { member } of methodsOf(type)) {
    if (!isReachable(member)) continue;
    const [first] = member.parameters;
    if (isSetter(member))
      add(propertyOf(member.name), first!.type, first!.optional && !first!.hasDefault, member, true);
    else if (member.form === "field") {
      add(member.name, { kind: "function", parameters: member.parameters, returns: member.returns }, false, member);
    }
  }
  cache.set(type, all);
  return all;
}

function settableNamed(type: Type, name: string): Settable | undefined {
  const all = settablesOf(type);
  const bySetter = all.get(propertyOf(`set${capitalized(name)}`));
  const found = bySetter?.isCall ? bySetter : all.get(name);
  const anyKey = isOpen(type) ? type : shapeAmong(type, "record")?.value;
  if (found || !anyKey || name === "__proto__") return found;
  return { name, type: anyKey, member: undefined, isCall: false, label: `${displayType(type)}.${name}` };
}

function reportProperty(
  { report }: Draft,
  type: Type,
  name: string,
  { location }: XmlText,
  known: Iterable<string>,
): void {
  const field = fieldsOf(type).find(({ member }) => [name, `#${name}`].includes(member.name))?.member;
  const owner = displayType(type);
  if (name.includes("[")) {
    const remedy = "Give the whole collection, as a <list> or <map>.";
    return report("unsupported-xml", location, "An index in a property's name is not supported.", { remedy });
  }
  if (field) {
    const why = field.static ? "is static" : field.visibility === "#private" ? "is #private" : "has no setter";
    const remedy = `Add an accessor, or a method set${capitalized(name)}.`;
    return report("unknown-member", location, `${owner}.${field.name} ${why}, so a property cannot reach it.`, {
      remedy,
    });
  }
  const remedy = didYouMean(name, known) ?? `Add a field ${name}, or a method set${capitalized(name)}.`;
  report("unknown-member", location, `${owner} has no property ${name}.`, { remedy });
}

/** Follows a name such as `dept.name`; `undefined` after an error. */
export function findProperty(draft: Draft, bean: Type, name: XmlText): (Settable & { path: PathStep[] }) | undefined {
  const steps = name.text.split(".");
  const last = steps.pop()!;
  const path: PathStep[] = [];
  let type = withoutNullish(bean);
  for (const step of steps) {
    const readable = dataFieldsOf(type).filter((field) => !field.name.startsWith("#"));
    const method = instanceMethod(type, `get${capitalized(step)}`);
    const getter = method?.parameters.length === 0 && !method.signatureHidden ? method : undefined;
    const next = getter?.returns ?? readable.find((field) => field.name === step)?.type;
    path.push(getter ? { getter: getter.name } : step);
    if (!next)
      return void reportProperty(
        draft,
        type,
        step,
        name,
        readable.map((field) => field.name),
      );
    type = withoutNullish(next);
  }
  const found = settableNamed(type, last);
  return found ? { ...found, path } : void reportProperty(draft, type, last, name, settablesOf(type).keys());
}

export function setting(
  { name, member, isCall }: Settable,
  path: readonly PathStep[],
  value: Expression,
): MemberInjection {
  if (isCall)
    return { kind: "call", path, name: member!.name, member: member as Method, arguments: [value], optional: true };
  return { kind: "assign", path, name, member: member && "writable" in member ? member : undefined, value };
}

/** A method that generated code can call; `undefined` after an error. */
export function methodNamed(
  { report }: Draft,
  type: Type,
  { text, location }: XmlText,
  isStatic = false,
): Method | undefined {
  const methods = methodsOf(type).flatMap(({ member }) => (member.visibility === "#private" ? [] : member));
  const found = isStatic ? methods.find((each) => each.static && each.name === text) : instanceMethod(type, text);
  if (found && methods.includes(found)) return found;
  const names = methods.filter((each) => each.static === isStatic).map((each) => each.name);
  const other = methods.some((each) => each.name === text) ? `It is ${isStatic ? "not " : ""}static.` : undefined;
  const message = `${displayType(type)} has no ${isStatic ? "static" : "instance"} method ${text}.`;
  return void report("unknown-member", location, message, { remedy: other ?? didYouMean(text, names) });
}
