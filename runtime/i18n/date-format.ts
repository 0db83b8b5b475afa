import { cached } from "./cache.js";

type DateFormat = (value: unknown, locale: string) => string;
type Field = (date: Date, width: number, locale: string) => string | number;

const formats = new Map<string, Intl.DateTimeFormat>();

function intlFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return cached(formats, locale + JSON.stringify(options), () => new Intl.DateTimeFormat(locale, options));
}

/** As in Java, a number counts milliseconds. */
function dateOf(value: unknown): Date {
  const date = typeof value === "number" ? new Date(value) : value;
  if (!(date instanceof Date) || isNaN(date.getTime())) throw new TypeError("a valid date");
  return date;
}

function nameOf(part: "weekday" | "era" | "timeZoneName"): Field {
  return (date, width, locale) => partOf(part, date, locale, { [part]: width > 3 ? "long" : "short" });
}

function partOf(part: string, date: Date, locale: string, options: Intl.DateTimeFormatOptions): string {
  const parts = intlFormat(locale, options).formatToParts(date);
  return parts.find(({ type }) => type === part)?.value ?? "";
}

function month(date: Date, width: number, locale: string): string | number {
  if (width < 3) return date.getMonth() + 1;
  const length = width > 3 ? "long" : "short";
  // Beside a day, a name takes the case that a date needs. Where that leaves a bare number, as in Chinese, it stands alone.
  const name = partOf("month", date, locale, { month: length, day: "numeric" });
  return /^\d+$/.test(name) ? intlFormat(locale, { month: length }).format(date) : name;
}

function offset(date: Date, separator: string | undefined): string {
  const minutes = Math.abs(date.getTimezoneOffset());
  const rest = separator === undefined ? "" : separator + padded(minutes % 60, 2);
  return (date.getTimezoneOffset() > 0 ? "-" : "+") + padded(Math.floor(minutes / 60), 2) + rest;
}

function padded(value: number, width: number): string {
  return String(value).padStart(width, "0");
}

/** The letters of java.text.SimpleDateFormat, but for those that count weeks and the days of a year. */
const FIELDS: Record<string, Field> = {
  G: /* @__PURE__ */ nameOf("era"),
  y: (date, width) => (width === 2 ? date.getFullYear() % 100 : date.getFullYear()),
  M: month,
  L: month,
  d: (date) => date.getDate(),
  E: /* @__PURE__ */ nameOf("weekday"),
  u: (date) => date.getDay() || 7,
  a: (date, _, locale) => partOf("dayPeriod", date, locale, { hour: "numeric", hour12: true }),
  H: (date) => date.getHours(),
  k: (date) => date.getHours() || 24,
  K: (date) => date.getHours() % 12,
  h: (date) => date.getHours() % 12 || 12,
  m: (date) => date.getMinutes(),
  s: (date) => date.getSeconds(),
  S: (date) => date.getMilliseconds(),
  z: /* @__PURE__ */ nameOf("timeZoneName"),
  Z: (date) => offset(date, ""),
  X: (date, width) => (date.getTimezoneOffset() === 0 ? "Z" : offset(date, [undefined, "", ":"][width - 1])),
};

export function datePattern(style: string): DateFormat {
  const tokens = Array.from(style.matchAll(/''|'((?:[^']|'')*)'|([a-zA-Z])\2*|[^]/g), ([token, quoted, letter]) => {
    if (!letter) return token === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? token);
    const field = FIELDS[letter];
    if (!field)
      throw new SyntaxError(`"${letter}" in "${style}" is none of the letters ${Object.keys(FIELDS).join("")}`);
    return (date: Date, locale: string): string => {
      const value = field(date, token.length, locale);
      return typeof value === "number" ? padded(value, token.length) : value;
    };
  });
  return (value, locale) => {
    const date = dateOf(value);
    return tokens.map((token) => (typeof token === "string" ? token : token(date, locale))).join("");
  };
}

/** A format of the platform's, in its time zone. */
export function dateStyle(type: "date" | "time", keyword: string): DateFormat {
  return (value, locale) => intlFormat(locale, { [`${type}Style`]: keyword }).format(dateOf(value));
}

/** The keyword of `{0,date,style}`; `undefined` where the style is a pattern. */
export function dateKeyword(style: string): string | undefined {
  return /^(short|medium|long|full)$/.exec(style.trim().toLowerCase() || "medium")?.[0];
}
