// In a cycle, a `@Bean` method may run before its configuration is fully injected. It should come after what it reads.
import type { BeanDefinition } from "../../model/beans.js";
import { instanceMethod } from "../../model/classes.js";
import type { Method } from "../../model/declarations.js";
import { walk } from "../../model/expressions.js";
import { addTo } from "../../model/groups.js";
import type { Location } from "../../model/location.js";
import { fieldsTouchedBy, selfUsesFrom } from "../../model/self-calls.js";
import type { Draft } from "../draft.js";
import { componentsOf, numbered } from "./components.js";
import { along, type Edges } from "./edges.js";

interface Read {
  readonly field: string;
  readonly value: BeanDefinition;
  /** The field is injected itself, and not by a method that merely uses it. */
  readonly isDirect: boolean;
  readonly location: Location;
}

/** The beans in the injected fields that a factory method reads at once. */
function readsBy(method: Method, { type, injections }: BeanDefinition): Read[] {
  const uses = injections.length > 0 ? selfUsesFrom(type, method).filter(({ isLater }) => !isLater) : [];
  const reads: Read[] = [];
  for (const injection of uses.length > 0 ? injections : []) {
    const touched = fieldsTouchedBy(type, injection);
    const use = uses.find(({ member }) => member && member.form !== "method" && touched?.has(member.name));
    if (!use) continue;
    const [field, isDirect] = [use.member!.name, injection.kind === "assign"];
    for (const given of injection.kind === "assign" ? [injection.value] : injection.arguments) {
      walk(given, (part, within) => {
        if (part.kind === "bean" && !within)
          reads.push({ field, value: part.bean, isDirect, location: use.call.location });
      });
    }
  }
  return reads;
}

function readsOf({ creation }: BeanDefinition, edges: Edges): Read[] {
  if (creation.kind === "method" && creation.on.kind === "bean") return readsBy(creation.method, creation.on.bean);
  if (creation.kind !== "product") return [];
  // A `FactoryBean` is initialised before it is asked, so it needs all its members.
  const { factory } = creation;
  const members = edges.get(factory)!.filter(({ kind }) => kind === "member");
  const getObject = instanceMethod(factory.type, "getObject");
  return [
    ...members.map(({ target, label, location }) => ({ field: label, value: target, isDirect: false, location })),
    ...(getObject ? readsBy(getObject, factory) : []),
  ];
}

/** For each bean, those to construct before it where they share a cycle. Reports the reads that no order serves. */
export function fieldOrderOf({ beans, report }: Draft, edges: Edges): Map<BeanDefinition, BeanDefinition[]> {
  const reads = new Map(beans.map((bean) => [bean, readsOf(bean, edges)] as const).filter(([, own]) => own.length > 0));
  const needed = along(edges, ({ kind }) => kind === "constructor");
  const component = numbered(
    componentsOf(reads.keys(), (bean) => [...needed(bean), ...(reads.get(bean) ?? []).map(({ value }) => value)]),
  );
  const order = new Map<BeanDefinition, BeanDefinition[]>();
  for (const [bean, own] of reads) {
    for (const { field, value, isDirect, location } of own) {
      if (component.get(value) !== component.get(bean)) addTo(order, bean, value);
      else if (isDirect)
        report(
          "unset-field",
          location,
          `The method of "${bean.name}" uses ${field}, whose own bean needs "${bean.name}" first.`,
        );
    }
  }
  return order;
}
