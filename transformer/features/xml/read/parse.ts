// Text to a tree of elements, each part with its position.
import * as library from "@rgrove/parse-xml";
import type { Report } from "../../../diagnostics/diagnostic.js";
import { locatorOf, type Locator } from "../../../model/location.js";
import type { XmlAttribute, XmlElement } from "../model.js";
import { EntityRefusal, declaredEntities, entityExpander } from "./entities.js";
import { NO_BINDINGS, bindingsWithin, isBinding, usualName, type Bindings } from "./namespaces.js";
import { XmlProblem } from "./problem.js";

const MAX_DEPTH = 256;

const MARKUP = new RegExp(
  [
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)/,
    /(?<doctype><!DOCTYPE[^[<>]*\[)(?<subset>[^]*?)(?:\]\s*>|$)/,
    /(?<tag><(?!!)[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
const ATTRIBUTE = /([ \t\r\n]+)([^ \t\r\n=/>]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"]*)"|'([^']*)')/y;

/** The library stops at an entity that expands to nothing, so one expands to this, which no XML may hold. */
const NOTHING = "\uffff";

/** Refuses nesting that would overflow the library's stack, and finds the entities, which it does not read. */
function survey(text: string): ReadonlyMap<string, string> {
  let entities: Map<string, string> | undefined;
  let depth = 0;
  for (const { index, groups } of text.matchAll(MARKUP)) {
    const { doctype, subset, tag } = groups!;
    if (doctype) entities ??= declaredEntities(subset!, index + doctype.length);
    if (tag && !tag.endsWith("/>")) depth += tag.startsWith("</") ? -1 : 1;
    if (depth > MAX_DEPTH) {
      const remedy = "Give some of the inner beans an id, and refer to them.";
      throw new XmlProblem(`Elements are nested too deeply: the limit is ${MAX_DEPTH}.`, index, remedy);
    }
  }
  return entities ?? new Map();
}

function remedyFor(message: string): string | undefined {
  if (/^(Unterminated reference|Unescaped)/.test(message)) return "Write & as &amp; and < as &lt;.";
  return message.startsWith("XML declaration isn't")
    ? "Nothing may stand before it, not even a blank line."
    : undefined;
}

function rootOf(text: string): library.XmlElement {
  const expand = entityExpander(survey(text));
  let refusal: string | undefined;
  function resolveUndefinedEntity(reference: string): string | undefined {
    try {
      return expand(reference.slice(1, -1)) || NOTHING;
    } catch (error) {
      if (!(error instanceof EntityRefusal)) throw error;
      return void (refusal = error.message);
    }
  }
  try {
    return library.parseXml(text, { includeOffsets: true, resolveUndefinedEntity }).root!;
  } catch (error) {
    if (!(error instanceof library.XmlError)) throw error;
    // The library counts code points.
    const offset = [...text].slice(0, error.pos).join("").length;
    const message = refusal ?? `${error.message.split(" (line ")[0]}.`;
    throw new XmlProblem(message, offset, remedyFor(message));
  }
}

function convert(root: library.XmlElement, text: string, locate: Locator): XmlElement {
  /** The library gives no positions for attributes, but has found the tag well-formed. */
  function attributesOf(element: library.XmlElement, bindings: Bindings): Map<string, XmlAttribute> {
    const attributes = new Map<string, XmlAttribute>();
    ATTRIBUTE.lastIndex = element.start + 1 + element.name.length;
    for (let match; (match = ATTRIBUTE.exec(text));) {
      const [writtenName, written] = [match[2]!, match[3] ?? match[4]!];
      if (isBinding(writtenName)) continue;
      const [start, end] = [match.index + match[1]!.length, ATTRIBUTE.lastIndex - 1];
      const name = usualName(writtenName, "attribute", bindings, start);
      if (attributes.has(name)) throw new XmlProblem(`Duplicate attribute: ${name}.`, start);
      attributes.set(name, {
        name,
        written,
        text: element.attributes[writtenName]!.replaceAll(NOTHING, ""),
        location: locate(end - written.length, end),
        nameLocation: locate(start, start + writtenName.length),
      });
    }
    return attributes;
  }

  function elementOf(element: library.XmlElement, outer: Bindings): XmlElement {
    const bindings = bindingsWithin(outer, element.attributes);
    const location = locate(element.start, element.start + 1 + element.name.length);
    const texts = element.children.filter((child) => child instanceof library.XmlText);
    const first = texts.find((part) => part.text.trim() !== "");
    const indent = first ? text.slice(first.start, first.end).search(/\S/) : 0;
    return {
      name: usualName(element.name, "element", bindings, element.start),
      attributes: attributesOf(element, bindings),
      children: element.children.flatMap((child) =>
        child instanceof library.XmlElement ? elementOf(child, bindings) : [],
      ),
      content: {
        text: texts.map((part) => part.text.replaceAll(NOTHING, "")).join(""),
        location: first ? locate(first.start + indent, first.end) : location,
      },
      location,
    };
  }

  return elementOf(root, NO_BINDINGS);
}

/** The root element, or `undefined` after an error. */
export function parseXml(path: string, text: string, report: Report): XmlElement | undefined {
  const locate = locatorOf(path, text);
  try {
    return convert(rootOf(text), text, locate);
  } catch (error) {
    if (!(error instanceof XmlProblem)) throw error;
    return void report(error.diagnostic, locate(error.offset), error.message, { remedy: error.remedy });
  }
}
