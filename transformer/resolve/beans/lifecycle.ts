// The steps that start and end a bean, and the post-processors that see it.
import { didYouMean } from "../../diagnostics/near.js";
import type { BeanDefinition } from "../../model/beans.js";
import { accessName, fieldsOf, instanceMethod, lineageOf, methodsOf, supertypeOf } from "../../model/classes.js";
import { inheritedAnnotation } from "../../model/constants.js";
import type { Method, Type } from "../../model/declarations.js";
import type { Lifecycle, LifecycleStep, PostProcessor } from "../../model/plan.js";
import { displayType, isNullish, ours, promised, unionMembers, withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";
import { mayBePromise } from "../weave/targets.js";

const DISPOSERS = ["[Symbol.asyncDispose]", "[Symbol.dispose]"];

function givesPromise(method: Method | undefined): boolean {
  return method !== undefined && unionMembers(method.returns).some((member) => promised(member));
}

function hasAsyncCreation({ creation }: BeanDefinition): boolean {
  if (creation.kind === "method") return givesPromise(creation.method);
  if (creation.kind === "expression" || creation.kind === "inherited") return creation.async === true;
  if (creation.kind !== "product") return false;
  const getObject = instanceMethod(creation.factory.type, "getObject");
  // The interface allows a promise, which says nothing of a factory that is known by it alone.
  return getObject?.owner.key !== ours("FactoryBean") && givesPromise(getObject);
}

function stepOf(method: Method, awaitsAny = false): LifecycleStep {
  const async = method.async || mayBePromise(method.returns) || (awaitsAny && method.returns.kind === "any");
  return { name: accessName(method), async };
}

function annotated(type: Type, name: string): Method[] {
  const found = methodsOf(type).filter((method) => !method.member.static && inheritedAnnotation(method, name));
  return found.map(({ member }) => member);
}

function contracted(type: Type, contract: string, name: string): Method[] {
  const method = supertypeOf(type, ours(contract)) && instanceMethod(type, name);
  return method ? [method] : [];
}

/** The method that `initMethod` or `destroyMethod` names. */
function named(draft: Draft, bean: BeanDefinition, name: string | undefined): LifecycleStep[] {
  if (!name) return [];
  const type = withoutNullish(bean.type);
  const method = instanceMethod(type, name);
  if (method) return [stepOf(method)];
  const fields = type.kind === "object" ? type.fields : fieldsOf(type).map(({ member }) => member);
  const field = fields.find((each) => each.name === name)?.type;
  if (field) return [{ name, async: field.kind === "function" && mayBePromise(field.returns) }];
  const known = [...methodsOf(type).map(({ member }) => member), ...fields].map((member) => member.name);
  draft.report("invalid-bean", bean.location, `${displayType(type)} has no method "${name}" to start or end it with.`, {
    remedy: didYouMean(name, known) ?? "Name one of its methods.",
  });
  return [];
}

function distinct(steps: readonly LifecycleStep[]): LifecycleStep[] {
  return [...new Map(steps.map((step) => [step.name, step])).values()];
}

export function lifecycleOf(draft: Draft, bean: BeanDefinition): Lifecycle {
  const type = withoutNullish(bean.type);
  const facts = { asyncCreation: hasAsyncCreation(bean), nullable: unionMembers(bean.type).some(isNullish) };
  if (bean.role !== "declared" || bean.creation.kind === "product") {
    // Infrastructure has no type to go by, but may name its methods.
    const destroy = bean.role === "infrastructure" && bean.destroyMethod ? [bean.destroyMethod] : [];
    return { ...facts, init: [], destroy, mayDispose: false };
  }
  // A result typed `any` may be a promise, and is waited for wherever waiting refuses nothing.
  const awaitsAny = !draft.request.sync && bean.scope === "singleton" && bean.lazy !== true;
  const starts = [...annotated(type, "PostConstruct"), ...contracted(type, "InitializingBean", "afterPropertiesSet")];
  const init = [...starts.map((method) => stepOf(method, awaitsAny)), ...named(draft, bean, bean.initMethod)];
  const owners = lineageOf(type).map(({ declaration }) => declaration);
  const ends = [
    ...annotated(type, "PreDestroy").sort((a, b) => owners.indexOf(a.owner) - owners.indexOf(b.owner)),
    ...contracted(type, "DisposableBean", "destroy"),
  ];
  const destroy = distinct([...ends.map((method) => stepOf(method)), ...named(draft, bean, bean.destroyMethod)]);
  const isEnded = bean.scope !== "prototype";
  const couldDispose =
    bean.creation.kind === "constructor"
      ? [...methodsOf(type), ...fieldsOf(type)].some(({ member }) => DISPOSERS.includes(member.name))
      : !["primitive", "literal", "array", "tuple"].includes(type.kind);
  return {
    ...facts,
    init: distinct(init),
    destroy: isEnded ? destroy.map((step) => step.name) : [],
    mayDispose: isEnded && couldDispose && destroy.length === 0 && bean.destroyMethod !== "",
  };
}

export function postProcessorOf(bean: BeanDefinition): PostProcessor | undefined {
  if (bean.hidden || !supertypeOf(bean.type, ours("BeanPostProcessor"))) return undefined;
  const [before, after] = ["Before", "After"].map((when) => {
    const method = instanceMethod(bean.type, `postProcess${when}Initialization`);
    return method && stepOf(method);
  });
  return { bean, before, after };
}
