// What runs around a bean's methods: advice, transactions and validation, as ordered layers.
import type { BeanDefinition, Expression } from "./beans.js";
import type { Method, TypeDeclaration } from "./declarations.js";
import type { Location } from "./location.js";

export type AdviceKind = "around" | "before" | "after" | "after-returning" | "after-throwing";

interface LayerBase {
  /** For the graph and for messages: `@Before Log.entering`, `@Transactional`. */
  readonly label: string;
  readonly location: Location;
  /** Lower is further out. Layers without one come last: advice, then checks, then what encloses. */
  readonly order: number | undefined;
}

/** Calls a method of an aspect. */
export interface AdviceLayer extends LayerBase {
  readonly kind: AdviceKind;
  readonly aspect: Expression;
  readonly advice: Method;
  /** What each of the advice's parameters gets. The outcome is the result or the error. */
  readonly passes: readonly ("join-point" | "outcome")[];
  /** The advice returns a promise, which the call waits for. */
  readonly awaited: boolean;
  /** The value of `JoinPoint.annotation`. */
  readonly annotation: Expression | undefined;
  /** After-throwing advice runs only for instances of these classes; with none, for everything. */
  readonly errorClasses: readonly Expression[];
}

/** `on[name](...arguments, () => inner)`. `on` is a bean, or an injection; `arguments` are made once, not at each call. */
export interface EnclosingLayer extends LayerBase {
  readonly kind: "enclose";
  readonly on: Expression;
  readonly name: string;
  readonly arguments: readonly Expression[];
}

/**
 * Functions that throw to refuse a call; each is made once. Where the method returns a promise, the call rejects
 * instead, and `result` gets the settled value.
 */
export interface CheckLayer extends LayerBase {
  readonly kind: "check";
  /** Called with the method's arguments, before the layers within. */
  readonly arguments: Expression | undefined;
  /** Called with the result. What it returns is ignored. */
  readonly result: Expression | undefined;
}

export type Layer = AdviceLayer | EnclosingLayer | CheckLayer;

export interface WovenMethod {
  /** The one whose body runs, which may be inherited; for a product typed by an interface, the interface's. */
  readonly method: Method;
  /** Typed `PromiseLike`, for this bean's type arguments. */
  readonly returnsPromise: boolean;
  /** Outermost first. */
  layers: Layer[];
}

/** The text of a pointcut, and what gives its names a meaning. */
export interface PointcutSource {
  readonly text: string;
  /** Where `text.slice(start, end)` is written. */
  locate(start: number, end: number): Location;
  /** The TypeScript file whose imports and declarations may be named bare. */
  readonly file: string | undefined;
  /** The class whose `@Pointcut` methods may be named bare. */
  readonly owner: TypeDeclaration | undefined;
  /** Further named pointcuts, such as those of an XML file. */
  readonly named?: ReadonlyMap<string, PointcutSource>;
}

/** Advice that a bean gives, by an annotation or by XML. A bean that gives any is an aspect, and is not advised. */
export interface AdviceDefinition {
  readonly kind: AdviceKind;
  readonly method: Method;
  readonly pointcut: PointcutSource;
  /** `undefined` takes the bean's. */
  readonly order: number | undefined;
  readonly location: Location;
}

function stageOf(layer: Layer): number {
  return layer.kind === "enclose" ? 2 : layer.kind === "check" ? 1 : 0;
}

function isOutside(layer: Layer, other: Layer): boolean {
  const [order, otherOrder] = [layer.order ?? Infinity, other.order ?? Infinity];
  return order === otherOrder ? stageOf(layer) < stageOf(other) : order < otherOrder;
}

/** Puts a layer in its place around a bean's method, inside those of the same order that are already there. */
export function addLayer(bean: BeanDefinition, target: Omit<WovenMethod, "layers">, layer: Layer): void {
  const { method, returnsPromise } = target;
  let woven = bean.woven.find((known) => known.method.name === method.name);
  if (!woven) bean.woven.push((woven = { method, returnsPromise, layers: [] }));
  woven.layers.splice(woven.layers.findLastIndex((other) => !isOutside(layer, other)) + 1, 0, layer);
}

/** A copy of a layer with each of its expressions replaced. */
export function mapLayer(layer: Layer, map: (expression: Expression) => Expression): Layer {
  switch (layer.kind) {
    case "enclose":
      return { ...layer, on: map(layer.on), arguments: layer.arguments.map((argument) => map(argument)) };
    case "check":
      return {
        ...layer,
        arguments: layer.arguments && map(layer.arguments),
        result: layer.result && map(layer.result),
      };
    default:
      return { ...layer, aspect: map(layer.aspect) };
  }
}
