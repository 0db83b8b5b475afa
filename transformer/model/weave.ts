// Puts layers around a bean's methods.
import type { BeanDefinition, Expression } from "./beans.js";
import type { Method } from "./declarations.js";
import type { AdviceLayerOf, CheckLayerOf, EnclosingLayerOf, LayerOf, WovenMethodOf } from "./layers.js";

export type AdviceLayer = AdviceLayerOf<Expression>;
export type EnclosingLayer = EnclosingLayerOf<Expression>;
export type CheckLayer = CheckLayerOf<Expression>;
export type Layer = LayerOf<Expression>;
export type WovenMethod = WovenMethodOf<Expression>;

function isOutside(layer: Layer, other: Layer): boolean {
  const [order, otherOrder] = [layer.order ?? Infinity, other.order ?? Infinity];
  return order === otherOrder ? layer.role.rank < other.role.rank : order < otherOrder;
}

function isSameTarget(a: Method, b: Method): boolean {
  return a.name === b.name && a.productCase === b.productCase && a.superCall?.call === b.superCall?.call;
}

/** The layers that a bean's method has so far. */
export function layersOf(bean: BeanDefinition, method: Method): readonly Layer[] {
  return bean.woven.find((known) => isSameTarget(known.method, method))?.layers ?? [];
}

/** Puts a layer in its place around a bean's method, inside those of the same order that are already there. */
export function addLayer(bean: BeanDefinition, target: Omit<WovenMethod, "layers">, layer: Layer): void {
  const { method, returnsPromise } = target;
  let woven = bean.woven.find((known) => isSameTarget(known.method, method));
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
