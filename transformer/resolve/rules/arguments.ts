// The arguments of annotations are constants, and an annotation of the user's is made of annotations.
import type { Report } from "../../diagnostics/diagnostic.js";
import { unknownPart } from "../../model/constants.js";
import type { Annotated } from "../../model/declarations.js";
import { contains } from "../../model/location.js";
import type { Project } from "../../model/project.js";
import { ours } from "../../model/types.js";
import type { PlacementRule } from "../places.js";
import { covers } from "./placement.js";

export function checkArguments(
  project: Project,
  table: readonly PlacementRule[],
  { annotations }: Annotated,
  report: Report,
): void {
  for (const annotation of annotations.filter((each) => each.definition.erased)) {
    const { definition, arguments: given, location } = annotation;
    const takesFunctions =
      definition.madeBy?.key === ours("annotation") ||
      table.some((rule) => rule.takesFunctions && covers(rule, annotation));
    const unknown = given.map((each) => unknownPart(each, takesFunctions)).find(Boolean);
    if (!unknown) continue;
    const text = project.textAt(unknown.location).replace(/\s+/g, " ");
    const shown = text.length > 40 ? `${text.slice(0, 37)}...` : text;
    const isHere = contains(location, unknown.location);
    const message = `In @${definition.name}, \`${shown}\` is not a constant: ${unknown.reason}.`;
    const notes = isHere ? [] : [{ label: "written at", text: shown, location: unknown.location }];
    report("not-constant", isHere ? unknown.location : location, message, { notes });
  }
}

export function checkMadeAnnotations(project: Project, report: Report): void {
  for (const { arguments: parts } of project.callsOf(ours("annotation"))) {
    for (const { constant, location: place } of parts) {
      if (constant.kind === "annotation" && constant.annotation.definition.erased) continue;
      report("invalid-annotation", place, "An annotation can only be made of Hairspring's and of other made ones.", {
        remedy: "Write any other decorator beside it.",
      });
    }
  }
}
