import { currentFrame, runInFrame } from "../core/ambient-scope.js";
import { HairspringError } from "../core/error.js";
import type { Context, Key } from "./context.js";
import { closeBefore } from "./drain.js";
import { Lifetime } from "./lifetime.js";
import { getAsync } from "./lookups.js";

type Supplied = Record<string, unknown> | undefined;

/** An open scope. Opening one costs the same whatever the size of the application. */
export class Scope extends Lifetime {
  /** By the getter that made them. */
  readonly instances = new Map<unknown, unknown>();
  private attached = false;

  constructor(
    readonly context: Context,
    readonly outer: Scope | undefined,
    readonly name: string,
    readonly supplied: Supplied,
  ) {
    super();
    if (name === "singleton" || name === "prototype") {
      throw new HairspringError("invalid-scope", `"${name}" is no scope that can be opened. Choose another name.`);
    }
    this.assertOpen();
  }

  /** Only a scope with something to end is remembered, so that one which is never closed leaks nothing. */
  attach(): void {
    if (this.attached || this.closed) return;
    this.attached = true;
    this.outer?.attach();
    closeBefore(this.outer ?? this.context, this);
  }

  override onClose(...steps: (() => unknown)[]): void {
    this.attach();
    super.onClose(...steps);
  }

  override assertOpen(): void {
    (this.outer ?? this.context).assertOpen();
    if (this.closed) throw new HairspringError("scope-inactive", `This "${this.name}" scope is closed.`);
  }

  get(key: Key, name?: string): unknown {
    this.assertOpen();
    return this.context.find(key, name)(this);
  }

  async getAsync(key: Key, name?: string): Promise<unknown> {
    this.assertOpen();
    return getAsync(this.context, this, key, name);
  }

  getAll(key: Key): unknown[] {
    this.assertOpen();
    return this.context
      .findAll(key)
      .map((getter) => getter(this))
      .filter((bean) => bean != null);
  }

  openScope(name: string, beans?: Supplied): Scope {
    return new Scope(this.context, this, name, beans);
  }

  run<R>(work: () => R): R {
    this.assertOpen();
    return runInFrame({ scope: this, outer: currentFrame() }, work);
  }
}

export function enableScopes(context: Context): void {
  Object.assign(context, { openScope: (name: string, beans?: Supplied) => new Scope(context, undefined, name, beans) });
}

function rootOf(context: Context): Context {
  return context.parent ? rootOf(context.parent) : context;
}

/** The innermost running scope of this context's family. */
export function ambientScope(context: Context): Scope | undefined {
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    const scope = frame.scope as Scope;
    if (rootOf(scope.context) === rootOf(context)) return scope;
  }
  return undefined;
}

/** Calls a `@Bean` method in its scope, so that the `@Bean` methods which it calls find theirs. */
export function callInScope(scope: Scope | undefined): (target: never, name: string, ...given: unknown[]) => unknown {
  return (target: Record<string, (...given: unknown[]) => unknown>, name, ...given) => {
    const call = (): unknown => target[name]!(...given);
    return scope ? scope.run(call) : call();
  };
}
