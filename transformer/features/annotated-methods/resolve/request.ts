// What a point of type `AnnotatedMethod<A, F, OnClass>[]` asks for.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { annotationKeyOf } from "../../../model/annotation-types.js";
import type { InjectionPoint } from "../../../model/beans.js";
import type { Type } from "../../../model/declarations.js";
import { UNKNOWN, argumentsOf, displayType, ours, substitute, withoutNullish } from "../../../model/types.js";
import { isWildcard, membersOf } from "../../../resolve/matching/types/assignability.js";
import { collectionOf } from "../../../resolve/matching/wrappers.js";

export interface Request {
  readonly point: InjectionPoint;
  /** The annotation's; `undefined` after an error. */
  readonly key: string | undefined;
  readonly signature: Type;
  /** Each name in `classAnnotations`, with the key of its annotation. */
  readonly onClass: readonly (readonly [name: string, key: string])[];
}

/** An alias may lead to itself. */
const MOST_WRAPPERS = 8;

export function withoutAliases(written: Type): Type {
  let type = written;
  for (let step = 0; step < MOST_WRAPPERS && type.kind === "named" && type.declaration.aliased; step++)
    type = substitute(type.declaration.aliased, type);
  return type;
}

/** The arguments of the `AnnotatedMethod` within any providers and collections. */
function argumentsWithin(written: Type, depth = 0): readonly Type[] | undefined {
  const type = withoutNullish(written);
  const inner = argumentsOf(type, ours("Provider"), "Promise", "Readonly")?.[0] ?? collectionOf(type)?.element;
  return inner && depth < MOST_WRAPPERS
    ? argumentsWithin(inner, depth + 1)
    : argumentsOf(type, ours("AnnotatedMethod"));
}

/** `undefined` for a point that asks for something else. */
export function readRequest(point: InjectionPoint, report: Report): Request | undefined {
  const given = argumentsWithin(point.type);
  if (!given) return undefined;
  const [annotation = UNKNOWN, signature = UNKNOWN, ofClass = UNKNOWN] = given;
  const refuse = (problem: string): Request => {
    report("invalid-method-list", point.location, `${point.label} ${problem}.`);
    return { point, key: undefined, signature, onClass: [] };
  };
  const whole = withoutNullish(point.type);
  const list = argumentsOf(whole, "Readonly")?.[0] ?? whole;
  if (list.kind !== "array" || !argumentsOf(list.element, ours("AnnotatedMethod")))
    return refuse("asks for AnnotatedMethod other than as an array");
  const fields = isWildcard(ofClass) ? [] : membersOf(withoutAliases(ofClass));
  if (!isWildcard(ofClass) && fields.length === 0)
    return refuse(
      `has ${displayType(ofClass)} for the class's annotations, and needs a type such as { prefix: typeof Path }`,
    );
  const other = [annotation, ...fields.map(({ type }) => type)].find((type) => annotationKeyOf(type) === undefined);
  if (other) return refuse(`has ${displayType(other)} in place of the \`typeof\` of an annotation`);
  const onClass = fields.map(({ name, type }) => [name, annotationKeyOf(type)!] as const);
  return { point, key: annotationKeyOf(annotation), signature, onClass };
}
