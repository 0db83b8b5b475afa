// Reading the attributes of an element that follows the grammar.
import { toNumber } from "../../../../runtime/config/converters.js";
import type { Report } from "../../../diagnostics/diagnostic.js";
import { locatorOf, type Location } from "../../../model/location.js";
import type { XmlAttribute, XmlElement, XmlText } from "../model.js";

/** An attribute that holds a name, trimmed. A blank one counts as absent. */
export function wordOf(element: XmlElement, name: string): XmlText | undefined {
  const attribute = element.attributes.get(name);
  const text = attribute?.text.trim();
  return text ? { text, location: attribute!.location } : undefined;
}

/** `undefined` where it is absent or "default". */
export function flagOf(element: XmlElement, name: string): boolean | undefined {
  const text = wordOf(element, name)?.text;
  return text === "true" || (text === "false" ? false : undefined);
}

/** The items of a list; by default, commas, semicolons and spaces separate them. */
export function itemsOf(element: XmlElement, name: string, item = /[^\s,;]+/g): XmlText[] {
  const attribute = element.attributes.get(name);
  return [...(attribute?.text.matchAll(item) ?? [])].map(({ 0: text, index }) => ({
    text: text.trim(),
    location: locateIn(attribute!, index, index + text.length),
  }));
}

/** For items that may hold spaces. */
export const BETWEEN_COMMAS = /[^\s,][^,]*/g;

export function childrenOf(element: XmlElement, ...names: string[]): XmlElement[] {
  return element.children.filter((child) => names.includes(child.name));
}

/** Where `attribute.text.slice(start, end)` is written. */
export function locateIn({ text, written, location }: XmlAttribute, start: number, end: number): Location {
  let [from, to] = [start, end];
  if (text !== written) {
    const offsets = [...written.matchAll(/&[^;]+;|\r\n|[^]/g)].map(({ index }) => index);
    if (offsets.length !== text.length) return location;
    [from, to] = [offsets[start] ?? written.length, offsets[end] ?? written.length];
  }
  const { line, column } = locatorOf(location.file, written.slice(0, from))(from);
  return {
    file: location.file,
    start: location.start + from,
    end: location.start + to,
    line: location.line + line - 1,
    column: line > 1 ? column : location.column + from,
  };
}

export function numberOf(element: XmlElement, name: string, report: Report): number | undefined {
  const word = wordOf(element, name);
  const value = word && toNumber(word.text);
  if (word && value === undefined) {
    report("invalid-xml", word.location, `${name} cannot be ${JSON.stringify(word.text)}.`, {
      remedy: "Write a number.",
    });
  }
  return value;
}
