// Decides for each unit what it waits for, and whether it can be a plain constant.
//
// Asynchronous work starts as early as it can, and unrelated work runs side by side. The invariant is that a unit begins
// only once every asynchronous unit that it can reach is ready, so its own code reads those beans without waiting.
// A unit need not list them all: it waits for the nearest on each path, and they wait for the rest.
import type { BeanDefinition } from "../../model/beans.js";
import { addTo, groupBy } from "../../model/groups.js";
import type { BeanPlan, Edge, Unit } from "../../model/plan.js";
import { componentsOf, reachable } from "./components.js";
import { chooseConstants, type Circumstances } from "./constants.js";
import { isHard, putsInOrder } from "./edges.js";

type Live = ReadonlyMap<BeanDefinition, BeanPlan>;

export function hasAsyncStep(bean: BeanDefinition, { lifecycle, processors }: BeanPlan): boolean {
  if (bean.injections.some((member) => member.kind === "call" && member.async)) return true;
  const hooks = processors.flatMap(({ before, after }) => [before, after]);
  return lifecycle.asyncCreation || [...lifecycle.init, ...hooks].some((step) => step?.async);
}

class Timing {
  constructor(
    private readonly units: readonly Unit[],
    private readonly live: Live,
  ) {}

  targets(unit: Unit, passes: (edge: Edge) => boolean): Unit[] {
    const edges = unit.beans.flatMap((bean) => this.live.get(bean)!.edges.filter(passes));
    return [...new Set(edges.map((edge) => this.live.get(edge.target)!.unit))].filter((target) => target !== unit);
  }

  /** Marks the units that have an asynchronous step, or make a deferred bean that has one. */
  findAsyncWork(): void {
    for (const unit of componentsOf(this.units, (each) => this.targets(each, isHard)).flat()) {
      const deferred = this.targets(unit, isHard).filter((target) => !target.eager);
      unit.async =
        unit.beans.some((bean) => hasAsyncStep(bean, this.live.get(bean)!)) || deferred.some((each) => each.async);
      unit.depth = deferred.reduce((deepest, target) => Math.max(deepest, target.depth + 1), 0);
    }
  }

  /**
   * An eager unit waits for the asynchronous ones that it can reach, also through deferred beans.
   * Returns the eager units that have asynchronous work of their own.
   */
  findWaits(): Unit[] {
    const works = new Set(this.units.filter((unit) => unit.async));
    // For each component, what its holders must wait for: itself if it is eager and asynchronous, or else what it reaches.
    // Components come dependencies first, so those of its targets are always known.
    const nearestAsync = new Map<number, readonly Unit[]>();
    // A `Provider<Promise<T>>` waits at the lookup, so its holder need not wait at the start.
    const mustBeReady = (edge: Edge): boolean => {
      const target = this.live.get(edge.target)!.unit;
      return putsInOrder(edge) && !(edge.awaited && target.eager && works.has(target));
    };
    for (const [component, members] of groupBy(this.units, (unit) => unit.component)) {
      const targets = members.flatMap((unit) => this.targets(unit, mustBeReady));
      const awaited = [...new Set(targets.flatMap((target) => nearestAsync.get(target.component) ?? []))];
      const eager = members.find((unit) => unit.eager);
      if (eager) eager.async ||= awaited.length > 0;
      nearestAsync.set(component, eager?.async ? [eager] : awaited);
      for (const unit of members.filter((each) => each.async)) {
        const direct = this.targets(unit, isHard).filter((each) => each.async && each.beans[0]!.scope !== "prototype");
        unit.waits = [...new Set([...(unit.eager ? awaited : []), ...direct])];
      }
    }
    return [...works].filter((unit) => unit.eager);
  }

  /** Marks the units that need the current scope: scoped beans, and the prototypes that lead to one. */
  findScopeUse(): void {
    const holders = new Map<Unit, Unit[]>();
    const scopeOf = (unit: Unit): string => unit.beans[0]!.scope;
    for (const unit of this.units.filter((each) => scopeOf(each) === "prototype")) {
      for (const target of this.targets(unit, putsInOrder)) addTo(holders, target, unit);
    }
    const isInherited = (unit: Unit): boolean => unit.beans[0]!.creation.kind === "inherited";
    const scoped = this.units.filter(
      (unit) => scopeOf(unit) !== "singleton" && (scopeOf(unit) !== "prototype" || isInherited(unit)),
    );
    for (const unit of reachable(scoped, (each) => holders.get(each) ?? [])) unit.usesScope = true;
  }
}

export function decideTiming(units: readonly Unit[], live: Live, circumstances: Circumstances): void {
  const timing = new Timing(units, live);
  timing.findAsyncWork();
  const works = timing.findWaits();
  chooseConstants({ units, works, targets: (unit, passes) => timing.targets(unit, passes) }, circumstances);
  timing.findScopeUse();
}
