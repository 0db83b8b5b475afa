// A `<bean>`, with its `p:` and `c:` attributes.
import { matchesName } from "../../../../runtime/resources/patterns.js";
import type {
  XmlArgument,
  XmlAttribute,
  XmlBean,
  XmlCallback,
  XmlElement,
  XmlProperty,
  XmlQualifier,
  XmlText,
  XmlValue,
} from "../model.js";
import { childrenOf, flagOf, itemsOf, wordOf } from "./attributes.js";
import { settingOf } from "./defaults.js";
import { heldValue, type Reading } from "./values.js";

/** `p:first-name-ref="x"` as the name `firstName` and a reference. */
function shortcut({ name, nameLocation, text, location }: XmlAttribute): XmlProperty {
  const isReference = name.endsWith("-ref");
  const bare = name.slice("p:".length, isReference ? -"-ref".length : undefined);
  const value: XmlValue = isReference ? { kind: "ref", text: text.trim(), location } : { kind: "text", text, location };
  return {
    name: { text: bare.replace(/-(.)/g, (_, first: string) => first.toUpperCase()), location: nameLocation },
    value,
  };
}

function shortcuts(element: XmlElement, prefix: string): XmlProperty[] {
  return [...element.attributes.values()].filter(({ name }) => name.startsWith(prefix)).map(shortcut);
}

function readProperties(reading: Reading, element: XmlElement): XmlProperty[] {
  const written = childrenOf(element, "property").flatMap((property) => {
    const value = heldValue(reading, property);
    return value ? { name: wordOf(property, "name")!, value } : [];
  });
  const seen = new Set<string>();
  // Attributes first, so that `p:dept-ref` is set before a `dept.name` that leads through it.
  return [...shortcuts(element, "p:"), ...written].filter(({ name: { text, location } }) => {
    if (!seen.has(text)) return seen.add(text);
    reading.report("invalid-xml", location, `The property ${text} is set twice.`, { remedy: "Remove one of them." });
    return false;
  });
}

function readArguments(reading: Reading, element: XmlElement): XmlArgument[] {
  const short = shortcuts(element, "c:").map(({ name, value }): XmlArgument => {
    const index = /^_\d+$/.test(name.text) ? Number(name.text.slice(1)) : undefined;
    return { index, name: index === undefined ? name : undefined, type: undefined, value, location: name.location };
  });
  const written = childrenOf(element, "constructor-arg").flatMap((argument): XmlArgument[] => {
    const [index, name, type] = ["index", "name", "type"].map((attribute) => wordOf(argument, attribute));
    const value = heldValue(reading, argument);
    if (index && !/^\d+$/.test(index.text)) {
      const remedy = "Write a whole number: the first parameter is 0.";
      reading.report("invalid-xml", index.location, `index cannot be ${JSON.stringify(index.text)}.`, { remedy });
    }
    return value ? [{ index: index && Number(index.text), name, type, value, location: argument.location }] : [];
  });
  return [...short, ...written];
}

function callbackOf({ defaults }: Reading, element: XmlElement, name: string): XmlCallback | undefined {
  const own = element.attributes.get(name);
  const given = own ?? defaults.get(name);
  return given && { text: given.text.trim(), location: given.location, byDefault: !own };
}

function isCandidate({ defaults }: Reading, element: XmlElement, name = ""): boolean {
  const patterns = defaults.get("autowire-candidates")?.text.split(",");
  return flagOf(element, "autowire-candidate") ?? patterns?.some((each) => matchesName(each.trim(), name)) ?? true;
}

function readQualifier(element: XmlElement): XmlQualifier {
  const attributes = childrenOf(element, "attribute").map(
    (each) => [wordOf(each, "key")!.text, wordOf(each, "value")!.text] as const,
  );
  return {
    type: wordOf(element, "type"),
    value: wordOf(element, "value")?.text,
    attributes,
    location: element.location,
  };
}

export function namesOf(element: XmlElement): XmlText[] {
  const names = [wordOf(element, "id") ?? [], itemsOf(element, "name")].flat();
  return names.filter(({ text }, index) => names.findIndex((name) => name.text === text) === index);
}

export function readBean(reading: Reading, element: XmlElement): XmlBean {
  const names = namesOf(element);
  const lazy = settingOf(element, "lazy-init", reading.defaults);
  return {
    kind: "bean",
    names,
    class: wordOf(element, "class"),
    parent: wordOf(element, "parent"),
    abstract: flagOf(element, "abstract") ?? false,
    scope: wordOf(element, "scope"),
    lazy: lazy === undefined ? undefined : lazy === "true",
    primary: flagOf(element, "primary") ?? false,
    fallback: flagOf(element, "fallback") ?? false,
    candidate: isCandidate(reading, element, names[0]?.text),
    qualifiers: childrenOf(element, "qualifier").map(readQualifier),
    dependsOn: itemsOf(element, "depends-on"),
    autowire: (settingOf(element, "autowire", reading.defaults) ?? "no") as XmlBean["autowire"],
    initMethod: callbackOf(reading, element, "init-method"),
    destroyMethod: callbackOf(reading, element, "destroy-method"),
    factoryBean: wordOf(element, "factory-bean"),
    factoryMethod: wordOf(element, "factory-method"),
    arguments: readArguments(reading, element),
    properties: readProperties(reading, element),
    lookups: childrenOf(element, "lookup-method").map((lookup) => ({
      method: wordOf(lookup, "name")!,
      bean: wordOf(lookup, "bean"),
    })),
    location: element.location,
  };
}
