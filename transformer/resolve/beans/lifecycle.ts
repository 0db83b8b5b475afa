// The steps that start and end a bean, and the post-processors that see it.
import { didYouMean } from "../../diagnostics/near.js";
import type { BeanDefinition } from "../../model/beans.js";
import { accessName, fieldsOf, instanceMethod, lineageOf, methodsOf, supertypeOf } from "../../model/classes.js";
import { inheritedAnnotation } from "../../model/constants.js";
import type { Method, Type } from "../../model/declarations.js";
import type { Lifecycle, LifecycleStep, LifecycleSteps, PostProcessor } from "../../model/plan.js";
import { casesOf, certainTypeOf, typesOf } from "../../model/products.js";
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
function named(draft: Draft, bean: BeanDefinition, own: Type, name: string | undefined): LifecycleStep[] {
  if (!name) return [];
  const declared = withoutNullish(bean.type);
  const type = declared.kind === "object" && !instanceMethod(own, name) ? declared : own;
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

function startsOf(type: Type): Method[] {
  return [...annotated(type, "PostConstruct"), ...contracted(type, "InitializingBean", "afterPropertiesSet")];
}

function endsOf(type: Type): Method[] {
  const owners = lineageOf(type).map(({ declaration }) => declaration);
  return [
    ...annotated(type, "PreDestroy").sort((a, b) => owners.indexOf(a.owner) - owners.indexOf(b.owner)),
    ...contracted(type, "DisposableBean", "destroy"),
  ];
}

/** Whether any method is called to start or to end it. */
export function hasOwnSteps(bean: BeanDefinition): boolean {
  if (bean.initMethod || bean.destroyMethod) return true;
  return typesOf(bean).some((type) => startsOf(type).length + endsOf(type).length > 0);
}

function stepsOf(draft: Draft, bean: BeanDefinition, type: Type): LifecycleSteps {
  // A result typed `any` may be a promise, and is waited for wherever waiting refuses nothing.
  const awaitsAny = !draft.request.sync && bean.scope === "singleton" && bean.lazy !== true;
  const starts = startsOf(type).map((method) => stepOf(method, awaitsAny));
  const ends = endsOf(type).map((method) => stepOf(method));
  const destroy = distinct([...ends, ...named(draft, bean, type, bean.destroyMethod)]);
  const isEnded = bean.scope !== "prototype";
  const couldDispose =
    bean.creation.kind === "constructor"
      ? [...methodsOf(type), ...fieldsOf(type)].some(({ member }) => DISPOSERS.includes(member.name))
      : !["primitive", "literal", "array", "tuple"].includes(type.kind);
  return {
    init: distinct([...starts, ...named(draft, bean, type, bean.initMethod)]),
    destroy: isEnded ? destroy.map((step) => step.name) : [],
    mayDispose: isEnded && couldDispose && destroy.length === 0 && bean.destroyMethod !== "",
  };
}

/** The steps without those that the beans which it hands on have taken. */
function withoutTaken(draft: Draft, bean: BeanDefinition, steps: LifecycleSteps): LifecycleSteps {
  const { handedOn = [], initMethod, destroyMethod } = bean;
  // A parent's bean has had every step that its type asks for.
  const isInherited = handedOn.some(({ creation }) => creation.kind === "inherited");
  const taken = handedOn.flatMap((original) => ownCases(draft, original));
  const isStarted = (name: string): boolean => taken.some(({ init }) => init.some((step) => step.name === name));
  const isEnded = (name: string): boolean => taken.some(({ destroy }) => destroy.includes(name));
  const isTyped = (stepsIn: (type: Type) => Method[], name: string, given: string | undefined): boolean =>
    isInherited && (name !== given || typesOf(bean).flatMap(stepsIn).map(accessName).includes(name));
  return {
    init: steps.init.filter(({ name }) => !isStarted(name) && !isTyped(startsOf, name, initMethod)),
    destroy: steps.destroy.filter((name) => !isEnded(name) && !isTyped(endsOf, name, destroyMethod)),
    mayDispose: steps.mayDispose && !isInherited && !taken.some((each) => each.mayDispose || each.destroy.length > 0),
  };
}

function ownCases(draft: Draft, bean: BeanDefinition): Lifecycle["cases"] {
  if (bean.role === "declared" && bean.creation.kind !== "product")
    return casesOf(bean).map(({ type, only }) => ({ ...stepsOf(draft, bean, type), only }));
  // Infrastructure has no type to go by, but may name its methods.
  const destroy = bean.role === "infrastructure" && bean.destroyMethod ? [bean.destroyMethod] : [];
  return [{ init: [], destroy, mayDispose: false, only: undefined }];
}

export function lifecycleOf(draft: Draft, bean: BeanDefinition): Lifecycle {
  const cases = ownCases(draft, bean).map((own) =>
    bean.handedOn ? { ...own, ...withoutTaken(draft, bean, own) } : own,
  );
  const differ =
    new Set(cases.map(({ init, destroy, mayDispose }) => JSON.stringify([init, destroy, mayDispose]))).size > 1;
  return {
    asyncCreation: hasAsyncCreation(bean),
    nullable: bean.conditions !== undefined || unionMembers(bean.type).some(isNullish),
    init: cases.flatMap(({ init }) => init),
    cases: differ ? cases : [{ ...cases[0]!, only: undefined }],
  };
}

export function postProcessorOf(bean: BeanDefinition): PostProcessor | undefined {
  const type = certainTypeOf(bean);
  // One that is handed on is at work already, unless it is a parent's.
  const isAtWork = bean.handedOn?.some(({ creation, hidden }) => creation.kind !== "inherited" && !hidden);
  if (bean.hidden || isAtWork || !supertypeOf(type, ours("BeanPostProcessor"))) return undefined;
  const [before, after] = ["Before", "After"].map((when) => {
    const method = instanceMethod(type, `postProcess${when}Initialization`);
    return method && stepOf(method);
  });
  return { bean, before, after };
}
