// Every mention of an annotation is one that the compiler acts on. This check knows no feature, so it holds for any
// annotation: one that is erased must stand in a place that was read, and some row of the placement table must claim it.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Project, SourceModule, StrayUse } from "../../model/project.js";
import { ours } from "../../model/types.js";
import { placesOf, type PlacementRule } from "../places.js";
import { covers } from "./placement.js";

function reportStray({ kind, text, name, location }: StrayUse, report: Report): void {
  if (kind === "annotation") {
    report("misplaced-annotation", location, `${text} is used as a value, where it does nothing.`, {
      remedy: `Write it as a decorator. To make an annotation of others, use \`const Mine = annotation(${text})\`.`,
    });
  } else if (kind === "function") {
    const given = name.startsWith("createContext") ? "Config" : "...";
    const isMaker = name === "annotation" || name === "constraint";
    report("invalid-call", location, `${text} is used as a value, but only a direct call of it can be compiled.`, {
      remedy: isMaker
        ? `Write \`const Mine = ${text}(...)\`.`
        : `Wrap the call in a function: \`() => ${text}(${given})\`.`,
    });
  } else if (kind === "maker") {
    report("invalid-call", location, "An annotation can only be recognised by the `const` that holds it.", {
      remedy: `Write \`const Mine = ${name}(...)\`.`,
    });
  } else
    report("unknown-annotation", location, `@${name} is typed as an annotation, but what it is made of is unknown.`);
}

function checkErased({ outline, classes }: SourceModule, table: readonly PlacementRule[], report: Report): void {
  const read = classes.flatMap(placesOf).flatMap(({ subject }) => subject.annotations);
  const starts = new Set(read.map(({ location }) => location.start));
  for (const location of outline.annotations.filter(({ start }) => !starts.has(start))) {
    report("misplaced-annotation", location, "No annotation is read in this place.", {
      remedy: "Put it on the class, on a member, or on a parameter of a constructor or method.",
    });
  }
  for (const annotation of read) {
    const { key, name } = annotation.definition;
    if (!key.startsWith(ours("")) || table.some((rule) => covers(rule, annotation))) continue;
    report("misplaced-annotation", annotation.location, `This compiler has no feature that acts on @${name}.`, {
      remedy: "Build with the version of Hairspring that the program imports.",
    });
  }
}

export function checkEveryAnnotation(project: Project, table: readonly PlacementRule[], report: Report): void {
  for (const use of project.strayUses) reportStray(use, report);
  for (const module of project.modules) if (module.outline.annotations.length > 0) checkErased(module, table, report);
}
