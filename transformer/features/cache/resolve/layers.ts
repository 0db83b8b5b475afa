// Makes a bean for each cache, and puts its layers around the methods that name it.
import type { Expression } from "../../../model/beans.js";
import { beanValue, callOf, injectionOf, literal, wiringHelper } from "../../../model/expressions.js";
import { groupBy } from "../../../model/groups.js";
import type { LayerRole } from "../../../model/layers.js";
import { UNKNOWN } from "../../../model/types.js";
import { addLayer, type EnclosingLayer } from "../../../model/weave.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import type { Draft } from "../../../resolve/draft.js";
import { perContext } from "../../../resolve/per-context.js";
import { methodsReachedFrom } from "../../../resolve/weave/annotated.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import { codecOf } from "../../codecs/index.js";
import type { CacheUse } from "../model.js";
import { checkAgreement, checkManagers } from "./agreement.js";
import { keyMakerOf } from "./keys.js";
import { keyvPointOf } from "./stores.js";
import { usesIn } from "./uses.js";

// A hit is checked like any call, but begins no transaction. Writes lie within the method's own, and go with its commit.
const READ: LayerRole = {
  name: "cache",
  rank: 150,
  remarks: ["answers from the cache, if it can", "stores the result"],
};
const EVICT: LayerRole = {
  name: "cache-evict",
  rank: 250,
  remarks: ["notes when the call began", "evicts, at the commit if there is one"],
};
const PUT: LayerRole = {
  name: "cache-put",
  rank: 260,
  remarks: ["notes when the call began", "stores, at the commit if there is one"],
};

const LAYERS: Record<CacheUse["kind"], Pick<EnclosingLayer, "role" | "name" | "unbound" | "seesCall">> = {
  Cacheable: { role: READ, name: "read", unbound: true },
  CacheEvict: { role: EVICT, name: "evict", seesCall: true },
  CachePut: { role: PUT, name: "put", seesCall: true },
};

/** The uses of the caches that are in memory. */
export const memoryCaches = perContext((): CacheUse[] => []);

/** The codec that a Keyv store needs for the method's result, if it stores one. */
function codecFor(draft: Draft, use: CacheUse): Expression | undefined {
  const { cache, location } = use;
  const name = methodLabel(use.target.member);
  if (!use.returnsPromise) {
    draft.report(
      "async-in-sync",
      location,
      `The cache "${cache}" is in a Keyv store, and ${name} cannot wait for it.`,
      {
        remedy: "Make it an `async` method.",
      },
    );
  }
  if (use.kind === "CacheEvict") return undefined;
  const made = codecOf(draft, use.result, "its result");
  if ("codec" in made) return made.codec;
  draft.report("uncacheable-result", location, `${name} cannot be cached in a Keyv store: ${made.problem}.`);
  return undefined;
}

function siteOf(draft: Draft, use: CacheUse, isInKeyv: boolean): Expression {
  const { target, ttlSeconds } = use;
  const reenters = use.kind === "Cacheable" && use.returnsPromise && methodsReachedFrom(target).has(target.member.name);
  const site = {
    name: literal(methodLabel(target.member)),
    key: !use.allEntries && keyMakerOf(draft, use),
    ttlMs: ttlSeconds !== undefined && literal(Math.ceil(ttlSeconds * 1000)),
    sync: !use.returnsPromise && literal(true),
    reenters: reenters && literal(true),
    codec: isInKeyv && codecFor(draft, use),
  };
  return {
    kind: "object",
    entries: Object.entries(site).flatMap(([name, value]) => (value ? [[name, value] as const] : [])),
  };
}

function addCache(draft: Draft, name: string, uses: readonly CacheUse[]): void {
  const point = keyvPointOf(draft, uses[0]!);
  const bound = uses.flatMap(({ maxEntries }) => maxEntries ?? []).slice(0, 1);
  const given = [literal(name), ...(point ? [injectionOf(point)] : []), ...bound.map(literal)];
  const value = callOf(wiringHelper(point ? "keyvCache" : "memoryCache", "cache"), { kind: "context" }, ...given);
  const cache = addInfrastructure(draft, `${name} cache`, UNKNOWN, value);
  // A child context looks for it as it starts.
  const { children, escapes } = draft.request.uses;
  if (children.length > 0 || escapes) cache.lazy = false;
  if (!point) memoryCaches.of(draft).push(...uses);
  checkAgreement(uses, draft.report);
  for (const use of uses) {
    addLayer(
      use.bean,
      { method: use.target.member, returnsPromise: use.returnsPromise },
      {
        ...LAYERS[use.kind],
        kind: "enclose",
        label: `@${use.kind}(${JSON.stringify(name)})`,
        location: use.location,
        order: undefined,
        on: beanValue(cache),
        arguments: [siteOf(draft, use, point !== undefined)],
      },
    );
  }
}

export function addCacheLayers(draft: Draft): void {
  const uses = draft.beans.filter(({ role }) => role === "declared").flatMap((bean) => usesIn(draft, bean));
  for (const [name, ofCache] of groupBy(uses, ({ cache }) => cache)) addCache(draft, name, ofCache);
  if (uses.length > 0) checkManagers(draft);
}
