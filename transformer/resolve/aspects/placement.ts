// The aspects' annotations, each in a place where it means something.
import type { Report } from "../../diagnostics/diagnostic.js";
import { lineageOf } from "../../model/classes.js";
import { annotationsNamed } from "../../model/constants.js";
import type { Annotation, TypeDeclaration } from "../../model/declarations.js";
import { once } from "../../model/once.js";
import type { Project } from "../../model/project.js";
import { rawType } from "../../model/types.js";
import { checkSyntax } from "../pointcuts/compile.js";
import { pointcutIn } from "../pointcuts/sources.js";
import { placesOf, type Place } from "../rules/placement.js";
import { methodLabel } from "../weave/targets.js";
import { adviceAnnotationsOf, isAspectType } from "./definitions.js";

function checkPlace(place: Place, mayAdvise: () => boolean, owner: TypeDeclaration, report: Report): void {
  const named = annotationsNamed(place.subject, "Pointcut");
  const isMethod = place.kind === "method" && !place.subject.computed;
  const misplaced = ({ definition, location }: Annotation, where: string): void =>
    report("misplaced-annotation", location, `@${definition.name} means nothing here.`, {
      remedy: `It belongs on ${where}.`,
    });

  if (place.kind !== "class") for (const each of annotationsNamed(place.subject, "Aspect")) misplaced(each, "a class");
  if (!isMethod) for (const each of named) misplaced(each, "a method, whose name the pointcut takes");
  else if (named[1])
    report("invalid-annotation", named[1].location, "@Pointcut is given twice.", { remedy: "Join the two with `||`." });
  for (const each of adviceAnnotationsOf(place.subject)) {
    const { definition, location } = each;
    if (!isMethod || place.subject.static) misplaced(each, "a named instance method of an @Aspect");
    else if (place.subject.generator) {
      report(
        "bad-advice",
        location,
        `${methodLabel(place.subject)} is a generator, so a call would not run its body.`,
        {
          remedy: "Make it a plain method. Around advice may return a generator that another method makes.",
        },
      );
    } else if (!mayAdvise()) {
      report("bad-advice", location, `@${definition.name} has no effect, since ${owner.name} is no aspect.`, {
        remedy: `Put \`@Aspect\` on ${owner.name}, or on a class that extends it.`,
      });
    }
  }
}

/** Holds whether or not a context has the class. */
export function checkAspects(project: Project, report: Report): void {
  const classes = project.modules.flatMap((module) => module.classes);
  const inAspects = once(() => {
    const lineages = classes.map(rawType).filter(isAspectType).flatMap(lineageOf);
    return new Set(lineages.map(({ declaration }) => declaration));
  });
  for (const owner of classes) {
    // Another program may extend an abstract class.
    const mayAdvise = (): boolean => owner.abstract || inAspects().has(owner);
    for (const place of placesOf(owner).filter(({ subject }) => subject.annotations.length > 0)) {
      checkPlace(place, mayAdvise, owner, report);
      const { subject } = place;
      for (const { arguments: given, location } of [
        ...annotationsNamed(subject, "Pointcut"),
        ...adviceAnnotationsOf(subject),
      ]) {
        const source = pointcutIn(project, given[0], location.file, owner);
        if (source) checkSyntax(source, report);
      }
    }
  }
}
