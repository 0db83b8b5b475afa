/// <reference lib="esnext.disposable" preserve="true" />
import { notCompiled } from "./error.js";
import type { Class } from "./markers.js";

/** The second argument of `createContext`. */
export interface ContextOptions {
  /** Ready-made beans by name. One replaces the declared bean of that name, and is never initialised or destroyed. */
  beans?: Record<string, unknown>;
  /** Property values, which win over the environment and every `@PropertySource`. A Worker's `env` will do. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` admits an interface, such as `Env`.
  properties?: Record<string, any>;
  /** The active profiles: literals, or values whose type is a union of literals. */
  profiles?: readonly string[];
  /** The context that supplies what this one lacks. */
  parent?: ApplicationContext;
}

/** Finds beans. Where the compiler can tell which context is meant, each lookup is checked by the build. */
export interface BeanFactory extends AsyncDisposable {
  /** The one bean of a class, or the one of that class with this name. */
  get<T>(type: Class<T>, name?: string): T;
  /** The one bean of type `T`, which may be an interface, or the bean with this name. */
  get<T>(name?: string): T;
  /** As `get`, and waits for a bean that is made asynchronously. */
  getAsync<T>(type: Class<T>, name?: string): Promise<T>;
  /** As `get`, and waits for a bean that is made asynchronously. */
  getAsync<T>(name?: string): Promise<T>;
  /** Every bean of a class or of type `T`, by `@Order` and then declaration order. */
  getAll<T>(type?: Class<T>): T[];
  /** Opens a scope, such as "request", in which `beans` can be injected. Close it when its work is done. */
  openScope(name: string, beans?: Record<string, unknown>): BeanScope;
  /** Destroys the beans, dependants first. Rejects with an `AggregateError` if any of them threw. */
  close(): Promise<void>;
}

/** An open scope, which holds one instance of each bean of that scope. */
export interface BeanScope extends BeanFactory {
  /** Makes this the scope that Providers see during `work`: across `await` in Node, until it returns in a browser. */
  run<R>(work: () => R): R;
}

declare const root: unique symbol;

/** A started application. */
export interface ApplicationContext<Config = unknown> extends BeanFactory {
  /** Types only: ties a context to its root class. */
  readonly [root]?: Config;
  /** Whether `get(name)` would find a bean. */
  has(name: string): boolean;
  /** The names of this context's own beans, in declaration order. */
  beanNames(): string[];
  /** Adds a singleton that `get(name)` or `get(Class, name)` makes on first need. It is never injected. */
  register(name: string, create: () => unknown): void;
}

/**
 * Starts a context from a class or a list of classes; with neither, from the beans in the calling file's folder.
 * The compiler replaces the call with the wiring.
 */
export const createContext: <C = unknown>(
  config?: Class<C> | readonly Class[],
  options?: ContextOptions,
) => Promise<ApplicationContext<C>> = () => {
  throw notCompiled("createContext");
};

/** As `createContext`, for a context in which nothing is made asynchronously. */
export const createContextSync: <C = unknown>(
  config?: Class<C> | readonly Class[],
  options?: ContextOptions,
) => ApplicationContext<C> = () => {
  throw notCompiled("createContextSync");
};
