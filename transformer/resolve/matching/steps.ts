// The steps of matching. A later one is taken only where the earlier ones find nothing, here or in a parent.
import type { Type } from "../../model/declarations.js";
import { argumentsOf, markOf, ours, promised, withoutNullish } from "../../model/types.js";
import { isNameless } from "./fit.js";
import type { Wanted } from "./pick.js";
import { viewedBy } from "./types/spellings.js";
import type { Collection } from "./wrappers.js";

/** An alias may lead to itself. */
const MOST_VIEWS = 8;

export function qualifierIn(type: Type): string | undefined {
  const argument = markOf(type, "Qualified")?.argument;
  return argument?.kind === "literal" ? String(argument.value) : undefined;
}

/** What a collection wants each of its beans to be. */
export function elementsOf(whole: Wanted, { element }: Collection): Wanted {
  const provided = argumentsOf(element, ours("Provider"))?.[0];
  const type = provided ? withoutNullish(promised(provided) ?? provided) : element;
  return { type, qualifier: whole.qualifier ?? qualifierIn(element), name: "", nameFirst: false };
}

function within(wanted: Wanted, viewed: Type): Wanted {
  return { ...wanted, type: withoutNullish(viewed), qualifier: wanted.qualifier ?? qualifierIn(viewed) };
}

/**
 * The declared type, and what `Readonly` is around; then other spellings of these; then the same for the class or
 * interface that `Pick` or `Omit` shows a part of.
 */
export function stepsFor(wanted: Wanted, views = 0): Wanted[] {
  const declared = [wanted];
  for (let inner; (inner = argumentsOf(declared.at(-1)!.type, "Readonly")?.[0]);)
    declared.push(within(declared.at(-1)!, inner));
  const last = declared.at(-1)!;
  const viewed = views < MOST_VIEWS ? viewedBy(last.type) : undefined;
  const later = viewed && !isNameless(viewed) ? stepsFor(within(last, viewed), views + 1) : [];
  return [...declared, ...declared.map((each) => ({ ...each, isWide: true })), ...later];
}
