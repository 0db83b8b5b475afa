// The conditions under which beans exist, and the search for properties under which some hold and others do not.
//
// The search gives one key a value at a time, and solves apart the conditions that no longer share a key. So its work
// grows with the keys that bear on each other at one injection point, and not with those of the program.
import { conditionHolds, type Condition, type Conditions } from "../../runtime/config/conditions.js";

export type { Condition, Conditions };

/** Values of properties; `undefined` for one that is not set. */
export type Setting = ReadonlyMap<string, string | undefined>;

export const ALWAYS: Conditions = [[]];

/** Stands for every value that no condition names. */
const ANOTHER = "\0";

interface Demand {
  readonly conditions: Conditions;
  readonly holds: boolean;
}

export function conditionsOf(bean: { readonly conditions?: Conditions | undefined } | undefined): Conditions {
  return bean?.conditions ?? ALWAYS;
}

export function describeCondition({ key, havingValue, matchIfMissing }: Condition): string {
  const test = havingValue === undefined ? key : `${key} = ${JSON.stringify(havingValue)}`;
  return matchIfMissing ? `${test} (or unset)` : test;
}

export function describeConditions(conditions: Conditions): string {
  return conditions.map((list) => list.map(describeCondition).join(" and ")).join(" or ");
}

/** Completes "where ...". */
export function describeSetting(setting: Setting): string {
  const describe = (value: string | undefined): string =>
    value === undefined ? "is not set" : value === ANOTHER ? "is set" : `is ${JSON.stringify(value)}`;
  return [...setting].map(([key, value]) => `${key} ${describe(value)}`).join(" and ");
}

function keysOf({ conditions }: Demand): string[] {
  return conditions.flat().map(({ key }) => key);
}

/** Groups of demands that share no key with each other. */
function independent(demands: readonly Demand[]): Demand[][] {
  let groups: { keys: Set<string>; demands: Demand[] }[] = [];
  for (const demand of demands) {
    const own = keysOf(demand);
    const joined = groups.filter(({ keys }) => own.some((key) => keys.has(key)));
    const keys = new Set([...own, ...joined.flatMap((group) => [...group.keys])]);
    groups = groups.filter((group) => !joined.includes(group));
    groups.push({ keys, demands: [...joined.flatMap((group) => group.demands), demand] });
  }
  return groups.map((group) => group.demands);
}

function solveGroup(demands: readonly Demand[]): Setting | undefined {
  const keys = demands.flatMap(keysOf);
  const count = (key: string): number => keys.filter((each) => each === key).length;
  // The commonest key is the one most likely to split the rest.
  const key = [...new Set(keys)].reduce((best, each) => (count(each) > count(best) ? each : best));
  const tests = demands.flatMap(({ conditions }) => conditions.flat().filter((each) => each.key === key));
  const tried = new Set<string>();
  for (const value of [undefined, ...tests.flatMap(({ havingValue }) => havingValue ?? []), "false", ANOTHER]) {
    const outcome = tests.map((test) => conditionHolds(test, value)).join();
    if (tried.has(outcome)) continue;
    tried.add(outcome);
    const rest = solve(
      demands.map(({ conditions, holds }) => ({
        holds,
        conditions: conditions
          .filter((list) => list.every((each) => each.key !== key || conditionHolds(each, value)))
          .map((list) => list.filter((each) => each.key !== key)),
      })),
    );
    if (rest) return new Map([[key, value], ...rest]);
  }
  return undefined;
}

function solve(demands: readonly Demand[]): Setting | undefined {
  const open: Demand[] = [];
  for (const demand of demands) {
    const isTrue = demand.conditions.some((list) => list.length === 0);
    if (!isTrue && demand.conditions.length > 0) open.push(demand);
    else if (isTrue !== demand.holds) return undefined;
  }
  const setting = new Map<string, string | undefined>();
  for (const group of independent(open)) {
    const found = solveGroup(group);
    if (!found) return undefined;
    for (const [key, value] of found) setting.set(key, value);
  }
  return setting;
}

/** Properties under which all of `holding` hold and none of `failing`; `undefined` where there are none. */
export function findSetting(holding: readonly Conditions[], failing: readonly Conditions[] = []): Setting | undefined {
  return solve([
    ...holding.map((conditions) => ({ conditions, holds: true })),
    ...failing.map((conditions) => ({ conditions, holds: false })),
  ]);
}

/** Whether two of these may exist at once. */
export function mayCoexist(beans: readonly { readonly conditions?: Conditions | undefined }[]): boolean {
  return beans.some((a, index) => beans.slice(index + 1).some((b) => findSetting([a, b].map(conditionsOf))));
}
