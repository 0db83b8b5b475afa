// Sources and values that are declared otherwise than by annotations, as in XML.
import type { Expression } from "../../../model/beans.js";
import type { Type } from "../../../model/declarations.js";
import { injectionOf } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { withMarks } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { contextProperties } from "./context-properties.js";
import { declareSource, type SourceDeclaration } from "./declared-sources.js";

export interface ValueDeclaration {
  /** A literal, or a text with placeholders. */
  readonly text: string;
  readonly type: Type;
  /** For messages: `Pool.size`. */
  readonly label: string;
  readonly location: Location;
}

/** Adds a source that wins over those added before it. */
export function addSource(draft: Draft, declaration: SourceDeclaration): void {
  const source = declareSource(draft, declaration);
  if (source) contextProperties.of(draft).declared.push(source);
}

/** A point typed `Value<type, text>`. It is converted, checked and reported when its bean is matched. */
export function valueOf({ text, type, label, location }: ValueDeclaration): Expression {
  const marked = withMarks(type, [{ name: "Value", argument: { kind: "literal", value: text }, location }]);
  return injectionOf({ name: "", label, type: marked, optional: false, annotations: [], location });
}
