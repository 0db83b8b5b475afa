// The singletons of a cycle: all are constructed and wired before any is initialised.
import type { BeanDefinition, Expression, MemberInjection } from "../../model/beans.js";
import { walk } from "../../model/expressions.js";
import { addTo } from "../../model/groups.js";
import type { Site, WiringPrinter } from "./printer.js";
import { Steps } from "./steps.js";

function valuesOf(member: MemberInjection): readonly Expression[] {
  return member.kind === "assign" ? [member.value] : member.arguments;
}

/** The body of the maker. It gives the list of members, which is exposed from the start and fills as they come. */
export function printCycleBody(printer: WiringPrinter, site: Site): string[] {
  const { unit } = site;
  const members = printer.shared("members");
  const position = new Map(unit.beans.map((bean, index) => [bean, index]));
  const steps = unit.beans.map((bean) => new Steps(printer, bean, site));

  // A member is injected as soon as its value exists, since a factory method may need its configuration whole.
  const injectionsAfter = new Map<number, string[]>();
  unit.beans.forEach((bean, index) => {
    let slot = index;
    for (const member of bean.injections) {
      for (const value of valuesOf(member)) {
        walk(value, (part, within) => {
          if (part.kind === "bean" && !within) slot = Math.max(slot, position.get(part.bean) ?? 0);
        });
      }
      for (const line of steps[index]!.inject([member])) addTo(injectionsAfter, slot, line);
    }
  });

  const held = new Set<BeanDefinition>();
  for (const bean of unit.beans) {
    for (const { kind, target, use } of printer.planOf(bean).edges) {
      if ((kind === "constructor" || kind === "member") && use === "value") held.add(target);
    }
  }
  return [
    `const ${members} = [];`,
    `${printer.shared("expose")}(${members});`,
    ...steps.flatMap((each, index) => [
      ...each.prepare(),
      each.construct(),
      `${members}[${index}] = ${each.local};`,
      ...(injectionsAfter.get(index) ?? []),
    ]),
    ...unit.beans.flatMap((bean, index) => {
      const mayBeReplaced = !held.has(bean) && printer.planOf(bean).processors.length > 0;
      const { local } = steps[index]!;
      return [
        ...steps[index]!.initialise(held.has(bean)),
        ...(mayBeReplaced ? [`${members}[${index}] = ${local};`] : []),
      ];
    }),
  ];
}
