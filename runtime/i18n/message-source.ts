import { HairspringError } from "../core/error.js";
import { currentLocale } from "./current-locale.js";
import { localeOf, type Locale } from "./locales.js";
import { formatPattern } from "./message-format.js";

/** Finds texts by code and locale, and fills in their arguments. */
export interface MessageSource {
  /**
   * The message for a code, with `{0}`, `{1}` replaced. Without arguments the text is returned as it is written.
   * `locale` is `zh_CN` or `zh-CN`, and defaults to the current request's. With neither a message nor a
   * `defaultMessage`, throws code "no-such-message"; for a malformed pattern, "message-format".
   */
  getMessage(code: string, args?: readonly unknown[], locale?: string, defaultMessage?: string): string;
}

/** What every kind of message source accepts. */
export interface MessageSourceOptions {
  /** Used where neither the call nor the request gives a locale, and tried before the bundle without a locale. */
  defaultLocale?: string;
}

/** The messages of one basename, by the suffix of their locale: `"zh_cn"`, `"zh"`, `""`. */
export type Bundle = ReadonlyMap<string, ReadonlyMap<string, string>>;

function patternOf(bundles: readonly Bundle[], code: string, asked: Locale, fallback?: Locale): string | undefined {
  for (const bundle of bundles) {
    // As in Java, the default locale steps in only for a language that the bundle lacks altogether.
    const { suffixes } = !fallback || asked.suffixes.some((suffix) => suffix && bundle.has(suffix)) ? asked : fallback;
    for (const suffix of suffixes) {
      const pattern = bundle.get(suffix)?.get(code);
      if (pattern !== undefined) return pattern;
    }
  }
  return undefined;
}

let platformLocale: Locale | undefined;

/** Earlier bundles win, even with a less exact locale. */
export function messageSourceOf(
  bundles: () => readonly Bundle[],
  defaultLocale?: string,
  parent?: MessageSource,
): MessageSource {
  const fallback = localeOf(defaultLocale);
  if (defaultLocale !== undefined && !fallback) throw new RangeError(`"${defaultLocale}" is not a locale.`);
  return {
    getMessage(code, args, tag = currentLocale(), defaultMessage) {
      const locale =
        localeOf(tag) ?? fallback ?? (platformLocale ??= localeOf(new Intl.NumberFormat().resolvedOptions().locale)!);
      const own = patternOf(bundles(), code, locale, fallback);
      if (own === undefined && parent) return parent.getMessage(code, args, tag ?? defaultLocale, defaultMessage);
      const pattern = own ?? defaultMessage;
      if (pattern === undefined) {
        throw new HairspringError("no-such-message", `No message has the code "${code}" for the locale ${locale.tag}.`);
      }
      return args?.length ? formatPattern(pattern, args, locale.tag, `The message "${code}"`) : pattern;
    },
  };
}
