// What runs around a bean's methods, as ordered layers. A layer's kind says how it is called, and its role what it is for.
// Beans hold layers and expressions hold beans, so the shapes here take the type of their values as a parameter.
import type { Method } from "./declarations.js";
import type { Location } from "./location.js";

/** What a parameter of advice gets. A negative `argument` counts from the end of the call's. */
export type Passed = "join-point" | "outcome" | "target" | { readonly argument: number };

export type AdviceKind = "around" | "before" | "after" | "after-returning" | "after-throwing";

/** A method of a bean that the layers of other beans call. */
export interface Advice {
  readonly method: Method;
  readonly location: Location;
}

/** What a layer is for. Each feature that adds layers has its own. */
export interface LayerRole {
  /** The layer's `kind` in the graph. */
  readonly name: string;
  /** Among layers of one `order`, lower is further out. */
  readonly rank: number;
  /** What `why` says that an enclosing layer does on the way in and on the way out. */
  readonly remarks?: readonly [entering: string, leaving: string];
}

interface LayerBase {
  readonly role: LayerRole;
  /** For the graph and for messages: `@Before Log.entering`, `@Transactional`. */
  readonly label: string;
  readonly location: Location;
  /** Lower is further out. Layers without one come last, and `-Infinity` is outside all advice. */
  readonly order: number | undefined;
}

/** Calls a method of an aspect. */
export interface AdviceLayerOf<Value> extends LayerBase {
  readonly kind: AdviceKind;
  readonly aspect: Value;
  readonly advice: Method;
  /** What each of the advice's parameters gets. The outcome is the result or the error. */
  readonly passes: readonly Passed[];
  /** The advice returns a promise, which the call waits for. */
  readonly awaited: boolean;
  /** The value of `JoinPoint.annotation`. */
  readonly annotation: Value | undefined;
  /** After-throwing advice runs only for instances of these classes; with none, for everything. */
  readonly errorClasses: readonly Value[];
}

/** `on[name](...arguments, () => inner)`. `on` is a bean, or an injection; `arguments` are made once, not at each call. */
export interface EnclosingLayerOf<Value> extends LayerBase {
  readonly kind: "enclose";
  readonly on: Value;
  readonly name: string;
  readonly arguments: readonly Value[];
  /** The call's own arguments follow the function: `on[name](...arguments, () => inner, ...given)`. */
  readonly seesCall?: boolean;
  /** It makes the inner call itself, so no closure is made: `on[name](...arguments, inner, bean, ...given)`. */
  readonly unbound?: boolean;
}

/**
 * Functions that throw to refuse a call; each is made once. Where the method returns a promise, the call rejects
 * instead, and `result` gets the settled value.
 */
export interface CheckLayerOf<Value> extends LayerBase {
  readonly kind: "check";
  /** Called with the method's arguments, before the layers within. */
  readonly arguments: Value | undefined;
  /** Called with the result. What it returns is ignored. */
  readonly result: Value | undefined;
}

export type LayerOf<Value> = AdviceLayerOf<Value> | EnclosingLayerOf<Value> | CheckLayerOf<Value>;

export interface WovenMethodOf<Value> {
  /** The one whose body runs, which may be inherited; for a product typed by an interface, the interface's. */
  readonly method: Method;
  /** Typed `PromiseLike`, for this bean's type arguments. */
  readonly returnsPromise: boolean;
  /** Outermost first. */
  layers: LayerOf<Value>[];
}
