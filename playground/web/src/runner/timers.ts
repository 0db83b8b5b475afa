type Start = (handler: (...values: unknown[]) => void, delay?: number, ...values: unknown[]) => number;

/** Watches the program's timers, and returns a function that calls back once none is pending. */
export function trackTimers(): (then: () => void) => void {
  const native = globalThis as unknown as { setTimeout: Start; setInterval: Start; clearTimeout(id: number): void };
  const { setTimeout, setInterval, clearTimeout } = native;
  const pending = new Set<number>();

  function tracked(start: Start, repeats: boolean): Start {
    return (handler, delay, ...values) => {
      const id = start(() => {
        if (!repeats) pending.delete(id);
        handler(...values);
      }, delay);
      pending.add(id);
      return id;
    };
  }
  function clear(id: number): void {
    pending.delete(id);
    clearTimeout(id);
  }
  Object.assign(globalThis, {
    setTimeout: tracked(setTimeout, false),
    setInterval: tracked(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return function whenIdle(then) {
    setTimeout(() => (pending.size === 0 ? then() : whenIdle(then)), 5);
  };
}
