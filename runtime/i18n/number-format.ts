import { formatNumber } from "./arguments.js";
import { cached } from "./cache.js";

type Numeric = number | bigint;
type NumberFormat = (value: unknown, locale: string) => string;

/** `Intl` does not know a region's currency. These codes start with that of their region. */
const CURRENCIES =
  "AED ARS AUD BDT BRL CAD CHF CLP CNY COP CZK DKK EGP GBP HKD HUF IDR ILS INR ISK JPY KES KRW KZT MAD MOP MXN MYR " +
  "NGN NOK NZD PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR";
const EURO_REGIONS = "AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA";

const formats = new Map<string, Intl.NumberFormat>();

/** `key` tells the options apart. */
function intlFormat(locale: string, key: string, options: () => Intl.NumberFormatOptions): Intl.NumberFormat {
  const make = (): Intl.NumberFormat => new Intl.NumberFormat(locale, { roundingMode: "halfEven", ...options() });
  return cached(formats, `${locale} ${key}`, make);
}

/** Where the region is not given or not known, XXX shows as ¤, which claims no currency. */
function currencyOf(locale: string): string {
  const region = new Intl.Locale(locale).region ?? "XX";
  if (EURO_REGIONS.split(" ").includes(region)) return "EUR";
  return CURRENCIES.split(" ").find((code) => code.startsWith(region)) ?? "XXX";
}

export function numeric(value: unknown): Numeric {
  if (typeof value !== "number" && typeof value !== "bigint") throw new TypeError("a number");
  return value;
}

/** One side of a java.text.DecimalFormat pattern. Quotes stay in the prefix and the suffix. */
const SIDE = /((?:'[^']*'|[^'#0,.;])*)([#,]*[0,]*)(?:(\.)(0*)(#*))?(?:E(0+))?((?:'[^']*'|[^'#0,.;])*)(?:;|$)/y;

function sideAt(style: string, offset: number): RegExpExecArray {
  SIDE.lastIndex = offset;
  const side = SIDE.exec(style);
  if (!side || side[2]!.endsWith(",") || side[2]!.length > 21 || `${side[4]}${side[5]}`.length > 20) {
    throw new SyntaxError(`"${style}" is not integer, percent, currency or a pattern such as #,##0.00`);
  }
  return side;
}

function affix(text: string, locale: string): string {
  return text.replace(/''|'((?:[^']|'')*)'|¤¤?/g, (token, quoted?: string) => {
    if (token.startsWith("'")) return quoted?.replaceAll("''", "'") ?? "'";
    if (token === "¤¤") return currencyOf(locale);
    const parts = currencyFormat(locale).formatToParts(0);
    return parts.find((part) => part.type === "currency")!.value;
  });
}

function currencyFormat(locale: string): Intl.NumberFormat {
  return intlFormat(locale, "currency", () => ({ style: "currency", currency: currencyOf(locale) }));
}

export function decimalPattern(style: string): NumberFormat {
  const [positive, prefix = "", whole = "", point, required = "", optional = "", exponent, suffix = ""] = sideAt(
    style,
    0,
  );
  const negative = positive.length < style.length ? sideAt(style, positive.length) : undefined;
  const signs = (prefix + suffix).replace(/'[^']*'/g, "");
  const scale = signs.includes("%") ? 100 : signs.includes("‰") ? 1000 : 1;
  const zeros = whole.replace(/[#,]/g, "").length;
  if (exponent && whole !== "0")
    throw new SyntaxError(`"${style}" has an exponent, so it needs a single 0 before the point`);
  const options = (): Intl.NumberFormatOptions => ({
    useGrouping: whole.includes(",") && "always",
    minimumIntegerDigits: zeros || 1,
    minimumFractionDigits: required.length,
    maximumFractionDigits: required.length + optional.length,
    notation: exponent ? "scientific" : "standard",
    signDisplay: "never",
  });
  // `#.00` shows a half as `.50`, where `#.##` shows `0.5`.
  const bareFraction = zeros === 0 && point && (required !== "" || whole === "");
  return (given, locale) => {
    const value = numeric(given);
    const scaled = typeof value === "bigint" ? value * BigInt(scale) : value * scale;
    const parts = intlFormat(locale, style, options).formatToParts(scaled);
    if (bareFraction && parts[0]!.value === "0" && parts[1]?.type === "decimal") parts.shift();
    const digits = parts.map(({ type, value }) =>
      value.padStart(type === "exponentInteger" ? exponent!.length : 0, "0"),
    );
    const [before, after] = !(value < 0) ? [prefix, suffix] : [negative?.[1] ?? `-${prefix}`, negative?.[7] ?? suffix];
    return affix(before, locale) + digits.join("") + affix(after, locale);
  };
}

export const asNumber: NumberFormat = (value, locale) => formatNumber(numeric(value), locale);

export const asInteger: NumberFormat = (value, locale) =>
  intlFormat(locale, "integer", () => ({ maximumFractionDigits: 0 })).format(numeric(value));

export const asPercent: NumberFormat = (value, locale) =>
  intlFormat(locale, "percent", () => ({ style: "percent" })).format(numeric(value));

export const asCurrency: NumberFormat = (value, locale) => currencyFormat(locale).format(numeric(value));
