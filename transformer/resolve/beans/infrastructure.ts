// The beans that Hairspring provides.
import { defineBean, type BeanDefinition, type Expression } from "../../model/beans.js";
import type { Type } from "../../model/declarations.js";
import { callOf, wiringHelper } from "../../model/expressions.js";
import { UNKNOWN, argumentsOf, ours } from "../../model/types.js";
import type { Draft } from "../draft.js";
import type { ContextHooks } from "../feature.js";

const CONTEXT: Expression = { kind: "context" };

/** Adds a bean that is matched only through `provide`, and is in the output only if something needs it. */
export function addInfrastructure(draft: Draft, name: string, type: Type, value: Expression): BeanDefinition {
  const { location } = draft.request;
  const origin = { reason: "provided by Hairspring", location };
  const creation = { kind: "expression", value } as const;
  return draft.add(defineBean({ name, type, creation, origin, location, role: "infrastructure", hidden: true }));
}

export function isContextBean({ creation }: BeanDefinition): boolean {
  return creation.kind === "expression" && creation.value === CONTEXT;
}

export function isPublisherBean({ role, name, creation }: BeanDefinition): boolean {
  return role === "infrastructure" && name === "eventPublisher" && creation.kind === "expression";
}

/** Provides the context itself and the event publisher. */
export function containerBeans(draft: Draft): ContextHooks {
  let context: BeanDefinition | undefined;
  let publisher: BeanDefinition | undefined;
  const publisherOf = (type: Type): BeanDefinition => {
    const value = callOf(wiringHelper("eventPublisher"), CONTEXT, { kind: "listeners" });
    return (publisher ??= addInfrastructure(draft, "eventPublisher", type, value));
  };
  return {
    provide(type) {
      if (argumentsOf(type, ours("EventPublisher"))) return publisherOf(type);
      if (!argumentsOf(type, ours("ApplicationContext"), ours("BeanFactory"))) return undefined;
      return (context ??= addInfrastructure(draft, "applicationContext", type, CONTEXT));
    },
    complete() {
      const { children, escapes } = draft.request.uses;
      // A child's events reach the listeners of its parent.
      if (draft.listeners.length > 0 && (children.length > 0 || escapes || context)) publisherOf(UNKNOWN).lazy = false;
    },
  };
}
