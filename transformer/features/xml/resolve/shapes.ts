// What a declared type can hold.
import { fieldsOf, methodsOf } from "../../../model/classes.js";
import type { ObjectField, Type } from "../../../model/declarations.js";
import { UNKNOWN, argumentsOf, isNullish, substitute, unionMembers } from "../../../model/types.js";
import { isA } from "../../../resolve/matching/fit.js";

export type Shape =
  | { readonly kind: "array" | "set"; readonly element: Type }
  | { readonly kind: "tuple"; readonly members: readonly Type[] }
  | { readonly kind: "map" | "record"; readonly key: Type; readonly value: Type }
  | { readonly kind: "object"; readonly fields: readonly ObjectField[] };

export const STRING: Type = { kind: "primitive", name: "string" };

/** Anything fits it. */
export function isOpen(type: Type): boolean {
  return ["any", "unknown", "parameter", "unresolved"].includes(type.kind);
}

export function isNull(type: Type): boolean {
  return type.kind === "primitive" && type.name === "null";
}

/** The members of a union, also behind an alias that keeps its name, such as a recursive `Json`. */
export function alternativesOf(type: Type): readonly Type[] {
  return unionMembers(type).flatMap((member) => {
    const aliased = member.kind === "named" && member.declaration.aliased;
    return aliased && ["union", "array"].includes(aliased.kind) ? unionMembers(substitute(aliased, member)) : member;
  });
}

/** The fields of a type, with those that it inherits. */
export function dataFieldsOf(type: Type): readonly ObjectField[] {
  if (type.kind === "object") return type.fields;
  const aliased = type.kind === "named" && type.declaration.aliased;
  if (aliased && aliased.kind === "named") {
    // A mapped type stands for itself. Only the fields of `Partial` and `Readonly` are known.
    const shape = namedShape(type);
    return shape?.kind === "object" ? shape.fields : [];
  }
  if (aliased) return dataFieldsOf(aliased).map((field) => ({ ...field, type: substitute(field.type, type) }));
  if (type.kind === "intersection") return type.members.flatMap(dataFieldsOf);
  return fieldsOf(type).flatMap(({ member }) => (member.static ? [] : member));
}

function namedShape(type: Type): Shape | undefined {
  const [element] = argumentsOf(type, "Array", "ReadonlyArray", "Iterable", "ArrayLike") ?? [];
  if (element) return { kind: "array", element };
  const [member] = argumentsOf(type, "Set", "ReadonlySet") ?? [];
  if (member) return { kind: "set", element: member };
  const [key, value = UNKNOWN] = argumentsOf(type, "Map", "ReadonlyMap", "Record") ?? [];
  if (key) return { kind: argumentsOf(type, "Record") ? "record" : "map", key, value };
  const [wrapped] = argumentsOf(type, "Readonly", "Partial") ?? [];
  if (!wrapped) return undefined;
  const shape = shapeOf(wrapped);
  if (shape?.kind !== "object" || argumentsOf(type, "Readonly")) return shape;
  return { kind: "object", fields: shape.fields.map((field) => ({ ...field, optional: true })) };
}

/** `undefined` for what no collection element can make, such as a class. */
export function shapeOf(type: Type): Shape | undefined {
  if (type.kind === "array") return { kind: "array", element: type.element };
  if (type.kind === "tuple") return { kind: "tuple", members: type.members };
  const named = namedShape(type);
  if (named) return named;
  const object = type.kind === "named" ? type.declaration.aliased : type;
  if (object?.kind === "object" && object.indexed) {
    return {
      kind: "record",
      key: STRING,
      value: type.kind === "named" ? substitute(object.indexed, type) : object.indexed,
    };
  }
  const isData = type.kind === "named" && type.declaration.kind === "interface" && methodsOf(type).length === 0;
  return isData || object?.kind === "object" ? { kind: "object", fields: dataFieldsOf(type) } : undefined;
}

/** The first member of a union that has one of these shapes. */
export function shapeAmong<Kind extends Shape["kind"]>(
  type: Type,
  ...kinds: Kind[]
): (Shape & { kind: Kind }) | undefined {
  const shapes = alternativesOf(type).map(shapeOf);
  return kinds.flatMap((kind) => shapes.filter((shape) => shape?.kind === kind))[0] as Shape & { kind: Kind };
}

function isFunction(type: Type): boolean {
  return (type.kind === "named" ? type.declaration.aliased : type)?.kind === "function";
}

function hasMembers(given: Type, fields: readonly ObjectField[]): boolean {
  const names = new Set(
    [...dataFieldsOf(given), ...methodsOf(given).map(({ member }) => member)].map(({ name }) => name),
  );
  return fields.every(({ name, optional }) => optional || names.has(name));
}

/** As in all matching, named types go by declaration. Beyond that, collections go by their elements. */
export function fits(given: Type, wanted: Type): boolean {
  if (isOpen(given) || isOpen(wanted) || isA(given, wanted)) return true;
  if (given.kind === "union") return unionMembers(given).every((each) => isNullish(each) || fits(each, wanted));
  if (wanted.kind === "union") return wanted.members.some((each) => fits(given, each));
  if (wanted.kind === "intersection") return wanted.members.every((each) => fits(given, each));
  if (given.kind === "intersection" && given.members.some((each) => fits(each, wanted))) return true;
  if (given.kind === "primitive" || given.kind === "literal") return false;
  if (wanted.kind === "primitive") return wanted.name === "object";
  if (isFunction(given) && isFunction(wanted)) return given.kind === "function" || wanted.kind === "function";
  const [from, to] = [shapeOf(given), shapeOf(wanted)];
  if (to?.kind === "object") return [given.kind, wanted.kind].includes("object") && hasMembers(given, to.fields);
  if (!from || from.kind !== to?.kind) return false;
  if ("element" in from && "element" in to) return fits(from.element, to.element);
  return "key" in from && "key" in to && fits(from.key, to.key) && fits(from.value, to.value);
}
