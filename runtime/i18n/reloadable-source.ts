import { fileBundle, type ReloadOptions } from "./file-bundle.js";
import { messageSourceOf } from "./interpreted-source.js";
import { type MessageSource, type MessageSourceOptions } from "./message-source.js";

/** The settings of a `ReloadableMessageSource`. */
export interface ReloadableMessageSourceOptions extends MessageSourceOptions, ReloadOptions {
  /** Paths without locale and extension, such as `"file:./i18n/messages"`. Earlier ones win. */
  basenames: readonly string[];
}

/**
 * A message source that reads `.properties` files from disk, and again after `cacheSeconds`. The first read throws
 * what is wrong with them; a later one that fails keeps the last good text.
 */
export class ReloadableMessageSource implements MessageSource {
  readonly #source: MessageSource;

  constructor(options: ReloadableMessageSourceOptions) {
    const bundles = options.basenames.map((basename) => fileBundle(basename, options));
    this.#source = messageSourceOf(() => bundles.map((current) => current()), options.defaultLocale);
  }

  getMessage(code: string, args?: readonly unknown[], locale?: string, defaultMessage?: string): string {
    return this.#source.getMessage(code, args, locale, defaultMessage);
  }
}
