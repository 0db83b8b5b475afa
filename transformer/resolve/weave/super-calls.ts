// A call through `super` has the layers of the method that it reaches, but for those that its caller has already put
// around it. So a caller that repeats a marker gets its advice, or its new transaction, once.
import type { BeanDefinition, Expression } from "../../model/beans.js";
import type { Method, SuperCall } from "../../model/declarations.js";
import { compareLocations } from "../../model/location.js";
import type { Layer } from "../../model/weave.js";

function areSame(a: readonly (Expression | undefined)[], b: readonly (Expression | undefined)[]): boolean {
  return a.length === b.length && a.every((each, index) => isSame(each, b[index]));
}

/** For values that annotations spell out. What cannot be compared counts as different. */
function isSame(a: Expression | undefined, b: Expression | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  if (a.kind === "literal" && b.kind === "literal") return a.value === b.value;
  if (a.kind === "bean" && b.kind === "bean") return a.bean === b.bean;
  if (a.kind === "reference" && b.kind === "reference")
    return compareLocations(a.reference.location, b.reference.location) === 0;
  if (a.kind === "array" && b.kind === "array") return areSame(a.elements, b.elements);
  if (a.kind !== "object" || b.kind !== "object") return false;
  const [own, others] = [new Map(a.entries), new Map(b.entries)];
  return own.size === others.size && [...own].every(([key, value]) => isSame(value, others.get(key)));
}

/** An enclosing layer's options, without the `name` of its method. */
function settingsIn(value: Expression): Expression {
  return value.kind === "object" ? { ...value, entries: value.entries.filter(([key]) => key !== "name") } : value;
}

/** An override's own transaction or validation is that of the whole call. Another caller's has to say the same. */
function standsFor(outer: Layer, inner: Layer, { overrides }: SuperCall): boolean {
  if (outer.role.name !== inner.role.name) return false;
  if ("aspect" in inner && "aspect" in outer)
    return outer.location === inner.location && (overrides || isSame(outer.annotation, inner.annotation));
  if (overrides) return true;
  // A layer that sees the arguments has different ones to see.
  if (outer.kind !== "enclose" || inner.kind !== "enclose" || inner.seesCall || inner.unbound) return false;
  return isSame(outer.on, inner.on) && areSame(outer.arguments.map(settingsIn), inner.arguments.map(settingsIn));
}

/** Call it once every feature has added its layers. */
export function dropRepeatedLayers(bean: BeanDefinition): void {
  if (!bean.woven.some(({ method }) => method.superCall)) return;
  const all = new Map(bean.woven.map((woven) => [woven, woven.layers]));

  /** Whether every way into the member that makes this call has passed a layer that `counts`. */
  function isInForce(counts: (outer: Layer) => boolean, { productCase, superCall }: Method): boolean {
    if (!superCall) return false;
    const { call, caller } = superCall;
    const name = call.overrides ? call.name : call.from;
    const namesakes = [...all.keys()].filter(
      ({ method }) => method.name === name && method.productCase === productCase,
    );
    const ways = namesakes.filter(({ method }) => method.owner === caller);
    // An override in between that has no layers only passes on the call of the bean's own method.
    const outer = ways.length > 0 ? ways : namesakes.filter(({ method }) => !method.superCall);
    return outer.length > 0 && outer.every((way) => all.get(way)!.some(counts) || isInForce(counts, way.method));
  }

  for (const [woven, layers] of all) {
    const { superCall } = woven.method;
    if (!superCall) continue;
    woven.layers = layers.filter(
      (layer) => !isInForce((outer) => standsFor(outer, layer, superCall.call), woven.method),
    );
  }
  bean.woven = bean.woven.filter(({ layers }) => layers.length > 0);
}
