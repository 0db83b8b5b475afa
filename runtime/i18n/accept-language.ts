import { localeOf, type Locale } from "./locales.js";

const MOST_RANGES = 32;

function wantedLocales(header: string): Locale[] {
  return header
    .split(",", MOST_RANGES)
    .map((range) => {
      const [tag, weight] = range.split(";");
      return { locale: localeOf(tag), weight: weight ? Number(weight.trim().replace(/^q=/i, "")) : 1 };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ locale }) => locale ?? []);
}

/**
 * The locale that an `Accept-Language` header likes best, or with `supported`, the one of those that suits it best.
 * Gives `undefined` where the header is absent or malformed, or nothing suits.
 */
export function preferredLocale(header: string | null | undefined, supported?: readonly string[]): string | undefined {
  const wanted = wantedLocales(header ?? "");
  if (!supported) return wanted[0]?.tag;
  for (const suffix of wanted.flatMap(({ suffixes }) => suffixes.slice(0, -1))) {
    const suited =
      supported.find((each) => localeOf(each)?.suffix === suffix) ??
      supported.find((each) => localeOf(each)?.suffixes.includes(suffix));
    if (suited) return suited;
  }
  return undefined;
}
