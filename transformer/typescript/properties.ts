import type ts from "typescript";
import { compareText } from "../model/location.js";
import type { CheckerProperty } from "./port.js";

type Declared = CheckerProperty & { readonly declaration: ts.Node | undefined };

/** Each compiler lists properties in an order of its own, and makes up names for those that no string can reach. */
export function inDeclaredOrder(properties: readonly Declared[]): CheckerProperty[] {
  const fileOf = ({ declaration }: Declared): string => declaration?.getSourceFile().fileName ?? "";
  const endOf = ({ declaration }: Declared): number => declaration?.end ?? 0;
  return properties
    .filter(({ name }) => !/^(__[@#]|#)/.test(name))
    .sort((a, b) => compareText(fileOf(a), fileOf(b)) || endOf(a) - endOf(b) || compareText(a.name, b.name))
    .map(({ name, type, optional }) => ({ name, type, optional }));
}
