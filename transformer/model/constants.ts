// Reading annotations and their constant arguments. A value of the wrong kind reads as `undefined`:
// the type checker or the reader has reported it already.
import type { Inherited } from "./classes.js";
import type { Annotated, Annotation, Constant, TypeDeclaration } from "./declarations.js";
import { ours } from "./types.js";

/** Each use of one of our annotations, such as "Import", written or implied. */
export function annotationsNamed(subject: Annotated, name: string): Annotation[] {
  const key = ours(name);
  return subject.annotations.filter((annotation) => annotation.definition.key === key);
}

export function annotationNamed(subject: Annotated, name: string): Annotation | undefined {
  if (subject.annotations.length === 0) return undefined;
  const key = ours(name);
  return subject.annotations.find((annotation) => annotation.definition.key === key);
}

/** The annotation on a member, or else on the nearest one that it overrides. */
export function inheritedAnnotation(
  { member, overridden }: Inherited<Annotated>,
  name: string,
): Annotation | undefined {
  for (const declaration of [member, ...overridden]) {
    const found = annotationNamed(declaration, name);
    if (found) return found;
  }
  return undefined;
}

export function textOf(constant: Constant | undefined): string | undefined {
  return constant?.kind === "primitive" && typeof constant.value === "string" ? constant.value : undefined;
}

export function numberOf(constant: Constant | undefined): number | undefined {
  return constant?.kind === "primitive" && typeof constant.value === "number" ? constant.value : undefined;
}

export function booleanOf(constant: Constant | undefined): boolean | undefined {
  return constant?.kind === "primitive" && typeof constant.value === "boolean" ? constant.value : undefined;
}

export function classOf(constant: Constant | undefined): TypeDeclaration | undefined {
  return constant?.kind === "class" ? constant.declaration : undefined;
}

export function propertyOf(constant: Constant | undefined, name: string): Constant | undefined {
  return constant?.kind === "object" ? constant.properties.get(name) : undefined;
}

export function isUndefined(constant: Constant | undefined): boolean {
  return !constant || (constant.kind === "primitive" && constant.value === undefined);
}

/** An array's elements; any other value alone; nothing for `undefined`. */
export function listOf(constant: Constant | undefined): readonly Constant[] {
  if (!constant || isUndefined(constant)) return [];
  return constant.kind === "array" ? constant.elements : [constant];
}

export function textsOf(constants: readonly Constant[]): string[] {
  return constants.flatMap((constant) => textOf(constant) ?? []);
}

/** A value and all that is in it, outermost first. */
export function partsOfConstant(constant: Constant): Constant[] {
  const parts = constant.kind === "object" ? [...constant.properties.values()] : [];
  if (constant.kind === "array") parts.push(...constant.elements);
  if (constant.kind === "annotation") parts.push(...constant.annotation.arguments);
  return [constant, ...parts.flatMap(partsOfConstant)];
}

export const IS_FUNCTION = "it is a function";

/** The first part of a value that is not known at build time. A function is one, unless `allowsFunctions`. */
export function unknownPart(
  constant: Constant,
  allowsFunctions = false,
): Extract<Constant, { kind: "unknown" }> | undefined {
  for (const part of partsOfConstant(constant)) {
    if (part.kind === "unknown") return part;
    if (part.kind === "function" && !allowsFunctions)
      return { kind: "unknown", reason: IS_FUNCTION, location: part.location };
  }
  return undefined;
}
