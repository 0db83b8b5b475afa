import type { Converter } from "./converters.js";

const MILLISECONDS: Record<string, number> = { ns: 1e-6, us: 1e-3, ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 };
const WITH_UNITS = /^(\d+(\.\d+)? *([num]?s|[mhd]) *)+$/;
/** ISO 8601, less years, months and weeks, as in Java. */
const ISO = /^p(?!$)(\d+d)?(t(?!$)(\d+h)?(\d+m)?(\d+(\.\d+)?s)?)?$/;

/** Spring Boot's spellings, in milliseconds. A bare number is milliseconds too. */
export const toDuration: Converter<number> = (padded) => {
  const text = padded.trim().toLowerCase();
  const unsigned = text.replace(/^[+-]/, "").replace(/^[\d.]+$/, "$&ms");
  if (!WITH_UNITS.test(unsigned) && !ISO.test(unsigned)) return undefined;
  let total = 0;
  for (const [, amount, unit] of unsigned.matchAll(/([\d.]+) *([num]?s|[mhd])/g)) {
    total += Number(amount) * MILLISECONDS[unit!]!;
  }
  // 1.1 * 1000 is not quite 1100.
  const exact = Number.isInteger(total) ? total : Number(total.toPrecision(15));
  return exact < 2 ** 53 ? (text.startsWith("-") ? -exact : exact) : undefined;
};

/** Spring Boot's spellings, in whole bytes. Each unit is 1,024 of the one before, and a bare number is bytes. */
export const toDataSize: Converter<number> = (text) => {
  const [, amount, prefix = ""] = /^([+-]?\d+(?:\.\d+)?) *(?:([kmgt])i?b|b)?$/.exec(text.trim().toLowerCase()) ?? [];
  const bytes = Number(amount) * 1024 ** ["", "k", "m", "g", "t"].indexOf(prefix);
  const whole = prefix ? Math.trunc(bytes) : bytes;
  return Number.isSafeInteger(whole) ? whole : undefined;
};
