// Fits a value to the type that is declared for it.
import { propertyLines } from "../../../../runtime/config/formats/properties.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { Expression } from "../../../model/beans.js";
import type { ObjectField, Type } from "../../../model/declarations.js";
import { arrayOf, beanValue, callOf, literal, memberOf, newGlobal } from "../../../model/expressions.js";
import { displayType, isNullish, unionMembers, withoutNullish } from "../../../model/types.js";
import { conversionOf } from "../../properties/index.js";
import type { XmlCollection, XmlLiteral, XmlMapping, XmlSequence, XmlText, XmlValue } from "../model.js";
import { convertible, fitText, isPlainText } from "./literals.js";
import { BROKEN, checkFit, nameOfBean, referenceTo, typeOfBean } from "./references.js";
import { STRING, alternativesOf, fits, isNull, isOpen, shapeAmong } from "./shapes.js";
import type { Site, Slot } from "./site.js";

function misfit({ draft }: Site, value: XmlValue, slot: Slot, what: string, remedy?: string): Expression {
  const message = `${slot.label} takes ${displayType(withoutNullish(slot.type))}, not ${what}.`;
  draft.report("invalid-value", value.location, message, {
    remedy: remedy ?? "Correct the value, or the declared type.",
  });
  return BROKEN;
}

function takesAnything(type: Type): boolean {
  return unionMembers(type).some((each) => isOpen(each) || (each.kind === "primitive" && each.name === "object"));
}

function fitNull(site: Site, value: XmlValue, slot: Slot): Expression {
  const members = alternativesOf(slot.type);
  if (members.some((each) => isOpen(each) || isNull(each))) return literal(null);
  if (slot.optional || members.some(isNullish)) return literal(undefined);
  return misfit(site, value, slot, "<null/>", "Add `| null` to the declared type, or give it a value.");
}

/** Equal for values that are written alike. */
function identityOf(value: XmlValue): unknown {
  return "text" in value ? `${value.kind} ${value.text}` : value.kind === "null" ? null : value;
}

function distinct<T>(items: readonly T[], valueOf: (item: T) => XmlValue): T[] {
  return [...new Map(items.map((item) => [identityOf(valueOf(item)), item])).values()];
}

function fitSequence(site: Site, value: XmlSequence, slot: Slot): Expression {
  const own = value.kind === "set" ? "set" : "array";
  const shape =
    shapeAmong(slot.type, own, "array", "set", "tuple") ??
    (takesAnything(slot.type) ? ({ kind: own, element: { kind: "unknown" } } as const) : undefined);
  if (!shape) return misfit(site, value, slot, `<${value.kind}>`);
  const given = own === "set" ? distinct(value.elements, (element) => element) : value.elements;
  if (shape.kind === "tuple" && shape.members.length !== given.length) {
    return misfit(site, value, slot, `${given.length} element${given.length === 1 ? "" : "s"}`);
  }
  const elements = given.map((element, index) => {
    const type = shape.kind === "tuple" ? shape.members[index]! : shape.element;
    return fitValue(site, element, { type, label: `${slot.label}[${index}]` });
  });
  return shape.kind === "set" ? newGlobal("Set", arrayOf(elements)) : arrayOf(elements);
}

function fitFields(site: Site, value: XmlMapping, slot: Slot, fields: readonly ObjectField[]): Expression {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const entries = new Map<string, Expression>();
  for (const [key, entry] of value.entries) {
    const name = key.kind === "text" ? key.text : `<${key.kind}>`;
    const field = byName.get(name);
    if (field) {
      entries.set(
        name,
        fitValue(site, entry, { type: field.type, optional: field.optional, label: `${slot.label}.${name}` }),
      );
    } else {
      const remedy = didYouMean(name, byName.keys()) ?? `Its keys are ${[...byName.keys()].join(", ")}.`;
      site.draft.report("unknown-member", key.location, `${slot.label} has no key ${name}.`, { remedy });
    }
  }
  const missing = fields.filter(({ name, optional }) => !optional && !entries.has(name)).map(({ name }) => name);
  if (missing.length === 0) return { kind: "object", entries: [...entries] };
  return misfit(site, value, slot, `<${value.kind}> without ${missing.join(", ")}`, "Add what is missing.");
}

function fitMapping(site: Site, value: XmlMapping, slot: Slot): Expression {
  const own = value.kind === "map" ? "map" : "record";
  const unknown = { kind: "unknown" } as const;
  const shape = takesAnything(slot.type)
    ? ({ kind: own, key: unknown, value: unknown } as const)
    : shapeAmong(slot.type, own, "map", "record", "object");
  if (!shape) return misfit(site, value, slot, `<${value.kind}>`);
  if (shape.kind === "object") return fitFields(site, value, slot, shape.fields);
  const given = distinct(value.entries, ([key]) => key);
  const entryOf = (key: XmlValue, entry: XmlValue): Expression =>
    fitValue(site, entry, { type: shape.value, label: `${slot.label}[${"text" in key ? key.text : "..."}]` });
  if (shape.kind === "record" && fits(STRING, shape.key) && given.every(([key]) => isPlainText(key))) {
    return { kind: "object", entries: given.map(([key, entry]) => [(key as XmlText).text, entryOf(key, entry)]) };
  }
  const keySlot = { type: shape.key, label: `A key of ${slot.label}` };
  const pairs = arrayOf(given.map(([key, entry]) => arrayOf([fitValue(site, key, keySlot), entryOf(key, entry)])));
  if (shape.kind === "map") return newGlobal("Map", pairs);
  return callOf(memberOf({ kind: "global", name: "Object" }, "fromEntries"), pairs);
}

/** As in Spring, one bean may stand for a list of one. */
function asListOfOne(site: Site, value: XmlValue, given: Type, slot: Slot): Expression | undefined {
  const shape = shapeAmong(slot.type, "array", "set");
  if (!shape || fits(given, slot.type) || !fits(given, shape.element)) return undefined;
  return fitSequence(site, { kind: "list", elements: [value], merge: false, location: value.location }, slot);
}

/** As in Spring, lines of `key=value` may stand for `<props>`. */
function asProperties({ text, type, location, verbatim }: XmlLiteral, slot: Slot): XmlMapping | undefined {
  if (type || !text.includes("=") || !shapeAmong(slot.type, "map", "record") || conversionOf(convertible(slot.type)))
    return undefined;
  const part = (each: string): XmlLiteral => ({ kind: "text", text: each, location, verbatim });
  try {
    const entries = propertyLines(text).map(({ key, value }) => [part(key), part(value)] as const);
    return { kind: "props", entries, merge: false, location };
  } catch {
    // It is then refused as any other text.
    return undefined;
  }
}

/** Those that are being made again, which ends the search in one that holds itself. */
const refitting = new Set<XmlCollection>();

/** A bean by its name. A `util:` collection is shared where its type fits, and otherwise made again to fit. */
export function fitReference(site: Site, name: XmlText, slot: Slot, optional = false): Expression {
  const given = typeOfBean(site.draft, name.text);
  if (!given || fits(given, slot.type)) return referenceTo(site, name, slot, optional);
  const collection = site.collection(name.text);
  const holdsOne = shapeAmong(slot.type, "array", "set", "tuple", "map", "record", "object");
  if (collection && holdsOne && !refitting.has(collection.declared)) {
    refitting.add(collection.declared);
    const value = fitValue(collection.site, { ...collection.declared.value, location: name.location }, slot);
    refitting.delete(collection.declared);
    return value;
  }
  return asListOfOne(site, { kind: "ref", ...name }, given, slot) ?? referenceTo(site, name, slot, optional);
}

export function fitValue(site: Site, value: XmlValue, slot: Slot): Expression {
  switch (value.kind) {
    case "null":
      return fitNull(site, value, slot);
    case "text": {
      const entries = asProperties(value, slot);
      return entries ? fitMapping(site, entries, slot) : fitText(site.draft, value, slot);
    }
    case "idref":
      return fitText(site.draft, nameOfBean(site, value), slot);
    case "ref":
      return fitReference(site, value, slot);
    case "bean": {
      const bean = site.inner(value);
      const listed = bean ? asListOfOne(site, value, bean.type, slot) : BROKEN;
      if (!listed) checkFit(site.draft, "this bean", bean!.type, slot, value.location);
      return listed ?? beanValue(bean!);
    }
    case "map":
    case "props":
      return fitMapping(site, value, slot);
    default:
      return fitSequence(site, value, slot);
  }
}
