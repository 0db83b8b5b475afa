import { AsyncLocalStorage } from "node:async_hooks";

/** A value that follows a chain of calls. */
export interface AsyncStorage<T> {
  getStore(): T | undefined;
  run<R>(value: T | undefined, work: () => R): R;
}

/** The value follows `await`. Browsers and Workers get the files beside this one instead. */
export function createAsyncStorage<T>(): AsyncStorage<T> {
  return new AsyncLocalStorage<T | undefined>();
}

/** Whether a stored value is still there after an `await`. */
export const followsAwait: boolean = true;
