// `context:component-scan`.
import { dirname, join } from "pathe";
import { matchesPath } from "../../../../runtime/resources/patterns.js";
import { supertypeOf } from "../../../model/classes.js";
import type { TypeDeclaration } from "../../../model/declarations.js";
import { ours, rawType } from "../../../model/types.js";
import { STEREOTYPES, hasStereotype } from "../../../resolve/beans/definitions.js";
import type { Draft, Scan } from "../../../resolve/draft.js";
import { shownPath } from "../../resources/index.js";
import type { XmlElement, XmlText } from "../model.js";
import { childrenOf, flagOf, itemsOf, wordOf } from "../read/attributes.js";
import { declarationNamed, lastName, nearQualified } from "./classes.js";

type Filter = (declaration: TypeDeclaration) => boolean;

function annotationFilter({ project, report }: Draft, { text, location }: XmlText): Filter | undefined {
  const own = project.annotationsByName.get(text)?.map(({ key }) => key);
  const isOurs = !text.includes(".") || /^(org\.springframework|org\.aspectj|hairspring)\./.test(text);
  const key = isOurs ? ours(lastName(text)) : "";
  // In Spring, every stereotype is a Component.
  if (!own && key === ours("Component")) return hasStereotype;
  const isUsed = (): boolean =>
    project.modules.some(({ classes }) =>
      classes.some((each) => each.annotations.some(({ definition }) => definition.key === key)),
    );
  const keys = own ?? (STEREOTYPES.has(key) || isUsed() ? [key] : undefined);
  for (const each of keys || []) project.markersRead.noteEveryUse(each);
  if (keys) return ({ annotations }) => annotations.some(({ definition }) => keys.includes(definition.key));
  const known = [...project.annotationsByName.keys(), ...[...STEREOTYPES].map((each) => each.split("#")[1]!)];
  return void report("unknown-class", location, `There is no annotation named ${text}.`, {
    remedy: nearQualified(text, known),
  });
}

function patternFilter({ report }: Draft, { text, location }: XmlText): Filter | undefined {
  try {
    const pattern = new RegExp(`^(?:${text})$`);
    return ({ qualifiedName }) => pattern.test(qualifiedName);
  } catch {
    return void report("invalid-xml", location, `${text} is not a regular expression.`);
  }
}

function filterOf(draft: Draft, element: XmlElement): Filter | undefined {
  const [type, expression] = [wordOf(element, "type")!, wordOf(element, "expression")!];
  if (type.text === "annotation") return annotationFilter(draft, expression);
  if (type.text === "regex") return patternFilter(draft, expression);
  if (type.text === "assignable") {
    const wanted = declarationNamed(draft, expression);
    return wanted && ((declaration) => supertypeOf(rawType(declaration), wanted.key) !== undefined);
  }
  const remedy = "Use annotation, assignable or regex.";
  return void draft.report("unsupported-xml", type.location, `The filter type ${type.text} is not supported.`, {
    remedy,
  });
}

/** A package is a folder below the source root; "." is the root itself. */
function foldersOf({ project }: Draft, { text, location }: XmlText): Scan["folders"] {
  const root = project.settings.sourceRoot;
  const path = text.includes("/")
    ? join(text.startsWith(".") ? dirname(location.file) : root, text)
    : join(root, ...text.split("."));
  const folders = text.includes("*") ? project.modules.map((module) => dirname(module.path)) : [];
  const matching = [...new Set(folders)].filter((folder) => matchesPath(`${path}/**`, folder));
  const remedy = "Correct the package, which is a folder below the source root, or add the folder to tsconfig.json.";
  const isRelative = text.includes("/") && text.startsWith(".");
  return (matching.length > 0 ? matching : [path]).map((each) => ({
    path: each,
    location,
    remedy: isRelative ? "Correct the path, which starts from this file, or add the folder to tsconfig.json." : remedy,
  }));
}

export function scanFrom(draft: Draft, element: XmlElement): Scan {
  const anyOf = (name: string): Filter => {
    const filters = childrenOf(element, name).flatMap((filter) => filterOf(draft, filter) ?? []);
    return (declaration) => filters.some((filter) => filter(declaration));
  };
  const { location } = element;
  return {
    folders: itemsOf(element, "base-package").flatMap((name) => foldersOf(draft, name)),
    ...(childrenOf(element, "context:include-filter").length > 0 && { include: anyOf("context:include-filter") }),
    exclude: anyOf("context:exclude-filter"),
    defaultFilters: flagOf(element, "use-default-filters") ?? true,
    origin: { reason: `found by <context:component-scan> in ${shownPath(draft, location.file)}`, location },
  };
}
