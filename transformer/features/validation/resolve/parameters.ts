// The parameters of a custom constraint: all that its use gives besides `message` and `groups`.
import type { AnnotationDefinition, Constant } from "../../../model/declarations.js";
import type { Project } from "../../../model/project.js";
import { ours } from "../../../model/types.js";
import type { Parameters } from "../model.js";

function isData(constant: Constant): boolean {
  if (constant.kind === "array") return constant.elements.every(isData);
  if (constant.kind === "object") return [...constant.properties.values()].every(isData);
  return constant.kind === "primitive" || constant.kind === "regexp";
}

/** As a message shows it. */
function textOf(constant: Constant): string {
  if (constant.kind === "array") return constant.elements.map(textOf).join(", ");
  if (constant.kind === "object")
    return [...constant.properties].map(([key, each]) => `${key}: ${textOf(each)}`).join(", ");
  return constant.kind === "regexp" ? constant.source : constant.kind === "primitive" ? String(constant.value) : "";
}

/** By the overload of `constraint` that made it, whose result is then a plain function. `undefined` for a library's. */
export function takesParameters(project: Project, { location }: AnnotationDefinition): boolean | undefined {
  const [maker] = project
    .callsOf(ours("constraint"))
    .filter((call) => call.location.file === location.file && call.location.start >= location.start)
    .sort((a, b) => a.location.start - b.location.start);
  return maker && maker.result.kind === "function";
}

/** `undefined` where there are none; the name of one that is no plain data. */
export function parametersIn(options: Constant | undefined): Parameters | string | undefined {
  const values = [...(options?.kind === "object" ? options.properties : [])]
    .filter(([name]) => name !== "message" && name !== "groups")
    .sort(([a], [b]) => (a < b ? -1 : 1));
  if (values.length === 0) return undefined;
  const texts = values.map(([name, value]) => [name, textOf(value)] as const);
  return values.find(([, value]) => !isData(value))?.[0] ?? { values, texts };
}
