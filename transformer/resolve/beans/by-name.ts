// The `type` of `@ByName`, which narrows what a member asks for.
import { annotationNamed, classOf, propertyOf } from "../../model/constants.js";
import type { Annotated, Type } from "../../model/declarations.js";
import {
  argumentsOf,
  isNullish,
  ours,
  rawType,
  unionMembers,
  unionOf,
  withMarks,
  withoutNullish,
} from "../../model/types.js";
import { isA, isUntyped } from "../matching/fit.js";

export function classAskedBy(subject: Annotated): Type | undefined {
  const declaration = classOf(propertyOf(annotationNamed(subject, "ByName")?.arguments[0], "type"));
  return declaration && rawType(declaration);
}

function innerOf(type: Type): Type | undefined {
  return type.kind === "array"
    ? type.element
    : argumentsOf(type, ours("Provider"), "Promise", "Set", "ReadonlySet")?.[0];
}

/** `declared` with `asked` in the place of the bean, also within a provider or a list. */
export function narrowedTo(declared: Type, asked: Type | undefined): Type {
  if (!asked) return declared;
  const type = withoutNullish(declared);
  const inner = innerOf(type);
  const within = inner && narrowedTo(inner, asked);
  const narrowed: Type =
    within && type.kind === "array"
      ? { kind: "array", element: within }
      : within && type.kind === "named"
        ? { kind: "named", declaration: type.declaration, arguments: [within] }
        : asked;
  return withMarks(unionOf([narrowed, ...unionMembers(declared).filter(isNullish)]), declared.marks);
}

export function canHold(declared: Type, asked: Type): boolean {
  const type = withoutNullish(declared);
  const inner = innerOf(type);
  if (inner) return canHold(inner, asked);
  return isUntyped(type) || (type.kind === "primitive" && type.name === "object") || isA(asked, type);
}
