// Where a decorator replaces a method, there is a hook on either side of it: layers belong outside the decorator, but it
// may also hand out what it was given. So the outer hook issues a pass for its call, and an inner hook that finds a free
// pass lets the call through. One that finds none was reached by another road, and runs the layers itself.
import type { Layers } from "./hooks.js";
import type { Method } from "./weaving.js";

interface Pass {
  /** That of the hook that issued it. */
  readonly depth: number;
  /** While the inner call runs. It is then free again, for a decorator that retries. */
  taken: boolean;
  used: boolean;
  /** The decorator has returned without a call, and may make it later. */
  postponed: boolean;
}

/** `end` gets the result once it has settled, or `null` after a failure. */
function whileRunning(call: () => unknown, end: (result: unknown) => void): unknown {
  let result: unknown = null;
  try {
    result = call();
  } finally {
    if (!(result instanceof Promise)) end(result);
  }
  if (!(result instanceof Promise)) return result;
  // A handler on the promise itself would hide a rejection that nobody handles.
  const watched = result.finally(() => end(null));
  return Object.assign(watched, Object.fromEntries(Object.entries(result)));
}

/** What a decorator gives that debounces its method, or that is a generator. */
function promisesLaterCall(result: unknown): boolean {
  return result === undefined || typeof (result as Partial<Iterator<unknown>> | null)?.next === "function";
}

/** The layers of one member, which run once for a call however many of its hooks that passes. */
export function oncePerCall(wrap: (original: Method) => Method): Layers {
  const passes = new WeakMap<object, Set<Pass>>();
  const made = new WeakMap<Method, Method>();

  function issuing(original: Method, depth: number): Method {
    return function (this: object, ...given) {
      const open = passes.get(this) ?? new Set();
      const pass: Pass = { depth, taken: false, used: false, postponed: false };
      for (const earlier of open) if (earlier.postponed) open.delete(earlier);
      passes.set(this, open.add(pass));
      return whileRunning(
        () => original.apply(this, given),
        (result) => (pass.postponed = !pass.used && promisesLaterCall(result)) || open.delete(pass),
      );
    };
  }

  function make(original: Method, depth: number): Method {
    const within = depth > 0 ? issuing(original, depth) : original;
    const layered = wrap(within);
    return function (this: object, ...given) {
      const open = passes.get(this);
      const pass = open && [...open].findLast((each) => each.depth > depth && !each.taken);
      if (!pass) return layered.apply(this, given);
      pass.taken = pass.used = true;
      if (pass.postponed) open.delete(pass);
      return whileRunning(
        () => within.apply(this, given),
        () => (pass.taken = false),
      );
    };
  }

  return (original, depth) => {
    let layered = made.get(original);
    if (!layered) made.set(original, (layered = make(original, depth)));
    return layered;
  };
}
