// The singletons of a cycle: all are constructed and wired before any is initialised, but for a
// `FactoryBean`, which is initialised before it is asked for its product.
import type { BeanDefinition, Expression, MemberInjection } from "../../model/beans.js";
import { walk } from "../../model/expressions.js";
import { addTo } from "../../model/groups.js";
import { fieldsTouchedBy } from "../../model/self-calls.js";
import type { Site, WiringPrinter } from "./printer.js";
import { Steps } from "./steps.js";

function valuesOf(member: MemberInjection): readonly Expression[] {
  return member.kind === "assign" ? [member.value] : member.arguments;
}

type Touched = ReturnType<typeof fieldsTouchedBy>;

function mayMeet(a: Touched, b: Touched): boolean {
  return !a || !b || [...a].some((field) => b.has(field));
}

/** The body of the maker. It gives the list of members, which is exposed from the start and fills as they come. */
export function printCycleBody(printer: WiringPrinter, site: Site): string[] {
  const { unit } = site;
  const members = printer.shared("members");
  const position = new Map(unit.beans.map((bean, index) => [bean, index]));
  const steps = unit.beans.map((bean) => new Steps(printer, bean, site));

  const factories = new Set(
    unit.beans.flatMap(({ creation }) =>
      creation.kind === "method" && creation.on.kind === "bean" ? creation.on.bean : [],
    ),
  );

  // A member is injected as soon as its value exists, since a factory method may need its configuration whole.
  const injectionsAfter = new Map<number, string[]>();
  const wiredAt = new Map<BeanDefinition, number>();
  unit.beans.forEach((bean, index) => {
    const placed: { readonly slot: number; readonly touched: Touched }[] = [];
    for (const member of bean.injections) {
      // In a configuration, one may overtake those that it shares no field with.
      const touched = factories.has(bean) ? fieldsTouchedBy(bean.type, member) : undefined;
      let slot = Math.max(
        index,
        ...placed.filter((earlier) => mayMeet(earlier.touched, touched)).map((each) => each.slot),
      );
      for (const value of valuesOf(member)) {
        walk(value, (part, within) => {
          if (part.kind === "bean" && !within) slot = Math.max(slot, position.get(part.bean) ?? 0);
        });
      }
      placed.push({ slot, touched });
      for (const line of steps[index]!.inject([member])) addTo(injectionsAfter, slot, line);
    }
    wiredAt.set(bean, Math.max(index, ...placed.map(({ slot }) => slot)));
  });

  const held = new Set<BeanDefinition>();
  for (const bean of unit.beans) {
    for (const { kind, target, use } of printer.planOf(bean).edges) {
      const isHeld = kind === "member" ? use === "value" || use === "call" : kind === "constructor" && use === "value";
      if (isHeld) held.add(target);
    }
  }
  const pending = new Set(unit.beans);
  const initialise = (bean: BeanDefinition): string[] => {
    if (!pending.delete(bean)) return [];
    const index = position.get(bean)!;
    const mayBeReplaced = !held.has(bean) && printer.planOf(bean).processors.length > 0;
    const { local } = steps[index]!;
    return [
      ...steps[index]!.initialise(held.has(bean)),
      ...(mayBeReplaced ? [`${members}[${index}] = ${local};`] : []),
    ];
  };
  const readyFactory = ({ creation }: BeanDefinition, index: number): string[] =>
    creation.kind === "product" && (wiredAt.get(creation.factory) ?? index) < index ? initialise(creation.factory) : [];
  return [
    `const ${members} = [];`,
    `${printer.shared("expose")}(${members});`,
    ...steps.flatMap((each, index) => [
      ...readyFactory(unit.beans[index]!, index),
      ...each.prepare(),
      each.construct(),
      `${members}[${index}] = ${each.local};`,
      ...(injectionsAfter.get(index) ?? []),
    ]),
    ...unit.beans.flatMap(initialise),
  ];
}
