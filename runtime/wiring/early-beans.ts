const made = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

/** For a `@Bean` method that its configuration calls while it is constructed: that call's result is the bean. */
export function madeOnce<T>(configuration: object, method: string, make: () => T): T {
  const results = made.get(configuration) ?? new Map<string, unknown>();
  made.set(configuration, results);
  if (!results.has(method)) results.set(method, make());
  return results.get(method) as T;
}
