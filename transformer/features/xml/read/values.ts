// The elements that stand for a value.
import { readPropertyFile } from "../../properties/index.js";
import type { FileHost } from "../../resources/index.js";
import type { XmlBean, XmlElement, XmlMapping, XmlSequence, XmlText, XmlValue } from "../model.js";
import { BETWEEN_COMMAS, childrenOf, flagOf, itemsOf, wordOf } from "./attributes.js";
import { settingOf, type Defaults } from "./defaults.js";
import { filesAt } from "./locations.js";
import { wrappedValue } from "./value-beans.js";

export interface Reading extends FileHost {
  readonly defaults: Defaults;
  innerBean(element: XmlElement): XmlBean;
}

type Entry = XmlMapping["entries"][number];

function valuesIn(reading: Reading, holder: XmlElement, type: XmlText | undefined): XmlValue[] {
  const elements = holder.children.filter(({ name }) => name !== "description" && name !== "key");
  return elements.map((element) => readValue(reading, element, type));
}

function onlyValue(reading: Reading, holder: XmlElement, what: string, values: XmlValue[], ways: string): XmlValue[] {
  if (values.length === 1) return values;
  const message = `<${holder.name}> has ${values.length === 0 ? "no" : "more than one"} ${what}.`;
  reading.report("invalid-xml", holder.location, message, { remedy: `Give it exactly one of ${ways}.` });
  return [];
}

function attributeValues(holder: XmlElement, literal: string, reference: string, type?: XmlText): XmlValue[] {
  const [text, name] = [holder.attributes.get(literal), holder.attributes.get(reference)];
  return [
    ...(text ? [{ kind: "text", text: text.text, location: text.location, type } as const] : []),
    ...(name ? [{ kind: "ref", text: name.text.trim(), location: name.location } as const] : []),
  ];
}

/** The value of a `<property>` or `<constructor-arg>`; `undefined` after an error. */
export function heldValue(reading: Reading, holder: XmlElement): XmlValue | undefined {
  const values = [...attributeValues(holder, "value", "ref"), ...valuesIn(reading, holder, undefined)];
  return onlyValue(reading, holder, "value", values, "value, ref, or an element such as <list> or <null/>")[0];
}

function readEntry(reading: Reading, map: XmlElement, entry: XmlElement): Entry[] {
  const [keyType, valueType] = [wordOf(map, "key-type"), wordOf(entry, "value-type") ?? wordOf(map, "value-type")];
  const keys = [
    ...attributeValues(entry, "key", "key-ref", keyType),
    ...childrenOf(entry, "key").flatMap((key) => valuesIn(reading, key, keyType)),
  ];
  const values = [...attributeValues(entry, "value", "value-ref", valueType), ...valuesIn(reading, entry, valueType)];
  const [key] = onlyValue(reading, entry, "key", keys, "key, key-ref or <key>");
  const [value] = onlyValue(reading, entry, "value", values, "value, value-ref, or an element such as <bean>");
  return key && value ? [[key, value]] : [];
}

function propsIn(reading: Reading, element: XmlElement): Entry[] {
  const type = wordOf(element, "value-type");
  const written = childrenOf(element, "prop").map(({ attributes, content }): Entry => {
    const { text, location } = attributes.get("key")!;
    return [
      { kind: "text", text, location },
      { kind: "text", text: content.text.trim(), location: content.location, type },
    ];
  });
  const optional = flagOf(element, "ignore-resource-not-found");
  const loaded = itemsOf(element, "location", BETWEEN_COMMAS).flatMap((place) =>
    filesAt(reading, place, optional).flatMap((path) => {
      const source = readPropertyFile(reading, path, undefined, place.location);
      const common = { kind: "text", location: place.location, verbatim: true } as const;
      return [...(source?.keys() ?? [])].map((key): Entry => [
        { ...common, text: key },
        { ...common, text: [source!.get(key)].flat().join(), type },
      ]);
    }),
  );
  return flagOf(element, "local-override") ? [...loaded, ...written] : [...written, ...loaded];
}

export function readCollection(reading: Reading, element: XmlElement): XmlSequence | XmlMapping {
  const kind = element.name.replace("util:", "");
  const common = { merge: settingOf(element, "merge", reading.defaults) === "true", location: element.location };
  if (kind === "array" || kind === "list" || kind === "set") {
    return { ...common, kind, elements: valuesIn(reading, element, wordOf(element, "value-type")) };
  }
  if (kind !== "map") return { ...common, kind: "props", entries: propsIn(reading, element) };
  const entries = childrenOf(element, "entry").flatMap((entry) => readEntry(reading, element, entry));
  return { ...common, kind, entries };
}

function readValue(reading: Reading, element: XmlElement, type: XmlText | undefined): XmlValue {
  switch (element.name) {
    case "bean": {
      const bean = reading.innerBean(element);
      return wrappedValue(bean) ?? bean;
    }
    case "ref":
    case "idref":
      return { kind: element.name, ...wordOf(element, "bean")! };
    case "value":
      return { kind: "text", ...element.content, type: wordOf(element, "type") ?? type };
    case "null":
      return { kind: "null", location: element.location };
    default:
      return readCollection(reading, element);
  }
}
