// A development server runs a module again after an edit. The contexts of its last run would otherwise run on.
import type { ContextOptions } from "../core/context.js";
import type { Context } from "./context.js";
import { abandon, type Wiring } from "./start.js";

type Started = Context | Promise<Context>;

/** `start` or `startSync`. */
export type Starter = (wire: Wiring, options?: ContextOptions) => Started;

/** One call of `createContext` or `createContextSync` in the source. */
export interface Place {
  readonly file: string;
  /** Tells the file's calls apart, and the bundles that each have a copy of the file. */
  readonly call: string;
  /** Something that is new each time that the module runs. */
  readonly run: unknown;
  readonly isAsync: boolean;
}

interface Call {
  run: unknown;
  readonly earlierRuns: WeakSet<object>;
  /** What each start returned, with its context once that is ready. */
  readonly started: Map<Started, Context | undefined>;
}

interface FileState {
  version?: string;
  readonly calls: Map<string, Call>;
  readonly closing: Set<Promise<void>>;
}

const PATIENCE_SECONDS = 10;
const FILES = Symbol.for("hairspring.reloads");
const shared = globalThis as { [FILES]?: Map<string, FileState> };

function stateOf(file: string): FileState {
  // On `globalThis`, since this module may be run again too.
  const files = (shared[FILES] ??= new Map<string, FileState>());
  if (!files.has(file)) files.set(file, { calls: new Map(), closing: new Set() });
  return files.get(file)!;
}

/** The edit may be the one that mends a start or a close which never ends, so the wait has a limit. */
function close({ closing }: FileState, call: Call, started: Started): void {
  const context = call.started.get(started);
  call.started.delete(started);
  const closed = context ? abandon(context) : Promise.resolve(started).then(abandon, () => {});
  const waiting = new Promise<void>((resolve) => {
    const timer = setTimeout(() => {
      console.warn(`hairspring: The context from before the reload has not closed after ${PATIENCE_SECONDS} s.`);
      resolve();
    }, PATIENCE_SECONDS * 1000);
    void closed.then(() => (clearTimeout(timer), resolve()));
  });
  closing.add(waiting);
  void waiting.then(() => closing.delete(waiting));
}

function remember({ started }: Call, result: Started): Started {
  for (const [earlier, context] of started) if (context?.closed) started.delete(earlier);
  if (!(result instanceof Promise)) return (started.set(result, result), result);
  const ready: Started = result.then(
    (context) => (started.has(ready) && started.set(ready, context), context),
    (error: unknown) => {
      started.delete(ready);
      throw error;
    },
  );
  started.set(ready, undefined);
  return ready;
}

/**
 * Starts a context once those that the same call started in an earlier run of its module are closed. So one that the
 * program keeps across reloads, and does not start again, stays open.
 */
export function restarting(start: Starter, { file, call: name, run, isAsync }: Place): Starter {
  return (wire, options) => {
    const state = stateOf(file);
    const call = state.calls.get(name) ?? { run, earlierRuns: new WeakSet(), started: new Map() };
    state.calls.set(name, call);
    // A function from before the reload may still be called.
    if (call.run !== run && !call.earlierRuns.has(run as object)) {
      if (typeof call.run === "function") call.earlierRuns.add(call.run);
      call.run = run;
      for (const started of call.started.keys()) close(state, call, started);
    }
    const waits = isAsync && state.closing.size > 0;
    return remember(call, waits ? Promise.all(state.closing).then(() => start(wire, options)) : start(wire, options));
  };
}

/** After an edit to the code behind a file's contexts, closes and removes those that are properties of `globalThis`. */
export function releaseKept(file: string, version: string): void {
  const state = stateOf(file);
  if (state.version === version) return;
  state.version = version;
  for (const call of state.calls.values()) {
    for (const [started, context] of call.started) {
      const keys = Reflect.ownKeys(globalThis).filter((key) => {
        const value: unknown = Reflect.getOwnPropertyDescriptor(globalThis, key)!.value;
        return value !== undefined && (value === started || value === context);
      });
      if (keys.length > 0 && keys.every((key) => Reflect.deleteProperty(globalThis, key))) close(state, call, started);
    }
  }
}
