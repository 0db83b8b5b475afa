import { HairspringError } from "../core/error.js";
import { currentLocale } from "./current-locale.js";
import type { Filler } from "./fillers.js";
import type { Locale } from "./locales.js";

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

/** A text, with its filler where the build has parsed it. */
export type Message = string | readonly [written: string, fill: Filler];

/** The messages of one basename, by the suffix of their locale: `"zh_cn"`, `"zh"`, `""`. */
export type Bundle = ReadonlyMap<string, Pick<ReadonlyMap<string, Message>, "get">>;

type Asked = Omit<Locale, "suffix">;

/** Earlier bundles win, even with a less exact locale. The build passes the least `readLocale` and `format` that will do. */
export function messageSource(
  bundles: () => readonly Bundle[],
  readLocale: (written: string | undefined) => Asked | undefined,
  format: (text: string, args: readonly unknown[], locale: string, code: string) => string,
  defaultLocale?: string,
  parent?: MessageSource,
): MessageSource {
  const fallback = readLocale(defaultLocale);
  let platform: Asked | undefined;

  function find(code: string, asked: Asked): Message | undefined {
    for (const bundle of bundles()) {
      // As in Java, the default locale steps in only for a language that the bundle lacks altogether.
      const { suffixes } =
        !fallback || asked.suffixes.some((suffix) => suffix && bundle.has(suffix)) ? asked : fallback;
      for (const suffix of suffixes) {
        const message = bundle.get(suffix)?.get(code);
        if (message !== undefined) return message;
      }
    }
    return undefined;
  }

  return {
    getMessage(code, args, tag = currentLocale(), defaultMessage) {
      const locale =
        readLocale(tag) ?? fallback ?? (platform ??= readLocale(new Intl.NumberFormat().resolvedOptions().locale)!);
      const message = find(code, locale) ?? parent ?? defaultMessage;
      if (message === undefined) {
        throw new HairspringError("no-such-message", `No message has the code "${code}" for the locale ${locale.tag}.`);
      }
      if (typeof message === "string") return args?.length ? format(message, args, locale.tag, code) : message;
      if ("getMessage" in message) return message.getMessage(code, args, tag ?? defaultLocale, defaultMessage);
      return args?.length ? message[1](args, locale.tag) : message[0];
    },
  };
}

/** For bundles that never change. */
export function always<T>(value: T): () => T {
  return () => value;
}
