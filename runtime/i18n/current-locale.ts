import { createAsyncStorage, type AsyncStorage } from "#async-storage";
import { addAmbientExit } from "../core/ambient.js";

let storage: AsyncStorage<string> | undefined;

/** Makes a locale the default for messages during `work`: across `await` in Node, until it returns in a browser. */
export function withLocale<R>(locale: string | undefined, work: () => R): R {
  if (!storage) {
    const created = (storage = createAsyncStorage<string>());
    addAmbientExit((outer) => created.run(undefined, outer));
  }
  return storage.run(locale, work);
}

/** The locale that `withLocale` set for the current request, if any. */
export function currentLocale(): string | undefined {
  return storage?.getStore();
}
