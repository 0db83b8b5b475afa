/** A program's files by their names below src/, in the order of their tabs. */
export type Files = ReadonlyMap<string, string>;

export const ENTRY = "main.ts";

export function isTypeScript(name: string): boolean {
  return /\.m?ts$/.test(name);
}

/** Why a file cannot have this name, if it cannot. */
export function faultOfName(name: string): string | undefined {
  if (name.split("/").some((part) => ["", ".", "..", "node_modules"].includes(part))) {
    return "Give a path below src/, such as shop/orders.ts.";
  }
  return /[\\\p{Cc}]/u.test(name) ? "A name cannot hold a backslash or a control character." : undefined;
}
