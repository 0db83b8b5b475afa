// What `withContext` and `sharedContext` compile to.
import type { ContextOptions } from "../core/context.js";
import { HairspringError } from "../core/error.js";
import type { InjectedTest, SharedContext, TestOptions } from "../test/index.js";
import type { TransactionManager } from "../tx/contracts.js";
import type { Box, Context } from "./context.js";
import { abandon, start, type Wiring } from "./start.js";

/** The keys under which the context has what one test needs. */
interface Needs {
  readonly parameters: readonly number[];
  /** The last parameter is a rest parameter. */
  readonly rest?: boolean;
  /** Left out where the test never rolls back, so that it loads nothing of transactions. */
  readonly rollback?: readonly [manager: number, run: (manager: TransactionManager, work: () => unknown) => unknown];
}

type Options = ContextOptions & TestOptions;
type Call = [test: InjectedTest<unknown>] | [options: Options | undefined, test: InjectedTest<unknown>];

interface Shared extends SharedContext {
  readonly options: Options;
  started(): Promise<Context>;
}

function split(call: Call): [Options, InjectedTest<unknown>] {
  return call.length === 1 ? [{}, call[0]] : [call[0] ?? {}, call[1]];
}

async function take(context: Context, key: number): Promise<Box> {
  const getter = context.find(key);
  return getter.ready ? getter.ready() : [getter()];
}

async function run(context: Context, needs: Needs, rollsBack: unknown, test: InjectedTest<unknown>): Promise<unknown> {
  const beans: unknown[] = [];
  for (const key of needs.parameters) beans.push(...(await take(context, key)));
  if (needs.rest) beans.push(...(beans.pop() as unknown[]));
  if (!rollsBack) return test(...beans);
  if (!needs.rollback) {
    // Running it all the same would commit what the test writes.
    throw new HairspringError("not-compiled", "`rollback` is set, but the type of the options does not have it.");
  }
  const [key, runAndRollBack] = needs.rollback;
  const [manager] = await take(context, key);
  return runAndRollBack(manager as TransactionManager, () => test(...beans));
}

/** Gives the `withContext` of one test that has a context to itself. */
export function inOwnContext(needs: Needs): (wire: Wiring, ...call: Call) => Promise<unknown> {
  return async (wire, ...call) => {
    const [options, test] = split(call);
    const context = await start(wire, options);
    let result: unknown;
    try {
      result = await run(context, needs, options.rollback, test);
    } catch (error) {
      await abandon(context);
      throw error;
    }
    await context.close();
    return result;
  };
}

/** Gives the `withContext` of one test that shares its context. */
export function inSharedContext(needs: Needs): (shared: Shared, ...call: Call) => Promise<unknown> {
  return async (shared, ...call) => {
    const [options, test] = split(call);
    return run(await shared.started(), needs, options.rollback ?? shared.options.rollback, test);
  };
}

/** What `sharedContext` compiles to. A failed start is not tried again: each test gets its error. */
export function share(wire: Wiring, options: Options = {}): Shared {
  let starting: Promise<Context> | undefined;
  let closed = false;
  async function started(): Promise<Context> {
    if (closed) throw new HairspringError("context-closed", "The shared context is closed.");
    return (starting ??= start(wire, options));
  }
  async function close(): Promise<void> {
    closed = true;
    await (await starting?.catch(() => undefined))?.close();
  }
  return { options, started, close, [Symbol.asyncDispose]: close };
}
