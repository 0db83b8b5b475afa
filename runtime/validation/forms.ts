// Reads the flat keys of a form or query, such as "lines[0].quantity", as nested input.
//
// Only the declared type can tell whether a key matters, and whether `[7]` is an index or a map's key. So a fault in a key
// is noted at the value that it spoils, and counts only if a field takes that value.
import type { Reader } from "./binding.js";
import { toObject, type Binding, type Converter, type Form } from "./converters.js";
import type { Rule } from "./messages.js";
import { parsePath, propertyKeyOf, type Step } from "./paths.js";
import { isRecord } from "./predicates.js";
import { toAny } from "./scalars.js";
import { MAX_DEPTH, tooDeep, type Failure } from "./walk.js";

type Key = string | number;
type Node = Record<Key, unknown>;

/** How many elements the indexes below one field may skip, so that a short key cannot ask for a huge array. */
const MAX_SKIPPED = 256;

const CONFLICT: Rule = { code: "invalidKey", text: "conflicts with another key" };
const SPARSE: Rule = { code: "invalidKey", text: "skips too many indexes" };

/** A value with keys below it, which were first given as indexes. */
interface Indexed {
  readonly name: string;
  readonly keys: readonly Key[];
  readonly holder: Node;
  readonly node: Node;
}

interface Fault {
  readonly failure: Failure;
  /** The node that could not be made a list, which a map can take all the same. */
  readonly unlisted?: Node;
}

const idOf = (keys: readonly Key[]): string => keys.map((key) => `${key}\0`).join("");

class NestedForm implements Form {
  // Only what is made here is written to, and its objects have no prototype for a key to reach.
  readonly root = Object.create(null) as Node;
  /** The values that keys with indexes made: lists, or nodes where no list could be made. */
  readonly indexed = new Set<unknown>();
  readonly #containers = new Set<unknown>([this.root]);
  readonly #repeats = new Set<unknown>();
  readonly #lists: Indexed[] = [];
  /** By the id of the value that they spoil. */
  readonly #faults = new Map<string, Fault[]>();
  /** For the id of a value, the ids of the spoilt ones in it. */
  readonly #below = new Map<string, Set<string>>();
  readonly #counting = new Set<Fault>();

  constructor(entries: Iterable<[string, unknown]>) {
    for (const [name, value] of entries) this.#put(name, value);
    const skipped = new Map<Key, number>();
    // Inner ones first, since a list copies its node's values.
    for (const list of this.#lists.reverse()) this.#makeList(list, skipped);
  }

  get failures(): Failure[] {
    return [...this.#counting].map(({ failure }) => failure);
  }

  noteTaken(path: readonly Step[], convert: Converter): void {
    if (this.#faults.size === 0) return;
    const id = idOf(path.map(propertyKeyOf));
    // What is taken as it is has no fields to tell which of its keys matter.
    for (const each of convert === toAny ? (this.#below.get(id) ?? []) : [id]) {
      for (const fault of this.#faults.get(each) ?? []) this.#counting.add(fault);
    }
  }

  noteKeyed(path: readonly Step[], node: unknown): void {
    for (const fault of this.#faults.get(idOf(path.map(propertyKeyOf))) ?? []) {
      if (fault.unlisted === node) this.#counting.delete(fault);
    }
  }

  #spoil(keys: readonly Key[], name: string, value: unknown, rule: Rule, unlisted?: Node): void {
    const id = idOf(keys);
    if (!this.#faults.has(id)) this.#faults.set(id, []);
    this.#faults.get(id)!.push({ failure: { steps: [name], value, rule }, unlisted });
    let outer = "";
    for (const key of keys) {
      outer += idOf([key]);
      this.#below.set(outer, (this.#below.get(outer) ?? new Set<string>()).add(id));
    }
  }

  #put(name: string, value: unknown): void {
    const isTooDeep = name.split(/[.[]/, MAX_DEPTH + 1).length > MAX_DEPTH;
    const keys = parsePath(name.replace(/\[\]$/, "")).map(propertyKeyOf);
    if (isTooDeep) return this.#spoil(keys.slice(0, 1), name, value, tooDeep());
    let node = this.root;
    for (const [position, key] of keys.entries()) {
      const [present, next] = [node[key], keys[position + 1]];
      if (present !== undefined && this.#containers.has(present) === (next === undefined)) {
        return this.#spoil(keys.slice(0, position + 1), name, value, CONFLICT);
      }
      if (next === undefined) {
        if (present === undefined) node[key] = value;
        else if (this.#repeats.has(present)) (present as unknown[]).push(value);
        else this.#repeats.add((node[key] = [present, value]));
      } else if (present === undefined) {
        const child = (node[key] = Object.create(null) as Node);
        if (typeof next === "number")
          this.#lists.push({ name, keys: keys.slice(0, position + 1), holder: node, node: child });
        this.#containers.add((node = child));
      } else node = present as Node;
    }
  }

  #makeList({ name, keys, holder, node }: Indexed, skipped: Map<Key, number>): void {
    const indexes = Object.keys(node);
    // Whole numbers come first and in order, so the last key tells whether there is another kind.
    const [last] = parsePath(`[${indexes.at(-1)}]`);
    const total = (skipped.get(keys[0]!) ?? 0) + (typeof last === "number" ? last : Infinity) + 1 - indexes.length;
    if (total <= MAX_SKIPPED) {
      skipped.set(keys[0]!, total);
      this.indexed.add((holder[keys.at(-1)!] = Object.assign([], node)));
    } else {
      this.indexed.add(node);
      this.#spoil(keys, name, undefined, typeof last === "number" ? SPARSE : CONFLICT, node);
    }
  }
}

function isForm(input: unknown): input is Iterable<[string, unknown]> {
  return input instanceof URLSearchParams || (typeof FormData === "function" && input instanceof FormData);
}

/** Takes a form, an object that a framework made from one, or any other input as it is. */
export const readForm: Reader = (input, binding: Binding, fill, { fromText }) => {
  const isPlain = isRecord(input);
  binding.fromText = fromText === true || (!isPlain && isForm(input));
  if (!binding.fromText || !(isPlain || isForm(input))) return toObject(input, binding, fill);
  const form = (binding.form = new NestedForm(
    isPlain ? Object.entries(input) : (input as Iterable<[string, unknown]>),
  ));
  const target = toObject(form.root, binding, fill);
  for (const failure of [...form.failures, ...binding.failures.splice(0)]) binding.failures.push(failure);
  return target;
};
