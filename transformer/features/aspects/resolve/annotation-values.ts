// The value of `JoinPoint.annotation`.
import type { Expression } from "../../../model/beans.js";
import { unknownPart } from "../../../model/constants.js";
import type { Annotation, Constant } from "../../../model/declarations.js";
import { arrayOf, callOf, literal, newGlobal, wiringHelper } from "../../../model/expressions.js";

function valueOf(constant: Constant): Expression {
  switch (constant.kind) {
    case "primitive":
      return literal(constant.value);
    case "array":
      return arrayOf(constant.elements.map(valueOf));
    case "object":
      return { kind: "object", entries: [...constant.properties].map(([name, value]) => [name, valueOf(value)]) };
    case "regexp":
      return newGlobal("RegExp", literal(constant.source), literal(constant.flags));
    case "class":
      return { kind: "reference", reference: constant.declaration.reference };
    case "annotation":
      return { kind: "reference", reference: constant.annotation.definition.reference };
    case "unknown":
      throw new Error("A value that is not constant cannot be written out.");
  }
}

/** Another library's decorator may take anything. That is no fault until the advice asks for the value. */
export function annotationValue(
  { definition, arguments: [first] }: Annotation,
  holder: string,
): Expression | undefined {
  if (!first) return undefined;
  if (!unknownPart(first)) return valueOf(first);
  return callOf(wiringHelper("unknownAnnotation", "aop"), literal(definition.name), literal(holder));
}
