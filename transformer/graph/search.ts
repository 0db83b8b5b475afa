// Finds what a user means by a bean's name, its class, or `Class.method`.
import { didYouMean } from "../diagnostics/near.js";
import type { Graph, GraphBean, LeftOut } from "./data.js";
import { Relations } from "./relations.js";

export function namesOf(bean: GraphBean | LeftOut): string[] {
  const own = "id" in bean ? [bean.id, ...bean.aliases] : [];
  return [bean.name, ...own, bean.type, bean.type.replace(/<.*/s, "")];
}

/** Those with that name or class; failing that, those that are injected as that type. */
export function beansCalled(relations: Relations, name: string): GraphBean[] {
  const named = relations.context.beans.filter((bean) => namesOf(bean).includes(name));
  if (named.length > 0) return named;
  const needs = relations.requests().flatMap(({ need }) => (need.type === name ? [need] : []));
  const ids = new Set(needs.flatMap(({ beans, losers }) => [...beans, ...losers.map(({ bean }) => bean)]));
  return relations.context.beans.filter(({ id }) => ids.has(id));
}

export function noSuchBean(graph: Graph, name: string): string {
  const known = graph.contexts.flatMap(({ beans, leftOut }) => [...beans, ...leftOut].flatMap(namesOf));
  const hint =
    didYouMean(name, known) ??
    didYouMean(methodCalled(name)?.owner ?? name, known) ??
    "Is it annotated, and scanned or imported? See: hairspring graph";
  return `No context has a bean called ${JSON.stringify(name)}. ${hint}`;
}

/** `Class.method` or `bean.method()`, in its parts. */
export function methodCalled(subject: string): { owner: string; name: string } | undefined {
  return /^(?<owner>.+)\.(?<name>.+?)(?:\(\))?$/s.exec(subject)?.groups as ReturnType<typeof methodCalled>;
}

export function noSuchSubject(graph: Graph, subject: string): string {
  const { owner = subject, name } = methodCalled(subject) ?? {};
  const beans = graph.contexts.flatMap((context) => beansCalled(new Relations(context), owner));
  if (name === undefined || beans.length === 0) return noSuchBean(graph, subject);
  const woven = beans.flatMap(({ methods }) => methods.map((method) => method.name));
  return `${owner} has no method ${JSON.stringify(name)}. ${didYouMean(name, woven) ?? ""}`.trim();
}

/** The part of the graph that a bean needs, however indirectly. Contexts without that bean are dropped. */
export function narrowedTo(graph: Graph, name: string): Graph {
  const contexts = graph.contexts.flatMap((context) => {
    const relations = new Relations(context);
    const kept = relations.reach(beansCalled(relations, name), "needs");
    const beans = context.beans.filter((bean) => kept.has(bean));
    return beans.length > 0 ? [{ ...context, beans, lookups: [], leftOut: [] }] : [];
  });
  return { ...graph, contexts };
}
