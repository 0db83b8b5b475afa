// Decides, before any bean is built, which of those with `@ConditionalOnProperty` exist.
import { HairspringError } from "../core/error.js";
import type { Maker } from "./values.js";

export interface Condition {
  readonly key: string;
  readonly havingValue?: string | undefined;
  readonly matchIfMissing?: boolean | undefined;
}

/** Holds where every condition of one of its lists does. */
export type Conditions = readonly (readonly Condition[])[];

/** A point that needs one of several beans. `holder` and `anyOf` are labels of conditions. */
interface Need {
  readonly holder?: string;
  readonly anyOf: readonly string[];
  readonly message: string;
}

export function conditionHolds({ havingValue, matchIfMissing }: Condition, value: string | undefined): boolean {
  if (value === undefined) return matchIfMissing === true;
  const text = value.trim().toLowerCase();
  return havingValue === undefined ? text !== "false" : text === havingValue.trim().toLowerCase();
}

/** Gives `undefined` for what does not hold, so that `holds && new Bean()` is an absent bean. */
export function decideConditions(
  keys: readonly string[],
  values: readonly Maker[],
  labelled: Readonly<Record<string, Conditions>>,
  needs: readonly Need[] = [],
): Record<string, true | undefined> {
  const holds = (condition: Condition): boolean =>
    conditionHolds(condition, values[keys.indexOf(condition.key)]!() as string | undefined);
  const decided = Object.fromEntries(
    Object.entries(labelled).map(([label, lists]) => [label, lists.some((list) => list.every(holds)) || undefined]),
  );
  const unmet = needs.filter(
    ({ holder, anyOf }) => (!holder || decided[holder]) && !anyOf.some((each) => decided[each]),
  );
  if (unmet.length > 0) noBean(unmet.map(({ message }) => message).join("\n"));
  return decided;
}

export function noBean(message: string): never {
  throw new HairspringError("no-such-bean", message);
}
