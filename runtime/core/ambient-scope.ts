import { createAsyncStorage, type AsyncStorage } from "#async-storage";
import { innermostFrame, resumeFrame } from "../tx/storage.js";
import { addAmbientExit } from "./ambient.js";

/** The scopes whose `run` is in progress, innermost first. Unrelated contexts may each have one. */
export interface ScopeFrame {
  readonly scope: object;
  readonly outer: ScopeFrame | undefined;
}

let storage: AsyncStorage<ScopeFrame> | undefined;

export function currentFrame(): ScopeFrame | undefined {
  return storage?.getStore();
}

export function runInFrame<R>(frame: ScopeFrame | undefined, work: () => R): R {
  if (!storage) {
    const created = (storage = createAsyncStorage<ScopeFrame>());
    addAmbientExit((inner) => (created.getStore() ? created.run(undefined, inner) : inner()));
  }
  return storage.run(frame, work);
}

/**
 * Ties a callback to the scopes that are current now, for libraries that lose the asynchronous context
 * (streams, event emitters, queues), and for browsers, where a scope does not follow `await`.
 * It also runs in the transaction that is current now, for as long as that is open.
 */
export function bindToScope<This, Arguments extends unknown[], R>(
  callback: (this: This, ...given: Arguments) => R,
): (this: This, ...given: Arguments) => R {
  const frame = currentFrame();
  const call = innermostFrame();
  return function (...given) {
    return runInFrame(frame, () => resumeFrame(call, () => callback.apply(this, given)));
  };
}
