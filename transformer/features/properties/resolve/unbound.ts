// Settings that were meant for a `@ConfigurationProperties` class and would never reach it.
import { distance } from "fastest-levenshtein";
import { splitKeys, type Claim } from "../../../../runtime/config/binders/others.js";
import {
  addTo,
  canonical,
  EMPTY_MAPPING,
  findRelaxed,
  isIndex,
  keysBelow,
} from "../../../../runtime/config/relaxed.js";
import { kebabCase, type Source } from "../../../../runtime/config/sources.js";
import { constructorOf, methodsOf } from "../../../model/classes.js";
import type { Type } from "../../../model/declarations.js";
import type { ContextPlan } from "../../../model/plan.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import type { Slot } from "./binders.js";
import type { ContextProperties, Reading } from "./context-properties.js";
import { conversionOf } from "./conversions.js";

/** Spring binds through `setSize(value)`. Here the setting would be passed over, unless `size` is bound some other way. */
export function checkSetters({ report }: Draft, type: Type, slots: readonly Slot[]): void {
  const parameters = (type.kind === "named" && constructorOf(type)?.parameters) || [];
  const bound = new Set([...slots, ...parameters].map(({ name }) => canonical(name)));
  for (const { member: method } of methodsOf(type)) {
    const setting = /^set(\p{Lu}.*)/u.exec(method.name)?.[1];
    if (!setting || bound.has(canonical(setting))) continue;
    if (method.owner.external || method.static || method.visibility !== "public" || method.annotations.length > 0)
      continue;
    const [first, second] = method.parameters;
    if (!first || second || !conversionOf(first.type)) continue;
    const name = setting[0]!.toLowerCase() + setting.slice(1);
    report("unbound-property", method.location, `No setting is bound through ${methodLabel(method)}.`, {
      remedy: `Write it as an accessor, \`set ${name}(value)\`. If it is not for a setting, give it another name.`,
    });
  }
}

function isSlipFor(name: string, field: string): boolean {
  const edits = distance(canonical(name), canonical(field));
  return edits <= Math.min(2, Math.floor(field.length / 4));
}

/** Warns of a key that nothing reads and that is nearly a bound field's: the field would quietly keep its default. */
export function checkUnbound(
  { draft, prefixes, readings }: ContextProperties,
  plan: ContextPlan,
  used: ReadonlyMap<Source, ReadonlySet<string>>,
): void {
  for (const { prefix, bean, location } of prefixes.filter((each) => plan.live.has(each.bean))) {
    const demands = readings.filter(({ holder }) => holder === bean).flatMap((reading) => reading.demands);
    const bound = demands.flatMap((demand) => (demand.kind === "bound" ? kebabCase(demand.key) : []));
    const start = prefix ? kebabCase(prefix).length + 1 : 0;
    for (const [source, keys] of used) {
      for (const { key, rest } of keysBelow(source, prefix).filter((each) => !keys.has(each.key))) {
        const meant = bound.find((field) => isSlipFor(rest.join("."), field.slice(start)));
        if (!meant || key.endsWith(EMPTY_MAPPING)) continue;
        draft.report("unbound-property", location, `Nothing reads ${key} (from ${source.name}).`, {
          remedy: `Did you mean "${meant}"?`,
        });
      }
    }
  }
}

/** The keys of a source at or below `key`, in which `*` stands for any index or name. */
function keysAt(source: Source, key: string, except?: readonly Claim[]): string[] {
  const [start, ...later] = key.split(".*");
  const below = keysBelow(source, start!);
  if (later.length === 0 && except) return splitKeys(source, key, except).others;
  if (later.length === 0) return [findRelaxed(source, key) ?? [], below].flat().map((each) => each.key);
  const names = new Set(below.map(({ rest }) => rest[0]!));
  return [...names].flatMap((name) => keysAt(source, `${start}[${name}]${later.join(".*")}`, except));
}

/** Warns of an embedded key that is meant for a field which cannot be bound, and would quietly keep its default. */
export function checkUnbindable(
  { draft }: ContextProperties,
  readings: readonly Reading[],
  used: ReadonlyMap<Source, ReadonlySet<string>>,
): void {
  for (const { unbindable = [], location } of readings) {
    for (const { key, reason, except } of unbindable) {
      // The start reports the `properties` option. Without a prefix, a variable is not meant for the field.
      const embedded = [...used].filter(([source]) => !source.confidential && (!source.variables || key.includes(".")));
      for (const [source, read] of embedded) {
        // A list or a map counts every key below it as used.
        const ignored = keysAt(source, key, except).find((each) => key.includes(".*") || !read.has(each));
        if (ignored === undefined) continue;
        const message = `${ignored} (from ${source.name}) is ignored. Its field cannot be bound: ${reason}.`;
        draft.report("unbindable-field", location, message);
      }
    }
  }
}

/** In a map of objects, `sites.shop.example.com.theme` makes an entry "shop" and sets nothing in it. */
export function checkDottedEntries(
  { draft }: ContextProperties,
  readings: readonly Reading[],
  sources: readonly Source[],
): void {
  for (const { demands, location } of readings) {
    const fieldsByMap = new Map<string, string[]>();
    for (const demand of demands) {
      const [, map, field] = /^([^*]+)\.\*\.([^.*]+)/.exec((demand.kind === "bound" && demand.pattern) || "") ?? [];
      if (map) addTo(fieldsByMap, map, canonical(field!));
    }
    for (const [map, fields] of fieldsByMap) {
      for (const source of sources.filter(({ variables }) => !variables)) {
        for (const { key, rest } of keysBelow(source, map).filter((each) => !isIndex(each.rest[0]!))) {
          const length = rest.findIndex((name, index) => index > 0 && fields.includes(canonical(name)));
          if (length < 2) continue;
          const entry = rest.slice(0, length).join(".");
          const message = `${key} (from ${source.name}) sets nothing: it is taken to lie in the entry "${rest[0]}".`;
          draft.report("unbound-property", location, message, {
            remedy: `Write a key with dots in brackets: "[${entry}]".`,
          });
        }
      }
    }
  }
}
