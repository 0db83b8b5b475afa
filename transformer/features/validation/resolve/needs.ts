// Tells from a call's arguments, and from what is done with its result, which parts of the run time it can reach.
import type { ApiCall, Argument } from "../../../model/calls.js";
import { isUndefined } from "../../../model/constants.js";
import type { CallNeeds } from "../model.js";

/** Only a literal's keys are all in sight: a value of a declared type may have more than the type shows. */
function mayHave(options: Argument | undefined, key: string): boolean {
  if (!options || isUndefined(options.constant)) return false;
  return options.constant.kind !== "object" || options.constant.properties.has(key);
}

export function needsOf({ arguments: given, hasSpread, membersUsed }: ApiCall, optionsAt: number): CallNeeds {
  const has = (key: string): boolean => hasSpread || mayHave(given[optionsAt], key);
  const usesOnly = (...names: string[]): boolean =>
    !has("validators") && membersUsed !== undefined && membersUsed.every((name) => names.includes(name));
  return {
    messages: has("messages"),
    forms: has("fromText") || given[1]?.constant.kind !== "object",
    result: usesOnly("violations", "target")
      ? "data"
      : usesOnly("violations", "target", "orThrow")
        ? "orThrow"
        : "whole",
  };
}
