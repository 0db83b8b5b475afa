// The aspects' annotations, each in a place where it means something.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { lineageOf } from "../../../model/classes.js";
import { annotationsNamed } from "../../../model/constants.js";
import type { Method } from "../../../model/declarations.js";
import { once } from "../../../model/once.js";
import type { Project } from "../../../model/project.js";
import { rawType } from "../../../model/types.js";
import { ON_CLASS, isInstanceMethod, placesOf, type PlacementRule } from "../../../resolve/places.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import { checkSyntax } from "../pointcuts/compile.js";
import { pointcutIn } from "../pointcuts/sources.js";
import { ADVICE_NAMES, adviceAnnotationsOf, isAspectType } from "./definitions.js";

export function aspectPlacement(project: Project): PlacementRule[] {
  const inAspects = once(() => {
    const lineages = project.modules
      .flatMap((module) => module.classes)
      .map(rawType)
      .filter(isAspectType)
      .flatMap(lineageOf);
    return new Set(lineages.map(({ declaration }) => declaration));
  });
  const advice = Object.values(ADVICE_NAMES);
  return [
    { annotations: ["Aspect"], ...ON_CLASS },
    {
      annotations: ["Pointcut"],
      allows: (place) => place.kind === "method" && !place.subject.computed,
      otherwise: "a method, whose name the pointcut takes",
      needs: "nothing",
      once: { remedy: "Join the two with `||`." },
    },
    {
      annotations: advice,
      allows: isInstanceMethod,
      otherwise: "a named instance method of an @Aspect",
      ordered: true,
    },
    {
      annotations: advice,
      allows: ({ subject }) => !(subject as Method).generator,
      otherwise: ({ subject }) => ({
        name: "bad-advice",
        message: `${methodLabel(subject as Method)} is a generator, so a call would not run its body.`,
        remedy: "Make it a plain method. Around advice may return a generator that another method makes.",
      }),
    },
    {
      annotations: advice,
      // Another program may extend an abstract class.
      allows: ({ owner }) => owner.abstract || inAspects().has(owner),
      otherwise: ({ owner }, { definition }) => ({
        name: "bad-advice",
        message: `@${definition.name} has no effect, since ${owner.name} is no aspect.`,
        remedy: `Put \`@Aspect\` on ${owner.name}, or on a class that extends it.`,
      }),
    },
  ];
}

/** Holds whether or not a context has the class. */
export function checkPointcutSyntax(project: Project, report: Report): void {
  for (const { subject, owner } of project.modules.flatMap((module) => module.classes.flatMap(placesOf))) {
    for (const { arguments: given, location } of [
      ...annotationsNamed(subject, "Pointcut"),
      ...adviceAnnotationsOf(subject),
    ]) {
      const source = pointcutIn(project, given[0], location.file, owner);
      if (source) checkSyntax(source, report);
    }
  }
}
