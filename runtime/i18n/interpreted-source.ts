import { localeOf } from "./locales.js";
import { formatPattern } from "./message-format.js";
import { messageSource, type Bundle, type MessageSource } from "./message-source.js";

/** A source for texts that the build has not seen. */
export function messageSourceOf(
  bundles: () => readonly Bundle[],
  defaultLocale?: string,
  parent?: MessageSource,
): MessageSource {
  if (defaultLocale !== undefined && !localeOf(defaultLocale))
    throw new RangeError(`"${defaultLocale}" is not a locale.`);
  return messageSource(bundles, localeOf, formatPattern, defaultLocale, parent);
}
