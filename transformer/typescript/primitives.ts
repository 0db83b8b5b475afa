import type { PrimitiveName } from "../model/declarations.js";

const PRIMITIVES = [
  ["String", "string"],
  ["TemplateLiteral", "string"],
  ["StringMapping", "string"],
  ["Number", "number"],
  ["Boolean", "boolean"],
  ["BigInt", "bigint"],
  ["ESSymbolLike", "symbol"],
  ["Void", "void"],
  ["Undefined", "undefined"],
  ["Null", "null"],
  ["Never", "never"],
  ["NonPrimitive", "object"],
] as const;

/** Each compiler has its own numbers for `TypeFlags`, under the same names. */
export function primitiveOf(
  flags: number,
  typeFlags: Record<(typeof PRIMITIVES)[number][0], number>,
): PrimitiveName | undefined {
  return PRIMITIVES.find(([flag]) => flags & typeFlags[flag])?.[1];
}

/** Whether a tuple is `readonly`, and which members are optional or rest; `undefined` for a plain one. */
export function tupleForm(
  { readonly, elementFlags }: { readonly readonly: boolean; readonly elementFlags: readonly number[] },
  flags: Record<"Required" | "Optional", number>,
): string | undefined {
  const signs = elementFlags.map((each) => (each & flags.Required ? "" : each & flags.Optional ? "?" : "..."));
  return readonly || signs.some(Boolean) ? `${readonly ? "readonly " : ""}[${signs.join()}]` : undefined;
}
