// Sources and values that are declared otherwise than by annotations, as in XML.
import type { BeanDefinition, Expression, InjectionPoint } from "../../../model/beans.js";
import type { Type } from "../../../model/declarations.js";
import { injectionOf } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { withMarks } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { contextFiles } from "../../resources/index.js";
import { parseTemplate } from "../read/placeholders.js";
import { contextProperties } from "./context-properties.js";
import { conversionOf, textReader } from "./conversions.js";
import { declareSource, type SourceDeclaration } from "./declared-sources.js";
import { valueAt } from "./values.js";

export interface ValueDeclaration {
  /** A literal, or a text with placeholders. */
  readonly text: string;
  readonly type: Type;
  /** It is `undefined` where its key is not set. Otherwise that fails the start. */
  readonly optional?: boolean;
  /** For messages: `Pool.size`. */
  readonly label: string;
  readonly location: Location;
}

/** Adds a source that wins over those added before it. */
export function addSource(draft: Draft, declaration: SourceDeclaration): void {
  contextProperties.of(draft).declared.push(...declareSource(draft, declaration));
}

function pointOf({ text, type, optional = false, label, location }: ValueDeclaration): InjectionPoint {
  const marked = withMarks(type, [{ name: "Value", argument: { kind: "literal", value: text }, location }]);
  return { name: "", label, type: marked, optional, annotations: [], location };
}

/** A point typed `Value<type, text>`. It is converted, checked and reported when its bean is matched. */
export function valueOf(declaration: ValueDeclaration): Expression {
  return injectionOf(pointOf(declaration));
}

/**
 * The same value at once, for use anywhere in a wiring. It is checked at start with all the others, before any bean is
 * built. With a `holder`, it is only checked, and its keys are only embedded, while that bean is in the output.
 */
export function readSetting(draft: Draft, declaration: ValueDeclaration, holder?: BeanDefinition): Expression {
  return valueAt(draft, pointOf(declaration), holder);
}

/** A list with a function for each key, which gives its text or `undefined`. They are read ahead of all other values. */
export function readKeysFirst(draft: Draft, keys: ReadonlyMap<string, Location>, label: string): Expression {
  const properties = contextProperties.of(draft);
  const conversion = conversionOf({ kind: "primitive", name: "string" })!;
  const readings = [...keys].map(([key, location]) => {
    const text = `\${${key}}`;
    const reader = textReader(
      properties.lookup(parseTemplate(text)!),
      conversion,
      contextFiles.of(draft).expression,
      label,
      true,
    );
    return { reader, demands: [{ kind: "text", text, conversion } as const], holder: undefined, location };
  });
  return properties.readApart(readings);
}
