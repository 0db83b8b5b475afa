// Which objects consist of their fields alone, and which classes may stand where a class is declared.
import { lineageOf, methodsOf } from "../../model/classes.js";
import type { NamedType, Type } from "../../model/declarations.js";
import { isTestFile } from "../../model/location.js";
import { argumentsOf, rawType, substitute } from "../../model/types.js";
import type { Draft } from "../../resolve/draft.js";
import { isNameable } from "../../resolve/nameable.js";
import { formsOf, literalsOf } from "../validation/index.js";

/** What an alias of one object type stands for. */
export function unaliased(type: Type): Type {
  const aliased = type.kind === "named" && !type.declaration.key.match(/^\w+$/) && type.declaration.aliased;
  const [only, other] = aliased ? formsOf(substitute(aliased, type)) : [];
  return only && !other ? unaliased(only.type) : type;
}

/** Node's declarations have these two in modules, so that their keys are not those of globals. */
export function nodeKindOf(type: Type): "buffer" | "url" | undefined {
  const key = type.kind === "named" ? type.declaration.key : "";
  return /^(?:node:)?url#URL$/.test(key) ? "url" : /^(?:(?:node:)?buffer#)?Buffer$/.test(key) ? "buffer" : undefined;
}

/** The methods that a type promises. A decoded object that is no instance of a class has none. */
export function methodNamesOf(given: Type): string[] {
  const type = unaliased(given);
  if (type.kind === "intersection") return type.members.flatMap(methodNamesOf);
  if (type.kind !== "named") return [];
  const [viewed, keys] = type.arguments;
  const { key } = type.declaration;
  if (viewed && ["Partial", "Readonly", "Required"].includes(key)) return methodNamesOf(viewed);
  if (viewed && keys && ["Pick", "Omit"].includes(key)) {
    const named = literalsOf(formsOf(keys));
    return methodNamesOf(viewed).filter((name) => named.includes(name) === (key === "Pick"));
  }
  return methodsOf(type)
    .filter(({ member }) => !member.static && member.visibility === "public")
    .map(({ member }) => member.name);
}

/** The name of a type whose fields an object has, and that only seems to have none. */
export function outlineIn(given: Type): string | undefined {
  const type = unaliased(given);
  if (type.kind === "intersection") return type.members.map(outlineIn).find(Boolean);
  const [viewed] = argumentsOf(type, "Partial", "Pick", "Omit", "Readonly", "Required") ?? [];
  if (viewed) return outlineIn(viewed);
  return lineageOf(type).find(({ declaration }) => declaration.isOutline && !declaration.aliased)?.declaration.name;
}

/** Why an instance could not be made again from its fields, to complete "... is a Name, ". */
export function hiddenStateOf({ project }: Draft, type: NamedType): string | undefined {
  for (const { declaration } of lineageOf(type)) {
    const { name, external, fields, methods, base, hasExtendsClause } = declaration;
    if (external) return `whose state the build cannot see, since ${name} is known only from a declaration file`;
    if (hasExtendsClause && !base) return `whose state the build cannot see, since it cannot tell what ${name} extends`;
    for (const member of [...fields, ...methods].filter((each) => !each.static)) {
      const { file, start } = member.location;
      const before = project.module(file)?.text.slice(Math.max(0, start - 40), start) ?? "";
      if (member.visibility === "#private") return `whose ${member.name} no code outside it can reach`;
      if (/\baccessor\s+$/.test(before)) return `whose accessor ${member.name} keeps its value out of reach`;
      if (member.computed && member.form === "field") return `whose field ${member.name} has a computed name`;
      if ("returns" in member && member.form === "field") return `whose field ${member.name} holds a function`;
    }
  }
  return undefined;
}

/** The classes below a class that the wiring can name without a risk. An instance of another is refused at run time. */
export function subclassesOf({ project, request }: Draft, { declaration: base }: NamedType): NamedType[] {
  const { call, location } = request;
  return [...project.modules, ...project.libraries]
    .flatMap(({ classes }) => classes)
    .filter((each) => each !== base && each.kind === "class" && each.typeParameters.length === 0)
    .filter((each) => each.location.file === location.file || !isTestFile(each.location.file))
    .map(rawType)
    .filter((each) => lineageOf(each).some((owner) => owner.declaration === base))
    .filter((each) => !call || isNameable(project, call, each.declaration.reference));
}
