// Turns the flat keys of a form or query, such as "lines[0].quantity", into nested input.
import { parsePath, propertyKeyOf } from "./paths.js";
import { isRecord } from "./predicates.js";
import { fail, MAX_DEPTH, tooDeep, type Trail } from "./walk.js";

type Node = Record<string | number, unknown>;

/** How many elements all of a form's indexes may skip, so that a short key cannot ask for a huge array. */
const MAX_SKIPPED = 256;

export function isForm(input: unknown): input is Iterable<[string, unknown]> {
  return input instanceof URLSearchParams || (typeof FormData === "function" && input instanceof FormData);
}

export function nestedInput(entries: Iterable<[string, unknown]>, trail: Trail): Node {
  // Only what is made here is written to, and its objects have no prototype for a key to reach.
  const root = Object.create(null) as Node;
  const [containers, repeats] = [new Set<unknown>([root]), new Set<unknown>()];
  const indexes: [name: string, list: unknown[]][] = [];

  function put(name: string, value: unknown): boolean {
    const steps = parsePath(name.replace(/\[\]$/, ""));
    let node = root;
    for (const [position, step] of steps.entries()) {
      const key = propertyKeyOf(step);
      if (Array.isArray(node) && typeof key !== "number") return false;
      const [present, next] = [node[key], steps[position + 1]];
      if (next === undefined) {
        if (containers.has(present)) return false;
        if (present === undefined) node[key] = value;
        else if (repeats.has(present)) (present as unknown[]).push(value);
        else repeats.add((node[key] = [present, value]));
      } else if (present === undefined) {
        const child = (node[key] = typeof next === "number" ? [] : Object.create(null)) as Node;
        if (Array.isArray(child)) indexes.push([name, child]);
        containers.add((node = child));
      } else if (containers.has(present)) node = present as Node;
      else return false;
    }
    return true;
  }

  for (const [name, value] of entries) {
    if (name.split(/[.[]/, MAX_DEPTH + 1).length > MAX_DEPTH) fail(trail, name, value, tooDeep());
    else if (!put(name, value)) fail(trail, name, value, { code: "invalidKey", text: "conflicts with another key" });
  }
  let skipped = 0;
  for (const [name, list] of indexes) {
    skipped += list.length - Object.keys(list).length;
    if (skipped <= MAX_SKIPPED) continue;
    fail(trail, name, undefined, { code: "invalidKey", text: "skips too many indexes" });
    [skipped, list.length] = [MAX_SKIPPED, 0];
  }
  return root;
}

/** The entries of a form, or of an object that a framework made from one. */
export function formEntries(input: unknown): Iterable<[string, unknown]> | undefined {
  return isForm(input) ? input : isRecord(input) ? Object.entries(input) : undefined;
}
