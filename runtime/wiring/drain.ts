// What must end before a context or scope destroys its beans: beans still starting, inner scopes, child contexts.
import type { Lifetime } from "./lifetime.js";

interface Unfinished {
  readonly starting: Set<Promise<unknown>>;
  readonly inner: Set<Lifetime>;
  /** Inner lifetimes that someone else has begun to close. */
  readonly closing: Set<Promise<unknown>>;
}

type Draining = Lifetime & { unfinished?: Unfinished };

async function drain({ starting, inner, closing }: Unfinished, errors: unknown[]): Promise<void> {
  for (const lifetime of [...inner].reverse()) {
    await lifetime.close().catch((error: AggregateError) => errors.push(...error.errors));
  }
  while (starting.size + closing.size > 0) await Promise.allSettled([...starting, ...closing]);
}

function unfinishedOf(lifetime: Draining): Unfinished {
  if (!lifetime.unfinished) {
    const unfinished: Unfinished = { starting: new Set(), inner: new Set(), closing: new Set() };
    const { starting, inner, closing } = (lifetime.unfinished = unfinished);
    lifetime.drain = (errors) => starting.size + inner.size + closing.size > 0 && drain(unfinished, errors);
  }
  return lifetime.unfinished;
}

function holdUntilSettled(promises: Set<Promise<unknown>>, promise: Promise<unknown>): void {
  const release = (): boolean => promises.delete(promise);
  promises.add(promise);
  promise.then(release, release);
}

/** Makes `close` wait for a bean that is starting, so that it is destroyed too. */
export function trackStart<T>(lifetime: Lifetime, starting: Promise<T>): Promise<T> {
  holdUntilSettled(unfinishedOf(lifetime).starting, starting);
  return starting;
}

/** Makes `close` begin by waiting for what `wait` returns, if anything. It must not reject. */
export function waitBeforeClose(lifetime: Lifetime, wait: () => Promise<void> | undefined): void {
  unfinishedOf(lifetime);
  const rest = lifetime.drain!;
  lifetime.drain = (errors) => wait()?.then(() => rest(errors)) ?? rest(errors);
}

/** Makes `outer` close `lifetime` first. */
export function closeBefore(outer: Lifetime, lifetime: Lifetime): void {
  const { inner, closing } = unfinishedOf(outer);
  const close = lifetime.close.bind(lifetime);
  inner.add(lifetime);
  lifetime.close = () => {
    const closed = close();
    inner.delete(lifetime);
    if (lifetime.ended) return closed;
    holdUntilSettled(closing, closed);
    // A promise of its own, so that a failure which the caller ignores is still reported as unhandled.
    return closed.then();
  };
}
