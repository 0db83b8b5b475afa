// Decides which eager units are plain constants, made in their turn, and which need a cell.
import { addTo } from "../../model/groups.js";
import type { Edge, Unit } from "../../model/plan.js";
import { reachable } from "./components.js";
import { isHard, putsInOrder } from "./edges.js";

export interface Circumstances {
  /** A bean holds the context, and may ask for any other while it starts. */
  readonly handedOut: boolean;
  /** The parent may close the context while it starts. */
  readonly hasParent: boolean;
}

interface Start {
  readonly units: readonly Unit[];
  /** The eager units that have asynchronous work of their own. */
  readonly works: readonly Unit[];
  targets(unit: Unit, passes: (edge: Edge) => boolean): Unit[];
}

/** What may be asked for before its turn. */
function onDemandIn({ units, targets }: Start, handedOut: boolean): Set<Unit> {
  // The other loose edges are followed only once their target exists, or the start is over.
  const isUnordered = ({ kind, use }: Edge): boolean =>
    kind === "loose" && !["aspect", "override", "listener"].includes(use);
  const early = handedOut ? units : units.flatMap((unit) => targets(unit, isUnordered));
  // Only a cell can wait for a lazy bean, which a conditional one may be the first to need.
  const waitsForLazy = (unit: Unit): boolean =>
    unit.eager &&
    unit.beans.some((bean) => bean.presence) &&
    targets(unit, isHard).some(({ eager, async, beans }) => async && !eager && beans[0]!.scope === "singleton");
  return reachable([...early, ...units.filter(waitsForLazy)], (unit) => targets(unit, putsInOrder));
}

/** Gives the eager units that cannot begin until one has finished. */
function followersIn(eager: readonly Unit[]): (work: Unit) => Set<Unit> {
  const waiters = new Map<Unit, Unit[]>();
  for (const unit of eager) for (const awaited of unit.waits) addTo(waiters, awaited, unit);
  return (work) => reachable(waiters.get(work) ?? [], (unit) => waiters.get(unit) ?? []);
}

/** Nothing could start alongside an asynchronous step, so the wiring can simply await each. */
function isSequence(works: readonly Unit[], eager: readonly Unit[], onDemand: ReadonlySet<Unit>): boolean {
  if (works.some((work) => work.cyclic) || eager.some((unit) => unit.async && onDemand.has(unit))) return false;
  const working = new Set(works);
  const behind = new Set<Unit>();
  let latest: Unit | undefined;
  for (const unit of eager) {
    if (latest && !unit.waits.some((awaited) => awaited === latest || behind.has(awaited))) return false;
    if (working.has(unit)) {
      latest = unit;
      behind.clear();
    } else behind.add(unit);
  }
  return true;
}

function placeAroundWorks({ works, targets }: Start, eager: readonly Unit[], onDemand: ReadonlySet<Unit>): void {
  // A unit that needs all the asynchronous work, and has none itself, simply comes after it.
  const followersOf = followersIn(eager);
  let last = new Set(works.length > 0 ? eager : []);
  for (const work of works) {
    if (last.size > 0) last = new Set([...followersOf(work)].filter((unit) => last.has(unit)));
  }
  for (const unit of eager.filter((each) => !each.cyclic && !onDemand.has(each))) {
    unit.constant = last.has(unit) ? "last" : unit.async ? undefined : "first";
  }
  // Whatever starts alongside the asynchronous work cannot need a constant that comes after it.
  const cells = eager.filter((unit) => !unit.constant);
  for (const unit of reachable(cells, (each) => targets(each, putsInOrder))) {
    if (unit.constant === "last") unit.constant = undefined;
  }
  for (const unit of eager) if (unit.constant) unit.async = false;
}

export function chooseConstants(start: Start, { handedOut, hasParent }: Circumstances): void {
  const { units, works } = start;
  const eager = units.filter((unit) => unit.eager);
  const onDemand = onDemandIn(start, handedOut);
  if (!hasParent && isSequence(works, eager, onDemand)) {
    const working = new Set(works);
    for (const unit of eager) {
      unit.async = working.has(unit);
      if (!unit.cyclic && !onDemand.has(unit)) unit.constant = "first";
    }
  } else placeAroundWorks(start, eager, onDemand);
  for (const unit of units) {
    unit.waits = unit.constant || !unit.async ? [] : unit.waits.filter((awaited) => awaited.async && !awaited.constant);
  }
}
