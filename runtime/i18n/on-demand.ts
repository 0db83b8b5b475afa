// Messages that a module of their own brings, so that a bundler can make a chunk of them.
import { HairspringError, notCompiled } from "../core/error.js";
import type { Message } from "./message-source.js";

type Messages = ReadonlyMap<string, Message>;

/** By the path of their file. */
const loaded = new Map<string, Messages>();

/**
 * Moves a locale's messages out of `@MessageBundles` and into the calling module, to be loaded with `import()`.
 * `"de"` takes `messages_de.properties`, and `messages_de_AT.properties` too.
 */
export function includeMessages(_basename: string, _locale: string): void {
  throw notCompiled("includeMessages");
}

/** What `includeMessages` is compiled to. */
export function addLoaded(...files: (readonly [path: string, Messages])[]): void {
  for (const [path, messages] of files) loaded.set(path, messages);
}

/** Stands for a file in its bundle. `module` is the one that brings it. */
export function onceLoaded(path: string, module: string): Pick<Messages, "get"> {
  return {
    get(code) {
      if (loaded.has(path)) return loaded.get(path)!.get(code);
      throw new HairspringError(
        "no-such-message",
        `The messages of ${path} are not loaded yet: import ${module} first.`,
      );
    },
  };
}
