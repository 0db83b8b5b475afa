// The tests that are too long to print in place. Each takes time linear in its input.

/** An object made by a literal or by `JSON.parse`, in this realm or another. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An object that may have fields: an array only if a class of its own made it. */
export function isObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return !Array.isArray(value) || !Array.isArray(Object.getPrototypeOf(value));
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime());
}

/** The length of a string or the number of elements in a collection; `NaN` for anything else. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string" || Array.isArray(value) || value instanceof Uint8Array) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  return isRecord(value) ? Object.keys(value).length : NaN;
}

// No character can be matched in two ways, so none of these backtracks more than a step.
const LOCAL_PART = /^[\w!#$%&'*+/=?^`{|}~\u00a1-\uffff-]+(?:\.[\w!#$%&'*+/=?^`{|}~\u00a1-\uffff-]+)*$/;
const QUOTED_PART = /^"(?:[ !#-[\]-~\u00a1-\uffff]|\\[ -~])+"$/;
const DOMAIN = /^[a-zA-Z\d\u00a1-\uffff]+(?:(?:-+|\.)[a-zA-Z\d\u00a1-\uffff]+)*$/;
const ADDRESS_LITERAL = /^\[(?:\d{1,3}(?:\.\d{1,3}){3}|IPv6:[\da-fA-F:.]{2,45})\]$/;
const WIDE_SPACE = /[\u1680\u2000-\u200b\u2028-\u202f\u205f\u3000\ufeff]/;

const COMMON_ADDRESS = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*$/;

export function isEmail(text: string): boolean {
  if (text === "" || (text.length <= 64 && COMMON_ADDRESS.test(text))) return true;
  if (text.length > 320 || WIDE_SPACE.test(text)) return false;
  const at = text.lastIndexOf("@");
  if (at < 1 || at > 64) return false;
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  if (domain.length > 63 && (domain.length > 255 || domain.split(".").some((label) => label.length > 63))) return false;
  return (LOCAL_PART.test(local) || QUOTED_PART.test(local)) && (DOMAIN.test(domain) || ADDRESS_LITERAL.test(domain));
}
