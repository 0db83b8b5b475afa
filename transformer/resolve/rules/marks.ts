// `Qualified` and `Value` are only read at injection points; anywhere else they would be lost without a word.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Type, TypeDeclaration, TypeMark } from "../../model/declarations.js";
import type { Location } from "../../model/location.js";
import type { PlannedContext } from "../../model/plan.js";
import type { Project } from "../../model/project.js";
import { argumentsOf, ours, withoutNullish } from "../../model/types.js";
import { isInjected } from "../beans/members.js";
import { collectionOf } from "../matching/wrappers.js";
import { takesInjections } from "../places.js";

function pointsOf({ ownConstructor, methods, fields }: TypeDeclaration): { readonly location: Location }[] {
  return [
    ...(ownConstructor?.parameters ?? []),
    ...fields.filter(isInjected),
    ...methods.filter((method) => method.abstract),
    ...methods.filter(takesInjections).flatMap((method) => method.parameters),
  ];
}

function isReadIn(written: Type, mark: TypeMark): boolean {
  const type = withoutNullish(written);
  if (type.marks?.some(({ location }) => location.start === mark.location.start)) return true;
  const element = mark.name === "Qualified" ? collectionOf(type)?.element : undefined;
  const inner =
    mark.name === "Qualified" ? (argumentsOf(type, ours("Provider"), "Promise")?.[0] ?? element) : undefined;
  return inner !== undefined && isReadIn(inner, mark);
}

export function checkMarks(project: Project, contexts: readonly PlannedContext[], report: Report): void {
  const uses = project.markUses.filter(({ mark }) => mark.name === "Qualified" || mark.name === "Value");
  const idOf = ({ file, start }: Location): string => `${start} ${file}`;
  const files = new Set(uses.map(({ location }) => location.file));
  const inClasses = [...files].flatMap((file) => project.module(file)!.classes.flatMap(pointsOf));
  const points = new Set(
    [...inClasses, ...contexts.flatMap(({ request }) => request.points)].map((each) => idOf(each.location)),
  );
  for (const { mark, within, holder, location } of uses) {
    const { name, argument } = mark;
    if (!holder || !points.has(idOf(holder)) || !isReadIn(within, mark)) {
      report("misplaced-annotation", location, `\`${name}\` would be lost here: nothing is injected by it.`, {
        remedy: "Use it as the type of a parameter of a constructor or @Bean method, or of a member with @Autowired.",
      });
    } else if (argument?.kind !== "literal" && argument?.kind !== "parameter") {
      report("not-constant", location, `The second argument of \`${name}\` is not one string literal.`);
    }
  }
}
