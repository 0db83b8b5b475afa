import type ts from "typescript";
import type { Constant } from "../model/declarations.js";
import type { Reader } from "./reader.js";

/** The values of a list of arguments or elements, with each `...constant` in it laid out. */
export function spreadConstants(reader: Reader, expressions: readonly ts.Expression[]): Constant[] {
  return [...expressions].flatMap((expression): readonly Constant[] => {
    if (!reader.syntax.is(expression, "SpreadElement")) return [reader.constant(expression)];
    const spread = reader.constant(expression.expression);
    if (spread.kind === "array") return spread.elements;
    return [
      spread.kind === "unknown"
        ? spread
        : { kind: "unknown", reason: "it spreads what is no array", location: spread.location },
    ];
  });
}
