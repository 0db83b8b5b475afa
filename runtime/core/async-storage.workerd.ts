// Whether a Cloudflare Worker has AsyncLocalStorage depends on its compatibility date and flags.
import type { AsyncStorage } from "./async-storage.js";
import { createSynchronousStorage, storageClassOf, type Platform } from "./async-storage.portable.js";

let StorageClass = storageClassOf(globalThis as Platform);
let hasWarned = false;

export let followsAwait: boolean = StorageClass !== undefined;

// Under the flag nodejs_als only an import finds it. That settles before the first request.
if (!StorageClass) {
  import("node:async_hooks")
    .then(({ AsyncLocalStorage }) => {
      StorageClass = AsyncLocalStorage as typeof StorageClass;
      followsAwait = true;
    })
    .catch(() => {});
}

function warnOnce(): void {
  if (hasWarned) return;
  hasWarned = true;
  console.warn(
    "hairspring: This Worker has no AsyncLocalStorage, so a scope or a locale ends at the first await. " +
      'Add "nodejs_als" or "nodejs_compat" to its compatibility_flags.',
  );
}

export function createAsyncStorage<T>(): AsyncStorage<T> {
  if (StorageClass) return new StorageClass();
  const synchronous = createSynchronousStorage<T>();
  let following: AsyncStorage<T> | undefined;
  const current = (): AsyncStorage<T> => (following ??= StorageClass && new StorageClass()) ?? synchronous;
  return {
    getStore: () => current().getStore(),
    run(value, work) {
      const result = current().run(value, work);
      if (!following && value !== undefined && result instanceof Promise) warnOnce();
      return result;
    },
  };
}
