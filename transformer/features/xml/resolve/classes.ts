// The names of classes and types.
import { dirname, resolve } from "pathe";
import { didYouMean, nearNames } from "../../../diagnostics/near.js";
import type { Constructor, PrimitiveName, Reference, Type, TypeDeclaration } from "../../../model/declarations.js";
import type { Project } from "../../../model/project.js";
import { UNKNOWN, overlay, rawType } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { shownPath } from "../../resources/index.js";
import type { XmlText } from "../model.js";
import { equivalentOf } from "./equivalents.js";
import { globalNameOf, sqlClassNamed } from "./spring-classes.js";

const primitive = (name: PrimitiveName): Type => ({ kind: "primitive", name });

/** TypeScript's names, and Java's without `java.lang.` or `java.util.`. */
const BUILT_IN = new Map(
  Object.entries({
    "string String char Character": primitive("string"),
    "number int long short byte float double Integer Long Short Byte Float Double": primitive("number"),
    "boolean Boolean": primitive("boolean"),
    "bigint BigInteger": primitive("bigint"),
    "Array List": { kind: "array", element: UNKNOWN } as Type,
    "unknown Object": UNKNOWN,
  }).flatMap(([names, type]) => names.split(" ").map((name) => [name, type] as const)),
);

export function lastName(qualified: string): string {
  return qualified.slice(qualified.lastIndexOf(".") + 1);
}

/** One of the platform's types, such as `Map`. */
export function globalType(project: Project, name: string): TypeDeclaration | undefined {
  for (const { path } of project.modules) {
    const type = project.typeInScope(name, path);
    if (type?.kind !== "named") return undefined;
    // Otherwise this file has something of its own by that name.
    if (type.declaration.key === name) return type.declaration;
  }
  return undefined;
}

const platformConstructors = new WeakMap<TypeDeclaration, Constructor>();

/** The platform declares a class as an interface, and a variable that has the constructors. */
export function platformConstructorOf(declaration: TypeDeclaration): Constructor | undefined {
  return platformConstructors.get(declaration);
}

function globalClass(project: Project, name: string): TypeDeclaration | undefined {
  for (const { path } of project.modules) {
    const type = project.typeInScope(name, path);
    if (type?.kind !== "named") return undefined;
    const { key, kind, external, location } = type.declaration;
    if (kind === "class" && key === name) return type.declaration;
    const overloads = external ? project.globalConstructors(name, path).toSorted((a, b) => a.length - b.length) : [];
    // This file may have something of its own by that name.
    if (overloads.length === 0) continue;
    // Node declares its globals within its modules.
    const reference: Reference = { location, path: name.split("."), placement: { kind: "global" } };
    const declaration = key === name ? type.declaration : overlay(type.declaration, "reference", () => reference);
    const constructor = {
      parameters: overloads[0]!,
      overloads,
      visibility: "public",
      signatureHidden: false,
      location,
    } as const;
    platformConstructors.set(declaration, constructor);
    return declaration;
  }
  return undefined;
}

export function nearQualified(name: string, known: readonly string[]): string | undefined {
  const lasts = [lastName(name), ...nearNames(lastName(name), known.map(lastName))];
  const near = lasts.flatMap((last) => known.filter((each) => lastName(each) === last)).slice(0, 3);
  return near.length > 0 ? `Did you mean ${near.map((each) => `"${each}"`).join(" or ")}?` : didYouMean(name, known);
}

function exported({ project, report }: Draft, { text, location }: XmlText): TypeDeclaration | undefined {
  const hash = text.lastIndexOf("#");
  const [module, name] = [text.slice(0, hash), text.slice(hash + 1)];
  const bare = module.replace(/\.[cm]?[jt]sx?$/, "");
  const isRelative = module.startsWith(".");
  const paths = [dirname(location.file), project.settings.sourceRoot].map((from) => resolve(from, bare));
  for (const each of isRelative ? paths.slice(0, 1) : [module, ...paths]) {
    const found = project.exportedClass(each, name);
    if (found) return found;
  }
  const remedy =
    nearQualified(name, [...project.typesByName.keys()]) ??
    (isRelative
      ? "Correct the name, or the path, which starts from this file."
      : `A package must be part of the program: add \`import type {} from "${module}"\` to one of its files.`);
  return void report("unknown-class", location, `${module} exports no class named ${name}.`, { remedy });
}

/** A class, interface or enum by its qualified name or as `module#Export`; `undefined` after an error. */
export function declarationNamed(draft: Draft, name: XmlText, what = "class"): TypeDeclaration | undefined {
  const { text, location } = name;
  if (text.includes("#")) return exported(draft, name);
  const { typesByName } = draft.project;
  const found = typesByName.get(text) ?? [];
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    // With a `shop.Event` in the program, "Event" more likely lacks its folder than means the platform's.
    const isOwn = [...typesByName.keys()].some((own) => lastName(own) === text);
    const global = isOwn ? undefined : globalClass(draft.project, globalNameOf(text));
    const standIn = sqlClassNamed(draft.project, name) ?? global;
    if (standIn) return standIn;
    const remedy = text.includes("${")
      ? 'The class is settled by the build. To choose one, use <beans profile="...">.'
      : (equivalentOf(text) ?? nearQualified(text, [...typesByName.keys()]));
    return void draft.report("unknown-class", location, `There is no ${what} named ${text}.`, { remedy });
  }
  return void draft.report("unknown-class", location, `Several files declare ${text}.`, {
    notes: found.map((each) => ({ label: "declared in", text: shownPath(draft, each.location.file) })),
    remedy: `Name the file too, as in "./file#${lastName(text)}".`,
  });
}

/** What `type`, `key-type` or `value-type` names; `undefined` after an error. */
export function typeNamed(draft: Draft, name: XmlText): Type | undefined {
  if (name.text.endsWith("[]")) {
    const element = typeNamed(draft, { ...name, text: name.text.replace(/(\[\])+$/, "") });
    return element && { kind: "array", element: name.text.endsWith("[][]") ? UNKNOWN : element };
  }
  const bare = name.text.replace(/^java\.\w+\./, "");
  const isOwn = draft.project.typesByName.has(name.text);
  if (!isOwn && BUILT_IN.has(bare)) return BUILT_IN.get(bare);
  const global =
    isOwn || !/^\w+$/.test(bare) ? undefined : globalType(draft.project, bare.replace("Properties", "Record"));
  const declaration = global ?? declarationNamed(draft, name, "type");
  return declaration && rawType(declaration);
}
