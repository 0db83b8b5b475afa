// Texts, which convert as those of `@Value` do.
import type { Expression } from "../../../model/beans.js";
import type { Type } from "../../../model/declarations.js";
import { displayType, unionOf, withoutMarks, withoutNullish } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { conversionOf, valueOf, expressionOf, holdsDate, locationsIn } from "../../properties/index.js";
import type { XmlLiteral, XmlValue } from "../model.js";
import { typeNamed } from "./classes.js";
import { BROKEN } from "./references.js";
import { STRING, alternativesOf, fits, isNull, isOpen, shapeAmong } from "./shapes.js";
import type { Slot } from "./site.js";

/** A text that means nothing but itself. */
export function isPlainText(value: XmlValue): boolean {
  return value.kind === "text" && (value.verbatim === true || !/[$#]\{/.test(value.text));
}

/** The part of a type that a text can become: of `Logger | string`, the string. Never `undefined`: a key must be set. */
export function convertible(type: Type): Type {
  if (isOpen(type)) return STRING;
  const members = alternativesOf(type).filter((member) => isNull(member) || conversionOf(member));
  return members.length > 0 ? unionOf(members.map(withoutMarks)) : type;
}

export function fitText(draft: Draft, value: XmlLiteral, slot: Slot): Expression {
  const { text, location } = value;
  const named = value.type && typeNamed(draft, value.type);
  if (value.type && !named) return BROKEN;
  const declared = withoutMarks(slot.type);
  // The declared type is the narrower where `value-type="string"` meets a union of literals.
  const type = named && (fits(named, declared) || !fits(declared, named)) && !isOpen(named) ? named : declared;
  const conversion = type === declared || fits(type, declared) ? conversionOf(convertible(type)) : undefined;
  const fail = (what: string, remedy: string): Expression => {
    const wanted = conversion?.wanted ?? displayType(withoutNullish(declared));
    draft.report("invalid-value", location, `${slot.label} takes ${wanted}, not ${what}.`, { remedy });
    return BROKEN;
  };
  if (!conversion) {
    if (named) return fail(displayType(named), "Correct or remove the type that the file names.");
    if (draft.named(text).length > 0) return fail("a text", "To refer to the bean, write ref instead of value.");
    const takesEntries = shapeAmong(declared, "map", "record");
    return fail(
      "a text",
      takesEntries ? "Give it its entries in <props> or a <map>." : "Give it a ref or an inner <bean>.",
    );
  }
  if (isPlainText(value)) {
    const converted = conversion.convert(text);
    if (converted === undefined) return fail(JSON.stringify(text), "Correct the value.");
    if (!holdsDate(converted) && locationsIn(converted).length === 0) return expressionOf(converted, () => BROKEN);
  }
  return valueOf({ text, type: convertible(type), label: slot.label, location });
}
