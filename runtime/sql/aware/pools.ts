// What the aware pools of `pg` and `mysql2` have in common.
export type Callback = (error: unknown, ...results: unknown[]) => void;

const EVENT_METHODS = [
  "on",
  "once",
  "off",
  "addListener",
  "prependListener",
  "prependOnceListener",
  "removeListener",
  "removeAllListeners",
  "setMaxListeners",
];

/** An object that inherits from the pool, because ORMs ask `instanceof`. Its listeners are the pool's. */
export function viewOf(pool: object): Record<string, unknown> {
  const view = Object.create(pool) as Record<string, unknown>;
  for (const name of EVENT_METHODS) {
    const method = view[name] as (...given: unknown[]) => unknown;
    view[name] = (...given: unknown[]) => (method.apply(pool, given), view);
  }
  return view;
}

/** Calls back as a driver does: an error of the callback's own is thrown, and is no rejection. */
export function callBack(results: Promise<readonly unknown[]>, callback: Callback): undefined {
  results.then(
    (values) => queueMicrotask(() => callback(null, ...values)),
    (error: unknown) => queueMicrotask(() => callback(error)),
  );
  return undefined;
}
