import { inertFactory, type ClassMarker } from "../core/markers.js";
import type { MessageSourceOptions } from "./message-source.js";

export { preferredLocale } from "./accept-language.js";
export { currentLocale, withLocale } from "./current-locale.js";
export type { MessageSource, MessageSourceOptions } from "./message-source.js";
export { includeMessages } from "./on-demand.js";
export { ReloadableMessageSource, type ReloadableMessageSourceOptions } from "./reloadable-source.js";
export { StaticMessageSource } from "./static-source.js";

/** The last argument of `@MessageBundles`. */
export interface MessageBundlesOptions extends MessageSourceOptions {
  /** The files' encoding, where it is not UTF-8 or UTF-16. */
  encoding?: string;
  /** For `file:` basenames: how long the texts are kept before the files are read again. By default, for ever. */
  cacheSeconds?: number;
}

/**
 * Provides the `MessageSource`. For `"./i18n/messages"` it embeds `messages.properties`, `messages_zh_CN.properties`
 * and their siblings; a `file:` basename is read at start instead. Earlier basenames win.
 */
export const MessageBundles: (
  ...basenames: string[] | [...basenames: string[], options: MessageBundlesOptions]
) => ClassMarker = inertFactory;
