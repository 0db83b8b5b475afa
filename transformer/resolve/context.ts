// Plans one context under one choice of profiles.
import { dirname } from "pathe";
import { profileHolds } from "../../runtime/core/profile-expression.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../model/beans.js";
import { annotationNamed, booleanOf, propertyOf } from "../model/constants.js";
import type { BeanPlan, ContextPlan, ContextDemand } from "../model/plan.js";
import type { Project } from "../model/project.js";
import { Assembly } from "./beans/assembly.js";
import { containerBeans, isContextBean } from "./beans/infrastructure.js";
import { lifecycleOf } from "./beans/lifecycle.js";
import { addListeners } from "./beans/listeners.js";
import { readSelfCalls } from "./beans/self-calls.js";
import { shareProducts } from "./beans/sharing.js";
import { supplyBeans, supplyScopes } from "./beans/supplied.js";
import type { Draft } from "./draft.js";
import type { ContextHooks, Feature } from "./feature.js";
import { graphOf } from "./graph/graph.js";
import { referencesOf } from "./graph/references.js";
import { decideTiming } from "./graph/timing.js";
import { unitsOf } from "./graph/units.js";
import type { Surroundings } from "./lookups/calls.js";
import { matchLookups, openingsFor } from "./lookups/reach.js";
import { BeanIndex } from "./matching/bean-index.js";
import { fillBean } from "./matching/fill.js";
import { Matcher } from "./matching/matcher.js";
import type { Setup } from "./requests.js";
import { checkContext } from "./rules/index.js";
import { dropRepeatedLayers } from "./weave/super-calls.js";

export interface ContextInput {
  readonly project: Project;
  readonly report: Report;
  readonly features: readonly Feature[];
  readonly request: ContextDemand;
  readonly setup: Setup;
  readonly profiles: readonly string[];
  /** Every `@Profile` counts as holding. */
  readonly underAnyProfile?: boolean;
  readonly parents: readonly ContextPlan[];
  readonly surroundings: Surroundings;
}

interface OpenDraft {
  readonly draft: Draft;
  readonly hooks: readonly ContextHooks[];
  readonly assembly: Assembly;
  readonly index: BeanIndex;
  readonly matcher: Matcher;
}

function openDraft({
  project,
  report,
  features,
  request,
  setup,
  profiles,
  parents,
  underAnyProfile,
}: ContextInput): OpenDraft {
  const hooks: ContextHooks[] = [];
  let isGivenUp = false;
  const draft: Draft = {
    project,
    report(...problem) {
      if (!isGivenUp) report(...problem);
    },
    giveUp: () => void (isGivenUp = true),
    get isGivenUp() {
      return isGivenUp;
    },
    request,
    profiles,
    parents,
    roots: setup.roots ?? [],
    inactive: [],
    listeners: [],
    featureState: new Map(),
    get beans() {
      return assembly.beans;
    },
    add: (bean) => assembly.add(bean),
    addConfigured: (bean) => assembly.addConfigured(bean),
    redefine(bean, changes) {
      Object.assign(bean, changes);
      index.reset();
    },
    addClasses: (classes, origin) => assembly.addClasses(classes, origin),
    scan: (scan) => assembly.scan(scan),
    accepts(expressions, location) {
      const results = expressions.map((expression) => profileHolds(expression, profiles));
      if (expressions.length === 0 || results.includes(undefined)) {
        const text = JSON.stringify(expressions[results.indexOf(undefined)] ?? "");
        report("invalid-annotation", location, `${text} is no profile expression.`, {
          remedy: 'Write names with `!`, `&` and `|`, and parentheses where these mix: "eu & (a | !b)".',
        });
      }
      return underAnyProfile || results.some((holds) => holds !== false);
    },
    candidates: (type) => index.ofType(type),
    named: (name) => index.named(name),
    resolve: (point, holder) => matcher.fill({ kind: "injection", point }, holder),
  };
  const assembly = new Assembly(draft, hooks);
  const index = new BeanIndex(assembly.beans);
  const matcher = new Matcher(draft, index, hooks);
  hooks.push(...features.flatMap((feature) => feature.join?.(draft) ?? []), containerBeans(draft));
  return { draft, hooks, assembly, index, matcher };
}

function addRoots(draft: Draft, { roots }: Setup): void {
  const { location } = draft.request;
  if (roots) return draft.addClasses(roots, { reason: "listed where the context is started", location });
  const origin = { reason: "found in the folder where the context is started", location };
  draft.scan({ folders: [{ path: dirname(location.file), location }], defaultFilters: true, origin });
}

function isLazyByDefault({ roots }: Draft): boolean {
  return roots.some((root) => booleanOf(propertyOf(annotationNamed(root, "Configuration")?.arguments[0], "lazy")));
}

/**
 * Beans are gathered, their points matched, layers added and lookups matched. Each stage may add beans with points of
 * their own, so matching runs again after it. From the graph on, no bean changes.
 */
export function planContext(input: ContextInput): ContextPlan {
  const { draft, hooks, assembly, index, matcher } = openDraft(input);
  const { beans, listeners } = draft;
  const run = (stage: "prepare" | "weave" | "complete"): void => {
    for (const feature of hooks) {
      feature[stage]?.();
      index.reset();
    }
  };
  const match = (): void => {
    // Matching may add beans, which the loop then reaches too.
    for (const bean of beans) fillBean(matcher, bean);
    for (const [place, listener] of listeners.entries()) {
      if (listener.through) listeners[place] = { ...listener, through: matcher.fill(listener.through, listener.bean) };
    }
  };

  addRoots(draft, input.setup);
  run("prepare");
  const supplied = supplyBeans(draft, input.setup.supplied);
  index.reset();
  supplyScopes(draft, openingsFor(draft, input.surroundings));
  match();
  addListeners(draft);
  run("weave");
  beans.forEach(dropRepeatedLayers);
  shareProducts(draft);
  match();
  const { lookups, abilities } = matchLookups(draft, matcher, input.surroundings);
  run("complete");
  match();
  for (const bean of beans) Object.freeze(bean);

  const lookedUp = lookups.table.offered;
  const graph = graphOf(draft, readSelfCalls(draft, assembly.factoryMethods), lookedUp);
  const units = unitsOf(beans, graph, lookedUp, isLazyByDefault(draft));
  const lifecycles = new Map(beans.map((bean) => [bean, lifecycleOf(draft, bean)]));
  const live = new Map<BeanDefinition, BeanPlan>();
  for (const unit of units) {
    for (const bean of unit.beans) {
      const implied = { overrides: graph.overrides.get(bean) ?? [], processors: graph.processors.get(bean) ?? [] };
      live.set(bean, { unit, edges: graph.edges.get(bean)!, lifecycle: lifecycles.get(bean)!, ...implied });
    }
  }
  const handedOut = [...live.values()].some(({ edges }) => edges.some((edge) => isContextBean(edge.target)));
  decideTiming(units, live, { handedOut, hasParent: draft.parents.length > 0 });

  const table = { ...lookups.table.build(beans), ...abilities };
  const plan: ContextPlan = {
    roots: draft.roots,
    profiles: draft.profiles,
    parents: draft.parents,
    beans,
    inactive: draft.inactive,
    matches: matcher.matches,
    live,
    units,
    listeners,
    earlyAspects: graph.earlyAspects,
    table,
    handedOut,
    references: referencesOf(live, table, listeners),
    featureState: draft.featureState,
  };
  checkContext({
    draft,
    plan,
    edges: graph.edges,
    index,
    matcher,
    lookups,
    supplied,
    surroundings: input.surroundings,
  });
  return plan;
}
