import { encode } from "./encode.js";
import { bestOf, discriminated, isRecord, Misfit, storedKey, within } from "./forms.js";
import type { Form, ObjectForm, TypeIndex, Types } from "./forms.js";

const MARK = /^\$(undefined|bigint|number|date|url|bytes|map|set)$/;

/** The kind of value that some JSON data stands for, and what the data says of it. */
function unmarked(data: unknown): [kind: string, content: unknown] {
  if (!isRecord(data)) return [data === null ? "null" : Array.isArray(data) ? "array" : typeof data, data];
  const [key = ""] = Object.keys(data);
  return MARK.test(key) ? [key.slice(1), data[key]] : ["object", data];
}

function decodeScalar(kind: string, content: unknown): unknown {
  const text = content as string;
  if (kind === "undefined") return undefined;
  if (kind === "bigint") return BigInt(text);
  if (kind === "number") return Number(content);
  if (kind === "date") return new Date(text ?? NaN);
  if (kind === "url") return new URL(text);
  if (kind === "buffer") return Buffer.from(text, "base64");
  return kind === "bytes" ? Uint8Array.from(atob(text), (character) => character.charCodeAt(0)) : content;
}

function objectForms(types: Types, type: TypeIndex, data: Record<string, unknown>): ObjectForm[] {
  const objects = types[type]!.filter((form) => form.kind === "object");
  const tag = data.$class;
  const forms = objects.filter((form) => (tag === undefined ? !form.isSubclass : form.tag === tag));
  if (tag !== undefined && forms.length === 0) throw new Misfit(`is a ${tag}, which its declared type does not allow`);
  return discriminated(types, forms, (name) => data[storedKey(name)]);
}

/** No constructor runs: an instance gets its prototype, and the fields that were stored. */
function decodeObject(types: Types, form: ObjectForm, data: Record<string, unknown>): object {
  const entries: [string, unknown][] = [];
  const add = (name: string, type: TypeIndex): unknown =>
    entries.push([name, within(name, () => decode(types, type, data[storedKey(name)]))]);
  for (const [name, type, optional] of form.fields) {
    if (Object.hasOwn(data, storedKey(name))) add(name, type);
    else if (!optional) within(name, () => decode(types, type, undefined));
  }
  for (const key of form.rest === undefined ? [] : Object.keys(data)) {
    const name = key.replace(/^\$/, "");
    if (key !== "$class" && !form.fields.some(([field]) => field === name)) add(name, form.rest!);
  }
  const object = Object.fromEntries(entries);
  return form.class ? Object.setPrototypeOf(object, form.class.prototype as object) : object;
}

export function decode(types: Types, type: TypeIndex, data: unknown): unknown {
  const [kind, content] = unmarked(data);
  const part = (at: number, partType: TypeIndex, inner: unknown): unknown =>
    within(at, () => decode(types, partType, inner));

  function decodeAs(form: Form): unknown {
    if (form.kind === "object") return decodeObject(types, form, content as Record<string, unknown>);
    if (form.kind === "literal") return form.value;
    if (form.kind === "map") {
      return new Map((content as unknown[][]).map(([k, v], at) => [part(at, form.key, k), part(at, form.value, v)]));
    }
    if (!("element" in form)) return decodeScalar(form.kind, content);
    const elements = (content as unknown[]).map((element, at) => part(at, form.element, element));
    return form.kind === "set" ? new Set(elements) : elements;
  }

  const fits = (form: Form): boolean =>
    form.kind === "literal"
      ? form.value === decodeScalar(kind, content)
      : (form.kind === "buffer" ? "bytes" : form.kind) === kind;
  const forms =
    kind === "object" ? objectForms(types, type, content as Record<string, unknown>) : types[type]!.filter(fits);
  if (forms.length === 0 && data === undefined) throw new Misfit("is missing");
  return bestOf(forms, decodeAs, (value) => JSON.stringify(encode(types, type, value)).length);
}
