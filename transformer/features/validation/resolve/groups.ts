import { didYouMean } from "../../../diagnostics/near.js";
import { annotationsNamed, listOf, propertyOf, textOf } from "../../../model/constants.js";
import type { Constant } from "../../../model/declarations.js";
import { placesOf } from "../../../resolve/places.js";
import type { CompiledCall } from "../model.js";
import { formsOf } from "./forms.js";
import { classOfType } from "./members.js";
import type { ProgramRules } from "./program.js";

function groupsAskedBy({ call }: CompiledCall): readonly Constant[] {
  const [first, ...rest] = call.arguments;
  const subject = first?.constant.kind === "class" ? first.constant.declaration : undefined;
  const classes = subject
    ? [subject]
    : first
      ? formsOf(first.type).flatMap(({ type }) => classOfType(type)?.declaration ?? [])
      : [];
  // A library's groups do not show in its declarations.
  if (classes.some(({ external }) => external)) return [];
  // After a class comes the value, which may have a field called "groups".
  const options = subject && !call.key.endsWith("schemaOf") ? rest[1] : rest.at(-1);
  return listOf(options?.properties?.get("groups")?.constant);
}

/** A misspelt group would check nothing. Call it once all rules are compiled. */
export function checkGroups({ classes, newUnit }: ProgramRules, calls: readonly CompiledCall[]): void {
  const annotations = classes.flatMap(placesOf).flatMap(({ subject }) => annotationsNamed(subject, "Validated"));
  const known = new Set([...newUnit.groups, "Default", "default"]);
  const asked = annotations.flatMap(({ arguments: [options] }) => listOf(propertyOf(options, "groups")));
  for (const group of [...asked, ...calls.flatMap(groupsAskedBy)]) {
    const name = textOf(group);
    if (name === undefined || known.has(name)) continue;
    newUnit.report("unknown-group", group.location, `No constraint is in the group "${name}".`, {
      remedy: didYouMean(name, known),
    });
  }
}
