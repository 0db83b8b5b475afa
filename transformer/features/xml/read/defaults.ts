import type { XmlElement, XmlText } from "../model.js";

/** The `default-*` attributes in force, without that prefix. A nested `<beans>` inherits them; an imported file does not. */
export type Defaults = ReadonlyMap<string, XmlText>;

export function defaultsWithin(beans: XmlElement, outer: Defaults = new Map()): Defaults {
  const own = [...beans.attributes.values()]
    .filter(({ name, text }) => name.startsWith("default-") && text.trim() !== "default")
    .map(({ name, text, location }) => [name.slice("default-".length), { text: text.trim(), location }] as const);
  return new Map([...outer, ...own]);
}

/** An attribute that may be "default", or else the default of that name. */
export function settingOf(element: XmlElement, name: string, defaults: Defaults): string | undefined {
  const own = element.attributes.get(name)?.text.trim() ?? "default";
  return own === "default" ? defaults.get(name)?.text : own;
}
