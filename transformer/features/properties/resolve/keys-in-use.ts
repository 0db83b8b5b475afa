// Which embedded keys a context can reach. The others stay out of the output.
import { splitKeys, type Claim } from "../../../../runtime/config/binders/others.js";
import { findRelaxed, keysBelow } from "../../../../runtime/config/relaxed.js";
import { misfitsIn, type Shape } from "../../../../runtime/config/shapes.js";
import { findIn, keysOf, variableName, type Source } from "../../../../runtime/config/sources.js";
import { matchesName } from "../../../../runtime/resources/patterns.js";
import { placeholdersOf, wildcardOf, type Placeholder } from "../model.js";
import { parseTemplate } from "../read/placeholders.js";

/** What something asks of the properties. */
export type Demand =
  | { readonly kind: "text"; readonly text: string }
  /** A field of a `@ConfigurationProperties` class; with `below`, a list or map, which takes the keys under it too. */
  | {
      readonly kind: "bound";
      readonly key: string;
      readonly below: boolean;
      readonly pattern?: string;
      readonly except?: readonly Claim[];
    };

/** A bound field's shape. The keys that do not fit it are kept, for the start to report. */
export interface ShapeDemand {
  readonly kind: "shape";
  readonly key: string;
  readonly shape: Shape;
}

/** The keys of a source that a placeholder may name. */
function keysNamed({ key, whole }: Placeholder, source: Source): string[] {
  const name = wildcardOf(key);
  if (placeholdersOf(key).length === 0) {
    return [name, whole ?? name].flatMap((spelling) => findIn(source, spelling)?.key ?? []);
  }
  // A variable has an underscore for a dot, a dash or a capital, so those are not compared.
  const spelled = (text: string): string => (source.variables ? variableName(text).replaceAll("_", "") : text);
  return [...keysOf(source)].filter((each) => matchesName(spelled(name), spelled(each)));
}

export function keysBound({ key, below, except }: Extract<Demand, { kind: "bound" }>, source: Source): string[] {
  if (except) return splitKeys(source, key, except).others;
  const own = findRelaxed(source, key);
  return [...(own ? [own.key] : []), ...(below ? keysBelow(source, key).map((each) => each.key) : [])];
}

export function keysInUse(
  sources: readonly Source[],
  demands: readonly (Demand | ShapeDemand)[],
): Map<Source, Set<string>> {
  const used = new Map(sources.map((source) => [source, new Set<string>()]));
  const pending: Placeholder[] = [];
  const follow = (text: string): void => placeholdersOf(parseTemplate(text)).forEach((each) => pending.push(each));

  function keep(keysIn: (source: Source) => readonly string[]): void {
    for (const [source, keys] of used) {
      for (const key of keysIn(source)) {
        if (!keys.has(key)) [source.get(key)!].flat().forEach(follow);
        keys.add(key);
      }
    }
  }

  for (const demand of demands) {
    if (demand.kind === "text") follow(demand.text);
    else if (demand.kind === "shape") keep((source) => misfitsIn(source, demand.key, demand.shape) ?? []);
    else keep((source) => keysBound(demand, source));
  }
  for (const placeholder of pending) {
    keep((source) => keysNamed(placeholder, source));
    for (const inner of placeholdersOf([...placeholder.key, ...(placeholder.fallback ?? [])])) pending.push(inner);
  }
  return used;
}
