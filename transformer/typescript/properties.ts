import type ts from "typescript";
import { compareText } from "../model/location.js";
import type { CheckerProperty } from "./port.js";

type Declared = CheckerProperty & { readonly declaration: ts.Node | undefined };

/** The names that a compiler makes up for properties under a symbol, and for `#private` ones. */
export function isMadeUpName(name: string): boolean {
  return /^(__[@#]|#)/.test(name);
}

/** Each compiler lists properties in an order of its own. */
export function inDeclaredOrder(properties: readonly Declared[]): CheckerProperty[] {
  const fileOf = ({ declaration }: Declared): string => declaration?.getSourceFile().fileName ?? "";
  const endOf = ({ declaration }: Declared): number => declaration?.end ?? 0;
  return properties
    .filter(({ name }) => !isMadeUpName(name))
    .sort((a, b) => compareText(fileOf(a), fileOf(b)) || endOf(a) - endOf(b) || compareText(a.name, b.name))
    .map(({ name, type, optional }) => ({ name, type, optional }));
}
