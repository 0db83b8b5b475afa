// The methods that listen for events.
import type { BeanDefinition, Expression } from "../../model/beans.js";
import { isClassType, methodsOf, supertypeOf } from "../../model/classes.js";
import { inheritedAnnotation, numberOf } from "../../model/constants.js";
import type { Method } from "../../model/declarations.js";
import type { Listener } from "../../model/plan.js";
import { casesOf } from "../../model/products.js";
import { displayType, unionMembers, withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";

/** The listeners that one method stands for: one for each class of its parameter. */
export function listenersOf(draft: Draft, bean: BeanDefinition, method: Method, through?: Expression): Listener[] {
  const overriding = methodsOf(withoutNullish(bean.type)).find(({ member }) => member.location === method.location);
  const ordered = inheritedAnnotation(overriding ?? { member: method, overridden: [] }, "Order");
  const order = numberOf(ordered?.arguments[0]) ?? bean.order;
  const [event, extra] = method.parameters;
  const type = event && withoutNullish(event.type);
  const label = `${method.owner.name}.${method.name}`;
  if (extra && !extra.optional) {
    draft.report("invalid-annotation", extra.location, `The listener ${label} is given only the event.`, {
      remedy: "Inject anything else through the constructor.",
    });
  }
  if (!type || type.kind === "unknown" || (type.kind === "primitive" && type.name === "object")) {
    return [{ bean, method, event: undefined, order, through }];
  }
  const classes = unionMembers(type);
  if (!classes.every(isClassType)) {
    draft.report(
      "invalid-annotation",
      event.location,
      `${label} listens for ${displayType(type)}, which is no class.`,
      {
        remedy: "Events are told apart by `instanceof`: type the parameter with a class, or with `object` for all.",
      },
    );
    return [];
  }
  return classes
    .filter((each) => !classes.some((other) => other !== each && supertypeOf(each, other.declaration.key)))
    .map(({ declaration }) => ({ bean, method, event: declaration.reference, order, through }));
}

export function addListeners(draft: Draft): void {
  for (const bean of draft.beans) {
    for (const { type, only } of bean.role === "declared" ? casesOf(bean) : []) {
      for (const method of methodsOf(type)) {
        if (!inheritedAnnotation(method, "EventListener") || method.member.static) continue;
        draft.listeners.push(...listenersOf(draft, bean, method.member).map((listener) => ({ ...listener, only })));
      }
    }
  }
}
