// For platforms that may lack node:async_hooks, where an import of it would fail the build or the start.
import type { AsyncStorage } from "./async-storage.js";

export type StorageClass = new <T>() => AsyncStorage<T>;

export interface Platform {
  readonly AsyncLocalStorage?: StorageClass;
  readonly navigator?: { readonly userAgent?: string };
  readonly process?: { getBuiltinModule?(name: string): Platform | undefined };
}

export function storageClassOf(platform: Platform): StorageClass | undefined {
  return platform.process?.getBuiltinModule?.("async_hooks")?.AsyncLocalStorage;
}

/** Without the platform's help a value cannot follow `await`, so it lasts until `work` returns. */
export function createSynchronousStorage<T>(): AsyncStorage<T> {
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
