import { cached } from "./cache.js";

export interface Locale {
  /** For `Intl`: `zh-CN`. */
  readonly tag: string;
  /** How a file for just this locale ends, in lower case: `zh_cn`. */
  readonly suffix: string;
  /** The bundles to try, most exact first, down to `""`. */
  readonly suffixes: readonly string[];
}

const PARTS = /^(([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?)(?:-([a-z\d]{2,8}))?(?=-|$)/;
const locales = new Map<string, Locale | null>();
const languages = new Map<string, ReturnType<typeof languageOf>>();

/** Chinese is split by script, which people give either by name or by region. */
function chinese(script: string | undefined, region: string | undefined): (string | undefined)[] {
  const byRegion = region && (/^(tw|hk|mo)$/.test(region) ? "hant" : /^(cn|sg)$/.test(region) ? "hans" : undefined);
  return [script ?? byRegion, region ?? (script === "hant" ? "tw" : script === "hans" ? "cn" : undefined)];
}

function suffixOf(parts: readonly (string | undefined)[]): string {
  return parts.filter(Boolean).join("_");
}

/** The parts of a locale in lower case, and its tag for `Intl`, with extensions such as `-u-nu-arab` where that takes them. */
function partsOf(written: string): [parts: RegExpExecArray, tag: string] | undefined {
  // POSIX adds an encoding or a modifier: `de_DE.UTF-8`.
  const bare = written
    .trim()
    .replace(/[.@].*/, "")
    .replaceAll("_", "-");
  const parts = PARTS.exec(bare.toLowerCase());
  try {
    return parts ? [parts, String(new Intl.Locale(bare))] : undefined;
  } catch {
    return [parts!, String(new Intl.Locale(parts![1]!))];
  }
}

function parseLocale(written: string): Locale | null {
  const [parts, tag] = partsOf(written) ?? [];
  if (!parts) return null;
  const [whole, , language, givenScript, givenRegion, variant] = parts;
  const [script, region] = language === "zh" ? chinese(givenScript, givenRegion) : [givenScript, givenRegion];
  const chain = (...start: (string | undefined)[]): string[] =>
    [[...start, region, variant], [...start, region], start].map(suffixOf);
  return {
    tag: tag!,
    suffix: whole.replaceAll("-", "_"),
    suffixes: [...new Set([...chain(language, script).filter(() => script), ...chain(language), ""])],
  };
}

/** Reads `zh_CN` or `zh-CN`, in any case. Gives `undefined` for what is no locale, as a request may send. */
export function localeOf(written: string | undefined): Locale | undefined {
  if (typeof written !== "string" || written.length > 100) return undefined;
  return cached(locales, written, () => parseLocale(written)) ?? undefined;
}

/** As `localeOf`, for bundles whose files each name a language alone. */
export function languageOf(written: string | undefined): Omit<Locale, "suffix"> | undefined {
  if (typeof written !== "string" || written.length > 100) return undefined;
  return cached(languages, written, () => {
    const found = partsOf(written);
    return found && { tag: found[1], suffixes: [found[0][2]!, ""] };
  });
}

/** The locale's suffix where `filename` is `basename.properties` or `basename_zh_CN.properties`. */
export function bundleSuffix(basename: string, filename: string): string | undefined {
  if (!filename.startsWith(basename) || !filename.slice(basename.length).toLowerCase().endsWith(".properties"))
    return undefined;
  const middle = filename.slice(basename.length, -".properties".length).toLowerCase().replaceAll("-", "_");
  if (middle === "") return "";
  return middle === `_${localeOf(middle.slice(1))?.suffix}` ? middle.slice(1) : undefined;
}
