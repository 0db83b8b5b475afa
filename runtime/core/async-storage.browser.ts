// Bundlers pick this file for browsers, and also for edge runtimes, which have more to offer.
import type { AsyncStorage } from "./async-storage.js";
import { createSynchronousStorage, storageClassOf, type Platform } from "./async-storage.portable.js";

const StorageClass = /* @__PURE__ */ ((platform: Platform) =>
  platform.navigator?.userAgent === "Cloudflare-Workers" ? storageClassOf(platform) : platform.AsyncLocalStorage)(
  globalThis as Platform,
);

export function createAsyncStorage<T>(): AsyncStorage<T> {
  return StorageClass ? new StorageClass() : createSynchronousStorage();
}

export const followsAwait: boolean = /* @__PURE__ */ Boolean(StorageClass);
