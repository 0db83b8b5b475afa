// The definition of a `<bean>`, without its arguments and properties.
import { defineBean, type BeanDefinition, type LookupMethod } from "../../../model/beans.js";
import { instanceMethod } from "../../../model/classes.js";
import type { Type } from "../../../model/declarations.js";
import { injectionOf } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { UNKNOWN, withoutNullish } from "../../../model/types.js";
import { traitsOf } from "../../../resolve/beans/definitions.js";
import type { Draft, Origin } from "../../../resolve/draft.js";
import { providerOf } from "../../../resolve/matching/wrappers.js";
import { shownPath } from "../../resources/index.js";
import type { XmlBean, XmlCallback } from "../model.js";
import type { Making } from "./creation.js";
import { methodNamed } from "./members.js";
import { wordsOf } from "./qualifiers.js";
import { dataFieldsOf } from "./shapes.js";
import { pointAt } from "./site.js";

export function originAt(draft: Draft, location: Location): Origin {
  return { reason: `declared in ${shownPath(draft, location.file)}`, location };
}

function callbackOf(draft: Draft, type: Type, given: XmlCallback | undefined): string | undefined {
  if (!given?.text) return given?.byDefault ? undefined : given?.text;
  const has = (name: string): boolean =>
    !!instanceMethod(type, name) ||
    dataFieldsOf(type).some((field) => field.name === name && field.type.kind === "function");
  if (given.text === "(inferred)") return ["close", "shutdown"].find(has);
  if (!has(given.text)) return given.byDefault ? undefined : methodNamed(draft, type, given)?.name;
  if (!instanceMethod(type, given.text)?.parameters.some(({ optional, rest }) => !optional && !rest)) return given.text;
  const remedy = "Name a method that needs no arguments.";
  if (!given.byDefault) draft.report("unknown-member", given.location, `${given.text} has parameters.`, { remedy });
  return undefined;
}

function lookupsOf(draft: Draft, xml: XmlBean, { type, creation, label }: Making): LookupMethod[] {
  return xml.lookups.flatMap(({ method: name, bean }) => {
    const method = methodNamed(draft, type, name);
    if (!method) return [];
    if (creation.kind !== "constructor" || method.form === "field" || method.parameters.length > 0) {
      const remedy = "A lookup is a method without parameters, of a bean that its constructor makes.";
      draft.report("invalid-xml", name.location, `${name.text} cannot be a lookup method.`, { remedy });
      return [];
    }
    const provider = providerOf(withoutNullish(method.returns), (wanted) => {
      const slot = { type: bean && wanted.kind === "any" ? UNKNOWN : wanted, label: `${label}.${name.text}()` };
      return injectionOf(pointAt(slot, (bean ?? name).location, { qualifier: bean?.text }));
    });
    return { name: method.name, provider };
  });
}

export function definitionOf(draft: Draft, xml: XmlBean, making: Making, name: string): BeanDefinition {
  const { type, creation } = making;
  const { location, primary, fallback, candidate, lazy } = xml;
  const annotations = creation.kind === "constructor" ? creation.declaration.annotations : [];
  // As in Spring, the file alone gives scope, laziness and rank, but the class may give an order and qualifiers.
  const { order, qualifiers = [] } = traitsOf({ annotations }, name);
  return defineBean({
    name,
    type,
    creation,
    location,
    primary,
    fallback,
    candidate,
    lazy,
    annotations,
    order,
    nameGiven: xml.names.length > 0,
    qualifiers: [...xml.qualifiers.flatMap((each) => wordsOf(draft, each)), ...qualifiers],
    scope: xml.scope?.text ?? "singleton",
    initMethod: callbackOf(draft, withoutNullish(type), xml.initMethod),
    destroyMethod: callbackOf(draft, withoutNullish(type), xml.destroyMethod),
    lookupMethods: lookupsOf(draft, xml, making),
    origin: originAt(draft, location),
  });
}
