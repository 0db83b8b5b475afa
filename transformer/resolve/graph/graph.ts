// The whole graph: what beans ask for, and what aspects, listeners, post-processors and configurations imply.
import type { BeanDefinition } from "../../model/beans.js";
import type { Edge, Override, PostProcessor } from "../../model/plan.js";
import { postProcessorOf } from "../beans/lifecycle.js";
import type { SelfCalls } from "../beans/self-calls.js";
import type { Draft } from "../draft.js";
import { inOrder } from "../matching/wrappers.js";
import { componentsOf, numbered, reachable } from "./components.js";
import { along, edgesOf, isHard, putsInOrder } from "./edges.js";
import { fieldOrderOf } from "./field-order.js";

type MutableEdges = Map<BeanDefinition, Edge[]>;

export interface Graph {
  readonly edges: ReadonlyMap<BeanDefinition, readonly Edge[]>;
  readonly overrides: ReadonlyMap<BeanDefinition, readonly Override[]>;
  readonly processors: ReadonlyMap<BeanDefinition, readonly PostProcessor[]>;
  /** The beans that start before the others, in their order. */
  readonly leading: readonly BeanDefinition[];
  readonly earlyAspects: ReadonlySet<BeanDefinition>;
  /** For a factory method's bean, those in the fields that the method reads. */
  readonly fieldOrder: ReadonlyMap<BeanDefinition, readonly BeanDefinition[]>;
}

/** Gives the loose edges of one use a firmer kind, unless that closes a cycle. Returns the targets left loose. */
function promote(
  edges: MutableEdges,
  use: Edge["use"],
  kind: Edge["kind"],
  counts: (edge: Edge) => boolean,
): Set<BeanDefinition> {
  const isSoft = (edge: Edge): boolean => edge.use === use && edge.kind === "loose";
  const holders = [...edges.keys()].filter((bean) => edges.get(bean)!.some(isSoft));
  const component = numbered(
    componentsOf(
      holders,
      along(edges, (edge) => isSoft(edge) || counts(edge)),
    ),
  );
  const loose = new Set<BeanDefinition>();
  for (const holder of holders) {
    const promoted = edges.get(holder)!.map((edge) => {
      if (!isSoft(edge)) return edge;
      if (component.get(edge.target) !== component.get(holder)) return { ...edge, kind };
      loose.add(edge.target);
      return edge;
    });
    edges.set(holder, promoted);
  }
  return loose;
}

/** Makes every bean that `leaders` do not need wait for them, and returns those beans. */
function putFirst(
  edges: MutableEdges,
  leaders: readonly BeanDefinition[],
  exempt: Set<BeanDefinition>,
): BeanDefinition[] {
  if (leaders.length === 0) return [];
  const needed = reachable([...leaders, ...exempt], along(edges, isHard));
  const followers = [...edges.keys()].filter((bean) => !needed.has(bean) && bean.role === "declared");
  for (const bean of needed) {
    exempt.add(bean);
    const loosened = (edge: Edge): Edge =>
      edge.kind === "provider" && !needed.has(edge.target) ? { ...edge, kind: "loose" } : edge;
    edges.set(bean, edges.get(bean)!.map(loosened));
  }
  for (const bean of followers) {
    const label = bean.name;
    const implied = leaders.map((target): Edge => ({
      target,
      kind: "constructor",
      use: "implied",
      label,
      location: bean.location,
    }));
    edges.get(bean)!.unshift(...implied);
  }
  return followers;
}

/** A configuration answers the `@Bean` methods that it calls; one that others can reach answers them all. */
function chooseOverrides(
  edges: MutableEdges,
  selfCalls: SelfCalls,
  lookedUp: ReadonlySet<BeanDefinition>,
): Map<BeanDefinition, Override[]> {
  const injected = new Set(selfCalls.escaping);
  for (const [{ creation }, own] of selfCalls.candidates.size > 0 ? edges : []) {
    const targets = own.filter((edge) => edge.use === "value").map((edge) => edge.target);
    // The first is the configuration whose method makes the bean.
    for (const target of targets.slice(creation.kind === "method" && creation.on.kind === "bean" ? 1 : 0))
      injected.add(target);
  }
  const overrides = new Map<BeanDefinition, Override[]>();
  for (const [config, candidates] of selfCalls.candidates) {
    const isReached = injected.has(config) || lookedUp.has(config);
    overrides.set(
      config,
      candidates.filter(({ bean }) => isReached || selfCalls.called.has(bean)),
    );
    for (const { bean: target, method } of isReached ? candidates : []) {
      const use = injected.has(config) ? "call" : "override";
      edges.get(config)!.push({ target, kind: "loose", use, label: config.name, location: method.location });
    }
  }
  return overrides;
}

export function graphOf(draft: Draft, selfCalls: SelfCalls, lookedUp: ReadonlySet<BeanDefinition>): Graph {
  const { beans, listeners } = draft;
  const edges = new Map(
    beans.map((bean) => [bean, [...edgesOf(bean, listeners), ...(selfCalls.edges.get(bean) ?? [])]]),
  );
  const overrides = chooseOverrides(edges, selfCalls, lookedUp);
  const earlyAspects = promote(edges, "aspect", "member", isHard);

  const first = beans.filter((bean) => bean.first);
  const all = inOrder(beans).flatMap((bean) => postProcessorOf(bean) ?? []);
  const exempt = new Set<BeanDefinition>();
  putFirst(edges, first, exempt);
  const processed = putFirst(
    edges,
    all.map(({ bean }) => bean),
    exempt,
  );

  listeners.splice(0, Infinity, ...inOrder(listeners));
  const late = promote(edges, "listener", "provider", putsInOrder);
  for (const listener of listeners) listener.late = late.has(listener.bean);
  const processors = new Map(processed.map((bean) => [bean, all]));
  return {
    edges,
    overrides,
    processors,
    earlyAspects,
    fieldOrder: fieldOrderOf(draft, edges),
    leading: [...first, ...all.map(({ bean }) => bean), ...earlyAspects],
  };
}
