// Prints the function that gives a point's text: its placeholders are parsed, and their keys spelled, by the build.
import { kebabCase, variableName } from "../../../../runtime/config/sources.js";
import { printLiteral } from "../../../emit/syntax.js";
import { placeholdersOf, type Placeholder, type Template } from "../model.js";

/** The names that keys may have among variables, the winning one first. */
function printVariables(keys: readonly string[]): string {
  const names = keys.flatMap((key) => [key, variableName(key), variableName(kebabCase(key))]);
  return `[${[...new Set(names)].map(printLiteral).join(", ")}]`;
}

function printPlaceholder({ key, fallback, whole, inside, aliases }: Placeholder): string {
  const nests = placeholdersOf(key).length > 0;
  // Without a fallback, all between the braces names a key that is only made at start.
  const written = nests && !fallback ? inside : whole;
  const given = [
    printTemplate(key),
    nests ? undefined : printVariables(aliases ?? [key.join("")]),
    fallback && `() => ${printTemplate(fallback)}`,
    written && printLiteral(written),
  ];
  const used = given.slice(0, given.findLastIndex(Boolean) + 1);
  return `properties.key(${used.map((argument) => argument ?? "undefined").join(", ")})`;
}

function printTemplate(template: Template): string {
  const parts = template.map((part) => (typeof part === "string" ? printLiteral(part) : printPlaceholder(part)));
  return parts.join(" + ") || '""';
}

export function printLookup(template: Template): string {
  return `(properties) => ${printTemplate(template)}`;
}
