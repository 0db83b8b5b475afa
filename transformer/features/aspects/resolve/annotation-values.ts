// The value of `JoinPoint.annotation`.
import type { Expression } from "../../../model/beans.js";
import { unknownPart } from "../../../model/constants.js";
import type { Annotation } from "../../../model/declarations.js";
import { callOf, constantValue, literal, wiringHelper } from "../../../model/expressions.js";

/** Another library's decorator may take anything. That is no fault until the advice asks for the value. */
export function annotationValue(
  { definition, arguments: [first] }: Annotation,
  holder: string,
): Expression | undefined {
  if (!first) return undefined;
  if (!unknownPart(first, definition.erased)) return constantValue(first);
  return callOf(wiringHelper("unknownAnnotation", "aop"), literal(definition.name), literal(holder));
}
