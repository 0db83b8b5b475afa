// `typeof Get`, for an annotation. To the checker all annotations with one kind of argument are the same type.
import type { AnnotationDefinition, NamedType, Type } from "./declarations.js";
import { ourInterface } from "./types.js";

const PREFIX = "typeof ";

export function typeOfAnnotation({ key, name, location }: AnnotationDefinition): NamedType {
  const type = ourInterface(PREFIX + name, location);
  return { ...type, declaration: { ...type.declaration, key: PREFIX + key } };
}

/** The key of the annotation that a type is the `typeof` of. */
export function annotationKeyOf(type: Type): string | undefined {
  const key = type.kind === "named" ? type.declaration.key : "";
  return key.startsWith(PREFIX) ? key.slice(PREFIX.length) : undefined;
}
