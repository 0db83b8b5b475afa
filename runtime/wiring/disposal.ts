import type { Lifetime } from "./lifetime.js";

const adopted = /* @__PURE__ */ new WeakMap<Lifetime, Set<unknown>>();

/** Disposes of a bean at close if it has a disposal symbol: once, even where two factory methods return it. */
export function disposeOnClose(lifetime: Lifetime, bean: unknown): void {
  const disposable = bean as Partial<AsyncDisposable & Disposable> | null | undefined;
  const dispose = disposable?.[Symbol.asyncDispose] ?? disposable?.[Symbol.dispose];
  if (typeof dispose !== "function") return;
  const known = adopted.get(lifetime) ?? new Set();
  if (known.has(bean)) return;
  adopted.set(lifetime, known.add(bean));
  lifetime.onClose(() => dispose.call(bean));
}
