import { bestOf, discriminated, isRecord, Misfit, storedKey, within } from "./forms.js";
import type { Form, ObjectForm, TypeIndex, Types } from "./forms.js";

function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  if (Array.isArray(value)) return "array";
  if (value instanceof Date) return "date";
  if (value instanceof URL) return "url";
  if (value instanceof Uint8Array) return "bytes";
  return value instanceof Map ? "map" : value instanceof Set ? "set" : "object";
}

function encodeScalar(value: unknown): unknown {
  if (value === undefined) return { $undefined: true };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (Object.is(value, -0)) return { $number: "-0" };
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
  if (value instanceof Date) return { $date: value.toJSON() };
  if (value instanceof URL) return { $url: value.href };
  if (value instanceof Uint8Array) return { $bytes: btoa(Array.from(value, (b) => String.fromCharCode(b)).join("")) };
  return value;
}

function isPlain(value: object): boolean {
  // By the length of the chain, since the object may come from another realm.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An instance of a class that the build did not see would lose its own fields, so no class stands in for it. */
function objectForms(forms: readonly Form[], value: Record<string, unknown>): ObjectForm[] {
  const objects = forms.filter((form) => form.kind === "object");
  const own = objects.filter((form) => form.class?.prototype === Object.getPrototypeOf(value));
  if (own.length > 0) return own;
  if (isPlain(value)) return objects.filter((form) => !form.isSubclass);
  const plain = objects.filter((form) => !form.class);
  if (plain.length > 0 || objects.length === 0) return plain;
  throw new Misfit("is of a class that the build does not know for its declared type");
}

/** Gives JSON data. `holders` are the objects that the value lies within. */
export function encode(types: Types, type: TypeIndex, value: unknown, holders: readonly unknown[] = []): unknown {
  if (holders.includes(value)) throw new Misfit("refers to an object that holds it");
  const part = (step: string | number, partType: TypeIndex, inner: unknown): unknown =>
    within(step, () => encode(types, partType, inner, [...holders, value]));

  function encodeObject(form: ObjectForm, object: Record<string, unknown>): unknown {
    const entries: [string, unknown][] = form.tag === undefined ? [] : [["$class", form.tag]];
    for (const [name, fieldType, optional] of form.fields) {
      const inner = object[name];
      if (!optional || inner !== undefined) entries.push([storedKey(name), part(name, fieldType, inner)]);
    }
    for (const name of form.rest === undefined ? [] : Object.keys(object)) {
      if (!form.fields.some(([field]) => field === name))
        entries.push([storedKey(name), part(name, form.rest!, object[name])]);
    }
    return Object.fromEntries(entries);
  }

  function encodeAs(form: Form): unknown {
    if (form.kind === "object") return encodeObject(form, value as Record<string, unknown>);
    if (form.kind === "map") {
      const entries = value as Map<unknown, unknown>;
      return { $map: Array.from(entries, ([k, v], at) => [part(at, form.key, k), part(at, form.value, v)]) };
    }
    if (!("element" in form)) return encodeScalar(value);
    const elements = Array.from(value as unknown[], (element, at) => part(at, form.element, element));
    return form.kind === "set" ? { $set: elements } : elements;
  }

  const kind = kindOf(value);
  const fits = (form: Form): boolean =>
    form.kind === "literal" ? form.value === value : (form.kind === "buffer" ? "bytes" : form.kind) === kind;
  const forms =
    kind === "object" && isRecord(value)
      ? discriminated(types, objectForms(types[type]!, value), (name) => value[name])
      : types[type]!.filter(fits);
  return bestOf(forms, encodeAs, (encoded) => JSON.stringify(encoded).length);
}
