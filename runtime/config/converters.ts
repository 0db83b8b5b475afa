import { kebabCase } from "./sources.js";

/** Turns a text into a value of one type, or into `undefined` where it is none. `items` is the text as a list. */
export type Converter<T = unknown> = (text: string, items?: readonly string[]) => T | undefined;

export const toText: Converter<string> = (text) => text;

export const toBigInt: Converter<bigint> = (padded) => {
  const text = padded.trim();
  if (!/^[+-]?(\d+|0x[\da-f]+)$/i.test(text)) return undefined;
  const magnitude = BigInt(text.replace(/^[+-]/, ""));
  return text.startsWith("-") ? -magnitude : magnitude;
};

export const toNumber: Converter<number> = (text) => {
  const [, sign, digits, whole] = /^([+-]?)((\d+|0x[\da-f]+)|[\d.][\d.e+-]*)$/i.exec(text.trim()) ?? [];
  // A whole number that would lose digits is most likely an identifier, which rounding makes another.
  return +digits! < (whole ? 2 ** 53 : Infinity) ? (sign === "-" ? -digits! : +digits!) : undefined;
};

export const toBoolean: Converter<boolean> = (text) =>
  /^(true|yes|on|1)$/i.test(text.trim()) || (/^(false|no|off|0)$/i.test(text.trim()) ? false : undefined);

/** ISO 8601 alone: what `new Date` makes of `01/02/2024` is a guess, and of February 30 a day in March. */
export const toDate: Converter<Date> = (padded) => {
  const match = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/i.exec(padded.trim());
  if (!match) return undefined;
  const [, day, time, zone = ""] = match;
  const date = new Date(time ? `${day}T${time}${zone.toUpperCase().replace(/(\d\d):?(\d\d)/, "$1:$2")}` : day!);
  return !isNaN(date.getTime()) && new Date(day!).toJSON()?.startsWith(day!) ? date : undefined;
};

export const toUrl: Converter<URL> = (text) => attempt(() => new URL(text));

export const toRegExp: Converter<RegExp> = (text) => attempt(() => new RegExp(text));

/** `de-CH`, or as Java writes it, `de_CH`. */
export const toLocale: Converter<Intl.Locale> = (text) =>
  attempt(() => new Intl.Locale(text.trim().replaceAll("_", "-")));

/** What the platform throws here quotes the text, so it is dropped. */
function attempt<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** For enums and literals: each spelling with its value. Case, and how words are joined, matter only where they tell two values apart. */
export function toChoice<T>(choices: readonly (readonly [string, T])[]): Converter<T> {
  return (padded) => {
    const text = padded.trim();
    const exact = choices.find(([spelling]) => spelling === padded) ?? choices.find(([spelling]) => spelling === text);
    const alike = (form: (each: string) => string): typeof choices =>
      choices.filter(([spelling]) => form(spelling) === form(text));
    const anyCase = alike((each) => each.toLowerCase());
    const loose = anyCase.length > 0 ? anyCase : alike((each) => kebabCase(each).replaceAll("_", "-"));
    return (exact ?? (loose.every(([, value]) => value === loose[0]![1]) ? loose[0] : undefined))?.[1];
  };
}

/** For a union: the first converter that accepts the text. */
export function toAnyOf(...converters: Converter[]): Converter {
  return (text, items) => converters.map((convert) => convert(text, items)).find((value) => value !== undefined);
}

/** For a type that allows `null`, which a blank text then means. */
export function toNullable(convert: Converter): Converter {
  return (text, items) => {
    const value = convert(text, items);
    return value === undefined && text.trim() === "" ? null : value;
  };
}

export function toArray<T>(convert: Converter<T>): Converter<T[]> {
  return (text, items = text.trim() === "" ? [] : text.split(",").map((item) => item.trim())) => {
    const values = items.map((item) => convert(item));
    return values.every((value) => value !== undefined) ? values : undefined;
  };
}

export function toSet<T>(convert: Converter<T[]>): Converter<Set<T>> {
  return (text, items) => {
    const values = convert(text, items);
    return values && new Set(values);
  };
}
