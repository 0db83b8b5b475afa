import { eachExpression } from "../../model/bean-expressions.js";
import type { BeanDefinition, Expression } from "../../model/beans.js";
import type { Reference } from "../../model/declarations.js";
import { walk } from "../../model/expressions.js";
import type { BeanPlan, Listener, Table } from "../../model/plan.js";
import { casesOf } from "../../model/products.js";

/** The classes and constants that a wiring names, each once. */
export function referencesOf(
  live: ReadonlyMap<BeanDefinition, BeanPlan>,
  table: Table,
  listeners: readonly Listener[],
): Reference[] {
  const found = new Map<string, Reference>();
  const add = (reference: Reference | undefined): void => {
    if (reference) found.set(`${reference.location.start} ${reference.location.file}`, reference);
  };
  const search = (whole: Expression): void =>
    walk(whole, (part) => {
      if (part.kind === "reference") add(part.reference);
      // They are named only when a method is called, so all that matters is to be in sight of them.
      if (part.kind === "generated") part.references.filter(({ placement }) => placement.kind === "block").forEach(add);
      if (part.kind === "listeners") for (const listener of part.of ?? listeners) add(listener.event);
    });
  for (const bean of live.keys()) {
    if (bean.creation.kind === "constructor") add(bean.creation.declaration.reference);
    // A product's classes are named only where they differ, so all that matters is to be in sight of them.
    for (const { only } of casesOf(bean)) {
      if (only?.made?.declaration.reference.placement.kind === "block") add(only.made.declaration.reference);
    }
    eachExpression(bean, search);
  }
  for (const row of table.rows) row.keys.forEach(search);
  return [...found.values()];
}
