// Decides, once every context is planned, which keys and which of the files that they name go into the output.
import { tryResolving, type Resolved } from "../../../../runtime/config/resolution.js";
import { withShellDefaults } from "../../../../runtime/config/shell-defaults.js";
import { findIn, keysOf, optionSources, type Source } from "../../../../runtime/config/sources.js";
import { textOf } from "../../../model/constants.js";
import type { ContextPlan, LateValues } from "../../../model/plan.js";
import { contextFiles, checkedFilesAt, filesAt } from "../../resources/index.js";
import { contextProperties, type ContextProperties, type Reading } from "./context-properties.js";
import { keysBound, keysInUse, type Demand } from "./keys-in-use.js";
import { locationsIn } from "./literals.js";
import { checkDottedEntries, checkUnbindable, checkUnbound } from "./unbound.js";

/** The context, then every context that it may descend from. */
function lineageOf(plan: ContextPlan): ContextProperties[] {
  const plans = new Set([plan]);
  for (const each of plans) for (const parent of each.parents) plans.add(parent);
  return [...plans].map((each) => contextProperties.ofPlan(each)!);
}

/** What the build knows of a context's own sources, the winning one first. */
function knownSources({ draft, declared }: ContextProperties): Source[] {
  const given = [...(draft.request.options?.properties?.get("properties")?.properties ?? [])];
  const literals = given.flatMap(([key, { constant }]) => {
    const text = textOf(constant);
    return text === undefined ? [] : [[key, text] as const];
  });
  return [...optionSources(Object.fromEntries(literals)), ...declared.flatMap(({ embedded }) => embedded).reverse()];
}

function asReadAtStart(sources: readonly Source[]): Source[] {
  const read: Source[] = [];
  for (const each of sources) read.push(each.variables && !each.confidential ? withShellDefaults(each)(read) : each);
  return read;
}

/** What a demand may come to. The first is `sure`: it holds unless something else is set at start. */
function outcomesOf(demand: Demand, sources: readonly Source[]): { resolved: Resolved | undefined; sure: boolean }[] {
  if (demand.kind === "text") {
    const orders = [sources, ...sources.map((source) => [source, ...sources])];
    return orders.map((order, index) => ({
      resolved: tryResolving(order, (resolver) => resolver.text(demand.text)),
      sure: index === 0,
    }));
  }
  const found = sources.flatMap((source) => keysBound(demand, source).map((key) => findIn(source, key)!));
  // Below a list or a map, the key may be that of another field.
  return found.map((each, index) => ({
    resolved: tryResolving(sources, (resolver) => resolver.value(each)),
    sure: index === 0 && !demand.below,
  }));
}

function embedNamedFiles(
  { draft }: ContextProperties,
  { demands, location }: Reading,
  sources: readonly Source[],
): void {
  for (const demand of demands.filter(({ conversion }) => conversion.namesFiles)) {
    for (const { resolved, sure } of outcomesOf(demand, sources)) {
      const value = resolved && demand.conversion.convert(resolved.text, resolved.items);
      const files = locationsIn(value).flatMap(({ written, many }) =>
        written.flatMap((text) =>
          sure
            ? checkedFilesAt(draft, text, many, location)
            : filesAt(draft, text, many).map((file) => ({ file, at: location })),
        ),
      );
      contextFiles.of(draft).add(files);
    }
  }
}

export function settleProperties(plans: readonly ContextPlan[]): LateValues {
  const kept = new Map<Source, Set<string>>();
  const settling = plans.map((plan) => {
    const lineage = lineageOf(plan);
    const own = lineage[0]!;
    const sources = lineage.flatMap(knownSources);
    const live = own.readings.filter(({ holder }) => !holder || plan.live.has(holder));
    const locations = own.declared
      .flatMap((source) => source.locations)
      .map((text): Demand => ({ kind: "text", text }));
    const used = keysInUse(sources, [
      ...locations,
      ...live.flatMap(({ demands, shapes = [] }) => [...demands, ...shapes]),
    ]);
    const seesAll = own.environment !== undefined && plan.live.has(own.environment);
    for (const [source, keys] of used) {
      kept.set(source, new Set([...(kept.get(source) ?? []), ...(seesAll ? keysOf(source) : keys)]));
    }
    const asRead = asReadAtStart(sources);
    for (const reading of live) embedNamedFiles(own, reading, asRead);
    checkUnbindable(own, live, used);
    checkDottedEntries(own, live, sources);
    if (!seesAll) checkUnbound(own, plan, used);
    return { own, live };
  });
  // Only now, since a child may need keys of its parent's sources.
  const keptKeys = (source: Source): string[] => [...keysOf(source)].filter((key) => kept.get(source)!.has(key));
  return new Map(settling.flatMap(({ own, live }) => [...own.lateValues(live, keptKeys)]));
}
