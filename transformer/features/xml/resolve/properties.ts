// Fills a bean with its `<property>` elements, and with what `autowire` finds.
import type { BeanDefinition, MemberInjection } from "../../../model/beans.js";
import { supertypesOf } from "../../../model/classes.js";
import { injectionOf } from "../../../model/expressions.js";
import { withoutNullish } from "../../../model/types.js";
import { isInjected } from "../../../resolve/beans/members.js";
import { isNameless } from "../../../resolve/matching/fit.js";
import { conversionOf } from "../../properties/index.js";
import type { XmlBean } from "../model.js";
import { findProperty, propertyOf, settablesOf, setting, type Settable } from "./members.js";
import { isOpen } from "./shapes.js";
import { pointAt, type Site } from "./site.js";
import { fitReference, fitValue } from "./values.js";

/** The setter of `ApplicationContextAware` or the like, which is called anyway. */
function isAware(bean: BeanDefinition, { member }: Settable): boolean {
  return supertypesOf(bean.type).some(
    ({ declaration: { key, methods } }) => /^hairspring#\w+Aware$/.test(key) && methods[0]?.name === member?.name,
  );
}

/** As in Spring, only what is public and takes a bean rather than a text. */
function isAutowirable(bean: BeanDefinition, property: Settable): boolean {
  const { member, type } = property;
  if (member?.visibility !== "public" || isInjected(member) || isAware(bean, property)) return false;
  if ("writable" in member && (member.readonly || member.form === "parameter")) return false;
  return isOpen(type) || !conversionOf(type);
}

function autowired(site: Site, bean: BeanDefinition, xml: XmlBean, isSet: ReadonlySet<string>): MemberInjection[] {
  if (xml.autowire !== "byName" && xml.autowire !== "byType") return [];
  const { location } = xml;
  return [...settablesOf(withoutNullish(bean.type)).values()].flatMap((property) => {
    if (isSet.has(propertyOf(property.name)) || !isAutowirable(bean, property)) return [];
    if (xml.autowire === "byName") {
      return setting(property, [], fitReference(site, { text: property.name, location }, property, true));
    }
    const type = withoutNullish(property.type);
    if (isNameless(type)) return [];
    return setting(
      property,
      [],
      injectionOf(pointAt({ ...property, type }, location, { optional: true, hasDefault: true })),
    );
  });
}

export function fillProperties(site: Site, bean: BeanDefinition, xml: XmlBean): void {
  const written = xml.properties.flatMap(({ name, value }) => {
    const property = findProperty(site.draft, bean.type, name);
    return property ? setting(property, property.path, fitValue(site, value, property)) : [];
  });
  const keyOf = (step: MemberInjection): string | undefined =>
    step.kind !== "apply" && step.path.length === 0
      ? propertyOf(step.member?.name.replace("#", "") ?? step.name)
      : undefined;
  const isSet = new Set(written.flatMap((step) => keyOf(step) ?? []));
  const isAnnotated = (step: MemberInjection): boolean => step.kind !== "apply" && step.member !== undefined;
  // What the file sets replaces what an annotation asks for, and comes before the calls of the Aware interfaces.
  const annotated = bean.injections.filter((step) => isAnnotated(step) && !isSet.has(keyOf(step)!));
  for (const step of annotated) isSet.add(keyOf(step)!);
  const others = bean.injections.filter((step) => !isAnnotated(step));
  bean.injections = [...annotated, ...autowired(site, bean, xml, isSet), ...written, ...others];
}
