import { localeOf } from "./locales.js";
import { messageSourceOf } from "./interpreted-source.js";
import { type MessageSource, type MessageSourceOptions } from "./message-source.js";

/** A message source that code fills. It falls back from `zh_CN` to `zh` to the locale `""`, as bundles do. */
export class StaticMessageSource implements MessageSource {
  readonly #bundle = new Map<string, Map<string, string>>();
  readonly #source: MessageSource;

  constructor(options?: MessageSourceOptions) {
    const bundles = [this.#bundle];
    this.#source = messageSourceOf(() => bundles, options?.defaultLocale);
  }

  /** Adds or replaces a message. The locale `""` serves every locale that has none of its own. */
  addMessage(code: string, locale: string, message: string): this {
    const suffix = locale === "" ? "" : localeOf(locale)?.suffix;
    if (suffix === undefined) throw new RangeError(`"${locale}" is not a locale, such as "de" or "zh_CN".`);
    this.#bundle.set(suffix, (this.#bundle.get(suffix) ?? new Map<string, string>()).set(code, message));
    return this;
  }

  /** Adds or replaces several messages, by code, for one locale. */
  addMessages(messages: Readonly<Record<string, string>>, locale: string): this {
    for (const [code, message] of Object.entries(messages)) this.addMessage(code, locale, message);
    return this;
  }

  getMessage(code: string, args?: readonly unknown[], locale?: string, defaultMessage?: string): string {
    return this.#source.getMessage(code, args, locale, defaultMessage);
  }
}
