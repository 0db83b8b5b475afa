// Follows a location through its files and their imports, to the declarations that are in force.
import { isPattern } from "../../../../runtime/resources/patterns.js";
import { fitsEmbedding, shownPath, type FileHost } from "../../resources/index.js";
import type { XmlDeclaration, XmlElement, XmlText } from "../model.js";
import { BETWEEN_COMMAS, childrenOf, itemsOf, wordOf } from "./attributes.js";
import { namesOf, readBean } from "./beans.js";
import { followsGrammar } from "./check.js";
import { defaultsWithin, type Defaults } from "./defaults.js";
import { decodeXml } from "./encoding.js";
import { filesAt } from "./locations.js";
import { parseXml } from "./parse.js";
import { wrappedValue } from "./value-beans.js";
import { readCollection, type Reading } from "./values.js";

export interface BeanFileHost extends FileHost {
  /** Whether any of these profile expressions holds. */
  accepts(profiles: readonly XmlText[]): boolean;
  /** Is told of each name that a profile leaves out. */
  leaveOut(name: XmlText): void;
  /** Is told that a file's beans are unknown, since it is missing or cannot be parsed. */
  lose(): void;
}

type Step =
  | { readonly kind: "enter"; readonly path: string; readonly from: XmlText }
  | { readonly kind: "leave"; readonly path: string }
  | { readonly kind: "element"; readonly element: XmlElement; readonly defaults?: Defaults };

function rootOf(host: FileHost, path: string, from: XmlText): XmlElement | undefined {
  const bytes = host.project.files.read(path) ?? new Uint8Array();
  if (!fitsEmbedding(host, shownPath(host, path), bytes, from.location)) return undefined;
  const text = decodeXml(path, bytes, host.report);
  const root = text === undefined ? undefined : parseXml(path, text, host.report);
  return root && followsGrammar(root, host.report) ? root : undefined;
}

/** Spaces separate profiles as commas do, unless they stand in an expression. */
function profilesOf(beans: XmlElement): XmlText[] {
  const isExpression = /[&|()]/.test(beans.attributes.get("profile")?.text ?? "");
  return itemsOf(beans, "profile", isExpression ? BETWEEN_COMMAS : undefined);
}

function declarationOf(host: FileHost, element: XmlElement, defaults: Defaults = new Map()): XmlDeclaration {
  const { project, report } = host;
  const reading: Reading = { project, report, defaults, innerBean: (inner) => readBean(reading, inner) };
  if (element.name === "bean") {
    const bean = readBean(reading, element);
    const value = wrappedValue(bean);
    return value ? { kind: "collection", names: bean.names, scope: bean.scope, value, location: bean.location } : bean;
  }
  if (element.name === "alias")
    return { kind: "alias", name: wordOf(element, "name")!, alias: wordOf(element, "alias")! };
  if (!element.name.startsWith("util:")) return { kind: "directive", element };
  const [names, scope, value] = [namesOf(element), wordOf(element, "scope"), readCollection(reading, element)];
  return { kind: "collection", names, scope, value, location: element.location };
}

/** Makes the reader of one context. A file that is reached twice counts once. */
export function createBeanFileReader(host: BeanFileHost): (location: XmlText) => XmlDeclaration[] {
  const seen = new Set<string>();
  const open = new Set<string>();

  function entering(from: XmlText): Step[] {
    const paths = filesAt(host, from);
    if (paths.length === 0 && !isPattern(from.text.replace("classpath*:", ""))) host.lose();
    return paths.map((path) => ({ kind: "enter", path, from }));
  }

  function enter(path: string, from: XmlText): Step[] {
    // A pattern such as *.xml also matches the file that it stands in.
    if (open.has(path) && !isPattern(from.text.replace("classpath*:", ""))) {
      const loop = [...[...open].slice([...open].indexOf(path)), path].map((each) => shownPath(host, each));
      host.report("circular-import", from.location, `Bean files import each other in a loop: ${loop.join(" -> ")}.`);
    }
    if (seen.has(path)) return [];
    seen.add(path);
    const element = rootOf(host, path, from);
    if (!element) {
      host.lose();
      return [];
    }
    open.add(path);
    return [
      { kind: "element", element },
      { kind: "leave", path },
    ];
  }

  function inside(beans: XmlElement, outer: Defaults | undefined): Step[] {
    const profiles = profilesOf(beans);
    if (profiles.length > 0 && !host.accepts(profiles)) {
      for (const name of childrenOf(beans, "bean").flatMap(namesOf)) host.leaveOut(name);
      return [];
    }
    const defaults = defaultsWithin(beans, outer);
    return beans.children.flatMap((element) =>
      element.name === "description" ? [] : { kind: "element", element, defaults },
    );
  }

  return (location) => {
    const declarations: XmlDeclaration[] = [];
    const pending: Step[] = [];
    const next = (steps: Step[]): void => steps.reverse().forEach((step) => pending.push(step));
    next(entering(location));
    for (let step; (step = pending.pop());) {
      if (step.kind === "enter") next(enter(step.path, step.from));
      else if (step.kind === "leave") open.delete(step.path);
      else if (step.element.name === "beans") next(inside(step.element, step.defaults));
      else if (step.element.name === "import") next(entering(wordOf(step.element, "resource")!));
      else declarations.push(declarationOf(host, step.element, step.defaults));
    }
    return declarations;
  };
}
