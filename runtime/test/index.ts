/// <reference lib="esnext.disposable" preserve="true" />
import type { ContextOptions } from "../core/context.js";
import { notCompiled } from "../core/error.js";
import type { Class } from "../core/markers.js";

/** A test whose parameters are injected as a constructor's are. Each needs a written type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a function with any parameters must fit
export type InjectedTest<R> = (...beans: any[]) => R;

/** How one test runs. */
export interface TestOptions {
  /** Runs the test in a transaction that is always rolled back. */
  rollback?: boolean;
  /** Names the `TransactionManager` bean for `rollback`, where there are several. */
  manager?: string;
}

/** One context for several tests. It starts when the first of them runs. */
export interface SharedContext extends AsyncDisposable {
  /** Closes the context, if it was started. It needs no `this`, so `after(shared.close)` works. */
  readonly close: () => Promise<void>;
}

/** The forms of `withContext`. */
export interface WithContext {
  <R>(config: Class | readonly Class[] | SharedContext, test: InjectedTest<R>): Promise<Awaited<R>>;
  <R>(
    config: Class | readonly Class[],
    options: ContextOptions & TestOptions,
    test: InjectedTest<R>,
  ): Promise<Awaited<R>>;
  <R>(shared: SharedContext, options: TestOptions, test: InjectedTest<R>): Promise<Awaited<R>>;
}

/**
 * Starts a context, calls `test` with the beans that its parameters ask for, and always closes the context.
 * Given a `SharedContext`, it uses that one and leaves it open.
 */
export const withContext: WithContext = () => {
  throw notCompiled("withContext");
};

/** Describes a context for several calls of `withContext`. Keep it in a `const`. `rollback` is each test's default. */
export const sharedContext: (
  config: Class | readonly Class[],
  options?: ContextOptions & TestOptions,
) => SharedContext = () => {
  throw notCompiled("sharedContext");
};
