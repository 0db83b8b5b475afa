/** Around advice may answer for an asynchronous method with a plain value. Any other thenable passes as it is. */
export function asPromise(value: unknown): unknown {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function" ? value : Promise.resolve(value);
}

export function rejected(error: unknown): Promise<never> {
  return Promise.reject(error);
}
