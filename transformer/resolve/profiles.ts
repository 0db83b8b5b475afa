// The combinations of profiles that a call allows.
import type { Report } from "../diagnostics/diagnostic.js";
import type { Argument } from "../model/calls.js";
import { textOf } from "../model/constants.js";
import type { Type } from "../model/declarations.js";
import { displayType, isNullish, unionMembers, withoutNullish } from "../model/types.js";

const MOST_COMBINATIONS = 32;

function literalsOf(type: Type): string[] | undefined {
  const values = unionMembers(type).flatMap((member): unknown[] => {
    if (member.kind === "named" && member.declaration.kind === "enum")
      return [...member.declaration.enumMembers.values()];
    return [member.kind === "literal" && member.value];
  });
  return values.every((value) => typeof value === "string") ? values : undefined;
}

/** For each place in the list, what it may hold; `undefined` there means nothing. */
function choicesOf(profiles: Argument): (readonly (string | undefined)[] | undefined)[] {
  if (profiles.elements) {
    return profiles.elements.map((element) => {
      const text = textOf(element.constant);
      return text === undefined ? literalsOf(element.type) : [text];
    });
  }
  const type = withoutNullish(profiles.type);
  if (isNullish(type)) return [];
  const lists = unionMembers(type).map((list) => (list.kind === "array" ? literalsOf(list.element) : undefined));
  return lists.includes(undefined) ? [undefined] : [...new Set(lists.flat())].map((name) => [undefined, name]);
}

/** Every set of profiles that the option allows, or `undefined` after reporting why they cannot be listed. */
export function profileCombinations(profiles: Argument | undefined, report: Report): string[][] | undefined {
  let combinations: string[][] = [[]];
  if (!profiles) return combinations;
  for (const [index, choices] of choicesOf(profiles).entries()) {
    if (!choices) {
      const { location, type } = profiles.elements?.[index] ?? profiles;
      report("not-constant", location, `The profiles are typed ${displayType(type)}, so they cannot be checked.`, {
        remedy: 'Narrow each to a union of literals: `profiles: [stage === "prod" ? "prod" : "dev"]`.',
      });
      return undefined;
    }
    const extended = combinations.flatMap((names) =>
      choices.map((name) => (name === undefined || names.includes(name) ? names : [...names, name])),
    );
    combinations = [...new Map(extended.map((names) => [JSON.stringify(names.toSorted()), names])).values()];
    if (combinations.length > MOST_COMBINATIONS) {
      report("invalid-call", profiles.location, `The profiles allow more than ${MOST_COMBINATIONS} combinations.`, {
        remedy: "Narrow their types, or turn some of the choices into properties.",
      });
      return undefined;
    }
  }
  return combinations;
}

/** Plans each combination. A finding that only some of them have says under which it was made. */
export function planEachCombination<Plan>(
  combinations: readonly (readonly string[])[],
  report: Report,
  plan: (profiles: readonly string[], report: Report) => Plan,
): Plan[] {
  if (combinations.length === 1) return [plan(combinations[0]!, report)];
  const findings = new Map<string, { readonly finding: Parameters<Report>; readonly under: Set<string> }>();
  let isPlanned = false;
  const plans = combinations.map((profiles) =>
    plan(profiles, (...finding) => {
      // Features keep a context's `report`, and may use it once the whole program is planned.
      if (isPlanned) return report(...finding);
      const [name, { file, start }, message] = finding;
      const key = JSON.stringify([name, file, start, message]);
      if (!findings.has(key)) findings.set(key, { finding, under: new Set() });
      findings.get(key)!.under.add(JSON.stringify(profiles));
    }),
  );
  isPlanned = true;
  for (const { finding, under } of findings.values()) {
    const [name, location, message, details] = finding;
    const note = { label: "with profiles", text: [...under].join(" or ") };
    const notes = [...(details?.notes ?? []), ...(under.size < combinations.length ? [note] : [])];
    report(name, location, message, { ...details, notes });
  }
  return plans;
}
