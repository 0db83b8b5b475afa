import { MalformedText } from "../../text/malformed.js";
import { EMPTY_MAPPING } from "../relaxed.js";
import type { PropertyValue } from "../sources.js";

/** A JSON or YAML document whose scalars are kept as they were written, so that `1.10` and long numbers survive. */
export type Tree = string | null | readonly Tree[] | ReadonlyMap<Tree, Tree>;

export const MAX_NESTING = 100;
const MAX_KEYS = 200_000;

/** The keys of one document, with their values. */
export type Entries = Map<string, PropertyValue>;

/** Joins nested keys as Spring does: `db.hosts[0].name`. A list of scalars also stands whole under its own key. */
export function flatten(documents: readonly Tree[]): Entries[] {
  let visited = 0;

  function visit(entries: Entries, node: Tree, key: string, depth: number): void {
    // YAML's aliases can make a small file endless.
    if (++visited > MAX_KEYS || depth > MAX_NESTING) {
      throw new MalformedText(`The file expands to more than ${MAX_KEYS} keys or ${MAX_NESTING} levels.`, 1);
    }
    // A name in brackets follows its parent with no dot in Spring. Placeholders may write it either way.
    const set = (value: PropertyValue): unknown => entries.set(key.replaceAll(".[", "["), value).set(key, value);
    if (node instanceof Map) {
      // An empty item still takes its place in a list.
      if (node.size === 0 && /\[\d+\]$/.test(key)) set("");
      else if (node.size === 0 && depth > 0) entries.set(key + EMPTY_MAPPING, "");
      for (const [name, child] of node as ReadonlyMap<Tree, Tree>) {
        if (name && typeof name !== "string") throw new MalformedText("A key is a list or a mapping, not a text.", 1);
        visit(entries, child, depth === 0 ? `${name}` : `${key}.${name}`, depth + 1);
      }
    } else if (Array.isArray(node)) {
      const items: readonly Tree[] = node;
      if (items.every(isScalar)) set(items.map(textOf));
      items.forEach((item, index) => visit(entries, item, `${key}[${index}]`, depth + 1));
    } else {
      set(textOf(node as string | null));
    }
  }

  return documents.map((document) => {
    const entries: Entries = new Map();
    if (document instanceof Map) visit(entries, document, "", 0);
    else if (document !== null) throw new MalformedText("The top level is not a mapping of keys to values.", 1);
    return entries;
  });
}

/** Several documents as one, in which the last value of a key wins. */
export function merged(documents: readonly Entries[]): Entries {
  return new Map(documents.flatMap((entries) => [...entries]));
}

function isScalar(node: Tree): node is string | null {
  return node === null || typeof node === "string";
}

function textOf(scalar: string | null): string {
  return scalar ?? "";
}
