// Beans that are asked for by name.
import { didYouMean } from "../../../diagnostics/near.js";
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import type { Type } from "../../../model/declarations.js";
import { injectionOf, literal } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { UNKNOWN, argumentsOf, displayType, ours, withoutMarks, withoutNullish } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import type { XmlLiteral, XmlText } from "../model.js";
import { fits, isOpen } from "./shapes.js";
import { pointAt, type Site, type Slot } from "./site.js";

/** Stands for a value whose error is reported. */
export const BROKEN = literal(undefined);

function isSupplied({ request }: Draft, name: string): boolean {
  return request.options?.properties?.get("beans")?.properties?.has(name) ?? false;
}

/** The context's own bean of this name, or else a parent's. */
export function beanNamed(draft: Draft, name: string): BeanDefinition | undefined {
  const isIt = (bean: BeanDefinition): boolean => !bean.hidden && (bean.name === name || bean.aliases.includes(name));
  return draft.named(name)[0] ?? draft.parents.map(({ beans }) => beans.find(isIt)).find(Boolean);
}

/** `undefined` where only matching can tell: there is no such bean yet, or a supplied one will take its place. */
export function typeOfBean(draft: Draft, name: string): Type | undefined {
  const [bean] = draft.named(name);
  return bean && !isSupplied(draft, bean.name) ? bean.type : undefined;
}

export function providedBy(type: Type): Type | undefined {
  return argumentsOf(withoutNullish(type), ours("Provider"))?.[0];
}

export function reportNoBean(draft: Draft, { text, location }: XmlText): void {
  const known = draft.beans.flatMap((bean) => (bean.hidden ? [] : [bean.name, ...bean.aliases]));
  const remedy = didYouMean(text, known) ?? "Correct the name, or declare the bean.";
  draft.report("missing-bean", location, `No bean is named ${JSON.stringify(text)}.`, { remedy });
}

/** The text of an `<idref>`, which must be a bean's name. */
export function nameOfBean(site: Site, name: XmlText): XmlLiteral {
  const { text, location } = name;
  if (!beanNamed(site.draft, text) && !isSupplied(site.draft, text) && !site.isBroken(text))
    reportNoBean(site.draft, name);
  return { kind: "text", text, location, verbatim: true };
}

export function checkFit(draft: Draft, what: string, given: Type, slot: Slot, location: Location): void {
  if (fits(given, slot.type)) return;
  const wanted = withoutNullish(slot.type);
  const isInterface =
    wanted.kind === "named" && wanted.declaration.kind === "interface" && !wanted.declaration.external;
  const remedy = `Give it a bean of that type${isInterface ? `, or add \`implements ${displayType(wanted)}\`` : ""}.`;
  const message = `${slot.label} takes ${displayType(wanted)}, but ${what} is of type ${displayType(given)}.`;
  draft.report("bean-mismatch", location, message, { remedy });
}

/** The bean of a name, as it is. */
export function referenceTo(site: Site, { text, location }: XmlText, slot: Slot, optional = false): Expression {
  const { draft } = site;
  if (site.isBroken(text)) return BROKEN;
  if (site.isAbstract(text)) {
    if (optional) return { kind: "absent" };
    const remedy = "Refer to a bean that has it as its parent.";
    draft.report("missing-bean", location, `"${text}" is abstract, so there is no such bean.`, { remedy });
    return BROKEN;
  }
  const wanted = withoutMarks(withoutNullish(slot.type));
  const given = providedBy(wanted) ? undefined : typeOfBean(draft, text);
  if (given) checkFit(draft, `the bean "${text}"`, given, slot, location);
  // Once the type is checked, the name alone picks the bean: matching would compare it with every other of its class.
  const type = given || isOpen(wanted) ? UNKNOWN : wanted;
  return injectionOf(pointAt({ ...slot, type }, location, { qualifier: text, optional }));
}
