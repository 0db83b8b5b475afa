// A factory may give an object that is a bean already. That object is still injected, woven, started, told of an event
// and stopped once. Where the factory gives nothing but one of its parameters, the build leaves out what the other bean
// does. Elsewhere it marks the beans that may turn out to be one object, and the run compares them.
import type { BeanDefinition, Expression, MemberInjection } from "../../model/beans.js";
import { lineageOf, supertypesOf } from "../../model/classes.js";
import { walk } from "../../model/expressions.js";
import { addTo } from "../../model/groups.js";
import { propertyNameOf } from "../../model/hooks.js";
import type { Listener } from "../../model/plan.js";
import { typesOf } from "../../model/products.js";
import { unionMembers } from "../../model/types.js";
import type { Layer, WovenMethod } from "../../model/weave.js";
import type { Draft } from "../draft.js";
import { hasOwnSteps } from "./lifecycle.js";

/** The bean that a parameter gets, unless it gets a collection, a provider or a value. */
function beanIn(argument: Expression | undefined): BeanDefinition | undefined {
  const found: BeanDefinition[] = [];
  let isPlain = true;
  if (argument) {
    walk(argument, (part) => {
      if (part.kind === "bean") found.push(part.bean);
      if (["array", "object", "deferred", "spread", "member", "new"].includes(part.kind)) isPlain = false;
    });
  }
  const [only, other] = found;
  const isUsers = only?.role !== "infrastructure" || only.creation.kind === "inherited";
  return isPlain && !other && isUsers ? only : undefined;
}

/** The beans that a bean surely is, nearest first. */
function originalsOf(bean: BeanDefinition): BeanDefinition[] {
  const chain = [bean];
  for (const { creation, product } of chain) {
    const [index, other] = product?.handsOn ?? [];
    const source = creation.kind === "method" && other === undefined && beanIn(creation.arguments[index ?? -1]);
    if (source && !chain.includes(source)) chain.push(source);
  }
  return chain.slice(1);
}

function hasLayer(bean: BeanDefinition, { method }: WovenMethod, layer: Layer): boolean {
  return bean.woven.some(
    (own) =>
      propertyNameOf(own.method) === propertyNameOf(method) &&
      own.layers.some(({ role, label }) => role.name === layer.role.name && label === layer.label),
  );
}

function leaveToOriginals({ listeners }: Draft, bean: BeanDefinition, originals: readonly BeanDefinition[]): void {
  const isDone = (test: (original: BeanDefinition) => boolean): boolean =>
    originals.some((original) => original.creation.kind === "inherited" || test(original));
  const isSame = (a: MemberInjection, b: MemberInjection): boolean =>
    a.kind !== "apply" && b.kind !== "apply" && a.name === b.name;
  // A prototype's listener is a new instance for each event, and so not the one that this bean keeps.
  const listens = (original: BeanDefinition, { method }: Listener): boolean =>
    (original.scope !== "prototype" || bean.scope === "prototype") &&
    listeners.some((each) => each.bean === original && each.method.name === method.name);
  bean.handedOn = originals;
  bean.injections = bean.injections.filter(
    (member) => member.byDefinition || !isDone(({ injections }) => injections.some((own) => isSame(own, member))),
  );
  const kept = listeners.filter((each) => each.bean !== bean || !isDone((original) => listens(original, each)));
  listeners.splice(0, Infinity, ...kept);
  bean.woven = bean.woven.flatMap((woven) => {
    const layers = woven.layers.filter((layer) => !isDone((original) => hasLayer(original, woven, layer)));
    return layers.length > 0 ? [{ ...woven, layers }] : [];
  });
}

/** Call it once the beans have their layers and listeners. */
export function shareProducts(draft: Draft): void {
  const declared = draft.beans.filter(({ role }) => role === "declared");
  const products = declared.filter(({ product }) => product?.mayExist);
  for (const bean of products) {
    const originals = originalsOf(bean);
    if (originals.length > 0) leaveToOriginals(draft, bean, originals);
  }
  const listening = new Set(draft.listeners.map(({ bean }) => bean));
  const hasWork = (bean: BeanDefinition): boolean =>
    bean.injections.length + bean.woven.length > 0 || listening.has(bean) || hasOwnSteps(bean);
  const doubtful = products.filter((bean) => !bean.handedOn && hasWork(bean));
  if (doubtful.length === 0) return;

  const byKey = new Map<string, BeanDefinition[]>();
  for (const bean of declared) {
    for (const { declaration } of typesOf(bean).flatMap(supertypesOf)) addTo(byKey, declaration.key, bean);
  }
  for (const bean of doubtful) {
    const keys = typesOf(bean)
      .flatMap(unionMembers)
      .flatMap((type) => lineageOf(type)[0]?.declaration.key ?? []);
    const others = keys.flatMap((key) => byKey.get(key) ?? []).filter((other) => other !== bean && hasWork(other));
    if (others.length === 0) continue;
    // A layer that only this bean has cannot be added to an object that is woven already: the start then says so.
    const hasAllLayers = (other: BeanDefinition): boolean =>
      bean.woven.every(
        (woven) => !isPossibleFor(other, woven) || woven.layers.every((layer) => hasLayer(other, woven, layer)),
      );
    const woven = others.filter((other) => other.woven.length > 0);
    bean.shared = { layers: woven.length > 0 && woven.every(hasAllLayers) };
    for (const other of others) other.shared ??= { layers: false };
  }
}

/** Whether the class that a product's method belongs to is one that the other bean may have. */
function isPossibleFor(other: BeanDefinition, { method }: WovenMethod): boolean {
  const key = method.productCase?.made?.declaration.key;
  return !key || typesOf(other).some((type) => supertypesOf(type).some(({ declaration }) => declaration.key === key));
}
