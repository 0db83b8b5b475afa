// Puts layers around a bean's methods.
import type { BeanDefinition, Expression } from "./beans.js";
import type { AdviceLayerOf, CheckLayerOf, EnclosingLayerOf, LayerOf, LayerRole, WovenMethodOf } from "./layers.js";

export type AdviceLayer = AdviceLayerOf<Expression>;
export type EnclosingLayer = EnclosingLayerOf<Expression>;
export type CheckLayer = CheckLayerOf<Expression>;
export type Layer = LayerOf<Expression>;
export type WovenMethod = WovenMethodOf<Expression>;

function isOutside(layer: Layer, other: Layer): boolean {
  const [order, otherOrder] = [layer.order ?? Infinity, other.order ?? Infinity];
  return order === otherOrder ? layer.role.rank < other.role.rank : order < otherOrder;
}

/** Puts a layer in its place around a bean's method, inside those of the same order that are already there. */
export function addLayer(bean: BeanDefinition, target: Omit<WovenMethod, "layers">, layer: Layer): void {
  const { method, returnsPromise } = target;
  let woven = bean.woven.find((known) => known.method.name === method.name);
  if (!woven) bean.woven.push((woven = { method, returnsPromise, layers: [] }));
  woven.layers.splice(woven.layers.findLastIndex((other) => !isOutside(layer, other)) + 1, 0, layer);
}

/** The names of a bean's methods that have a layer in this role. */
export function methodsWith(bean: BeanDefinition, role: LayerRole): string[] {
  return bean.woven
    .filter(({ layers }) => layers.some((layer) => layer.role === role))
    .map(({ method }) => method.name);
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
