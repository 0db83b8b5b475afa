import { cached } from "./cache.js";

export interface Locale {
  /** For `Intl`: `zh-CN`. */
  readonly tag: string;
  /** How a file for just this locale ends, in lower case: `zh_cn`. */
  readonly suffix: string;
  /** The bundles to try, most exact first, down to `""`. */
  readonly suffixes: readonly string[];
}

const PARTS = /^([a-z]{2,3})(?:_([a-z]{4}))?(?:_([a-z]{2}|\d{3}))?(?:_([a-z\d]{2,8}))?(?=_|$)/;
const locales = new Map<string, Locale | null>();

/** Chinese is split by script, which people give either by name or by region. */
function chinese(script: string | undefined, region: string | undefined): (string | undefined)[] {
  const byRegion = region && (/^(tw|hk|mo)$/.test(region) ? "hant" : /^(cn|sg)$/.test(region) ? "hans" : undefined);
  return [script ?? byRegion, region ?? (script === "hant" ? "tw" : script === "hans" ? "cn" : undefined)];
}

function suffixOf(parts: readonly (string | undefined)[]): string {
  return parts.filter(Boolean).join("_");
}

/** The tag with its extensions, such as `-u-nu-arab`, where `Intl` takes it. */
function intlTag(written: string, plain: string): string {
  try {
    return Intl.getCanonicalLocales(written.replaceAll("_", "-"))[0]!;
  } catch {
    return Intl.getCanonicalLocales(plain.replaceAll("_", "-"))[0]!;
  }
}

function parseLocale(written: string): Locale | null {
  // POSIX adds an encoding or a modifier: `de_DE.UTF-8`.
  const bare = written.trim().replace(/[.@].*/, "");
  const match = PARTS.exec(bare.toLowerCase().replaceAll("-", "_"));
  if (!match) return null;
  const [suffix, language, givenScript, givenRegion, variant] = match;
  const [script, region] = language === "zh" ? chinese(givenScript, givenRegion) : [givenScript, givenRegion];
  const chain = (...start: (string | undefined)[]): string[] =>
    [[...start, region, variant], [...start, region], start].map(suffixOf);
  return {
    tag: intlTag(bare, suffixOf([language, givenScript, givenRegion])),
    suffix,
    suffixes: [...new Set([...chain(language, script).filter(() => script), ...chain(language), ""])],
  };
}

/** Reads `zh_CN` or `zh-CN`, in any case. Gives `undefined` for what is no locale, as a request may send. */
export function localeOf(written: string | undefined): Locale | undefined {
  if (typeof written !== "string" || written.length > 100) return undefined;
  return cached(locales, written, () => parseLocale(written)) ?? undefined;
}

/** The locale's suffix where `filename` is `basename.properties` or `basename_zh_CN.properties`. */
export function bundleSuffix(basename: string, filename: string): string | undefined {
  if (!filename.startsWith(basename) || !filename.slice(basename.length).toLowerCase().endsWith(".properties"))
    return undefined;
  const middle = filename.slice(basename.length, -".properties".length).toLowerCase().replaceAll("-", "_");
  if (middle === "") return "";
  return middle === `_${localeOf(middle.slice(1))?.suffix}` ? middle.slice(1) : undefined;
}
