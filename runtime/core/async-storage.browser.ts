import type { AsyncStorage } from "./async-storage.js";

/** A browser cannot follow `await`, so the value lasts until `work` returns. */
export function createAsyncStorage<T>(): AsyncStorage<T> {
  let current: T | undefined;
  return {
    getStore: () => current,
    run(value, work) {
      const outer = current;
      current = value;
      try {
        return work();
      } finally {
        current = outer;
      }
    },
  };
}

export const followsAwait: boolean = false;
