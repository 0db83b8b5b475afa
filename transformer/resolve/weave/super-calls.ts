// A call through `super` has the layers of the method that it reaches. But where an override calls what it overrides,
// the two are one call of one method, and what the override has already put around it does not run again.
import type { BeanDefinition } from "../../model/beans.js";
import type { Method } from "../../model/declarations.js";
import type { Layer, WovenMethod } from "../../model/weave.js";

/** An override's own transaction or validation is that of the whole call; each advice counts by itself. */
function standsFor(outer: Layer, inner: Layer): boolean {
  return outer.role.name === inner.role.name && (!("aspect" in inner) || outer.location === inner.location);
}

/** Call it once every feature has added its layers. */
export function dropRepeatedLayers(bean: BeanDefinition): void {
  if (!bean.woven.some(({ method }) => method.superCall?.call.overrides)) return;
  const all = new Map(bean.woven.map((woven) => [woven, woven.layers]));

  /** Whether every way into the override that makes this call has passed such a layer. */
  function isInForce(layer: Layer, { name, productCase, superCall }: Method): boolean {
    if (!superCall?.call.overrides) return false;
    const namesakes = [...all.keys()].filter(
      ({ method }) => method.name === name && method.productCase === productCase,
    );
    const ways = namesakes.filter(({ method }) => method.owner === superCall.caller);
    // An override in between that has no layers only passes on the call of the bean's own method.
    const outer = ways.length > 0 ? ways : namesakes.filter(({ method }) => !method.superCall);
    const has = (way: WovenMethod): boolean =>
      all.get(way)!.some((each) => standsFor(each, layer)) || isInForce(layer, way.method);
    return outer.length > 0 && outer.every(has);
  }

  for (const [woven, layers] of all) woven.layers = layers.filter((layer) => !isInForce(layer, woven.method));
  bean.woven = bean.woven.filter(({ layers }) => layers.length > 0);
}
