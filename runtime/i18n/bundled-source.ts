import { messageSourceOf } from "./interpreted-source.js";
import { type Bundle, type MessageSource } from "./message-source.js";

/** The messages that the build read for one basename, by the suffix of their locale. */
export type EmbeddedBundle = readonly (readonly [suffix: string, messages: readonly (readonly [string, string])[]])[];

export function embeddedBundle(locales: EmbeddedBundle): () => Bundle {
  const bundle = new Map(locales.map(([suffix, messages]) => [suffix, new Map(messages)]));
  return () => bundle;
}

/** The source that `@MessageBundles` provides. `parent` is that of the parent context. */
export function bundledMessageSource(
  bundles: readonly (() => Bundle)[],
  defaultLocale?: string,
  parent?: MessageSource,
): MessageSource {
  return messageSourceOf(() => bundles.map((current) => current()), defaultLocale, parent);
}
