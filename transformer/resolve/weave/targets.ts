// The methods of a bean, and whether layers can go around them.
import type { BeanDefinition } from "../../model/beans.js";
import { fieldsOf, instanceMethod, lineageOf, methodsOf, supertypesOf, type Inherited } from "../../model/classes.js";
import type { Field, Method, ProductCase, Type } from "../../model/declarations.js";
import { baseMethodOf, usesHook } from "../../model/hooks.js";
import { typesOf } from "../../model/products.js";
import { isNullish, unionMembers, withoutNullish } from "../../model/types.js";
import { wovenTypeOf } from "./nameless.js";

const WELL_KNOWN_SYMBOL = /^\[Symbol\.\w+\]$/;

/** A method of a bean: what a pointcut is matched against. */
export interface Target extends Inherited<Method> {
  /** For a product, a view of the bean whose `type` is that of one case. It shares the bean's layers. */
  readonly bean: BeanDefinition;
  /** For a method of a product's class: the same method as the factory's declared type has it. */
  readonly declared?: Target | undefined;
}

/** A view of `source` with these properties, which leaves the reader's lazy ones unread. */
function viewOf<T extends object>(source: T, changes: Partial<T>): T {
  return Object.create(source, Object.getOwnPropertyDescriptors(changes)) as T;
}

function targetsIn(bean: BeanDefinition): Target[] {
  return methodsOf(wovenTypeOf(bean)).map(({ member, overridden }) => ({ bean, member, overridden }));
}

function productTargets(bean: BeanDefinition, productCase: ProductCase): Target[] {
  const declared = targetsIn(bean).map((each) => ({ ...each, member: viewOf(each.member, { productCase }) }));
  if (!productCase.made) return declared;
  const own = targetsIn(viewOf(bean, { type: productCase.type }));
  const isMatch = (a: Target, b: Target): boolean =>
    a.member.name === b.member.name && a.member.static === b.member.static;
  const seen = own.flatMap((target): Target[] => {
    const { member } = target;
    const shown = declared.find((each) => isMatch(each, target));
    // The inner workings of a package's class stay as hidden as the factory keeps them.
    if (!shown) return member.owner.external ? [] : [{ ...target, member: viewOf(member, { productCase }) }];
    const annotations = [...new Set([...member.annotations, ...shown.member.annotations])];
    const isLoose = !member.generator && !returnsPromise(member) && returnsPromise(shown.member);
    const promise = isLoose ? { returns: shown.member.returns, overloads: shown.member.overloads } : {};
    const asDeclared = { ...shown, member: viewOf(shown.member, { annotations }) };
    return [{ ...target, member: viewOf(member, { productCase, ...promise }), declared: asDeclared }];
  });
  // The class may have as a plain field what the declared type has as a method.
  return [...seen, ...declared.filter((shown) => !own.some((target) => isMatch(shown, target)))];
}

/** Every method of a bean, weavable or not. A product has those of each of its cases. */
export function methodTargetsOf(bean: BeanDefinition): Target[] {
  return bean.product ? bean.product.cases.flatMap((each) => productTargets(bean, each)) : targetsIn(bean);
}

function superTargets(bean: BeanDefinition, type: Type, productCase: ProductCase | undefined): Target[] {
  return lineageOf(type).flatMap(({ declaration: caller }) =>
    (caller.body?.superCalls ?? []).flatMap((call): Target[] => {
      const called = baseMethodOf(type, caller, call.name);
      if (!called) return [];
      const own = viewOf(called.member, { productCase });
      // The hook of the bean's own method is reached from anywhere.
      if (instanceMethod(type, call.name)?.owner === own.owner && usesHook(bean, own)) return [];
      const member = viewOf(own, { superCall: { caller, call } });
      const target = { bean: productCase ? viewOf(bean, { type }) : bean, member, overridden: called.overridden };
      return whyNotWeavable(target) ? [] : [target];
    }),
  );
}

/** Everything that layers may go around: the bean's methods, and its calls through `super`. */
export function targetsOf(bean: BeanDefinition): Target[] {
  const calls = bean.product
    ? bean.product.cases.flatMap((each) => superTargets(bean, each.type, each))
    : superTargets(bean, withoutNullish(bean.type), undefined);
  return [...methodTargetsOf(bean), ...calls];
}

/**
 * The bean's type does not show it as a method. A broad pointcut or rule was not written with it in mind, so what does
 * not fit it is no error.
 */
export function isOutOfSight({ member, declared }: Target): boolean {
  return Boolean(member.superCall ?? member.held ?? (member.productCase?.made && !declared));
}

/** The fields and accessors that have annotations, as methods without parameters: what a marker may be wrongly on. */
export function annotatedFieldsOf(bean: BeanDefinition): Target[] {
  return typesOf(bean).flatMap((type) => {
    const isMethod = ({ name }: Field): boolean => methodsOf(type).some(({ member }) => member.name === name);
    return fieldsOf(type)
      .filter(({ member }) => member.annotations.length > 0 && !isMethod(member))
      .map(({ member: field }) => {
        const signature = { parameters: { value: [] }, overloads: { value: [] }, returns: { get: () => field.type } };
        return { bean, member: Object.create(field, signature) as Method, overridden: [] };
      });
  });
}

/** Why no layer can go around a method, to complete "... cannot be woven: ". */
export function whyNotWeavable({ bean, member }: Target): string | undefined {
  if (member.static) return "it is static";
  if (member.visibility === "#private") return "it is #private";
  if (member.signatureHidden) return "it is private in a declaration file, which hides its signature";
  if (member.computed && !WELL_KNOWN_SYMBOL.test(member.name)) return "its name is computed";
  if (member.abstract && bean.creation.kind === "constructor") return "it is a lookup method, which has no body";
  return undefined;
}

/** Every value of the type has a `then` method. */
export function isPromiseLike(type: Type): boolean {
  if (type.kind === "union") return unionMembers(type).every(isPromiseLike);
  if (type.kind === "object") return type.fields.some((field) => field.name === "then" && !field.optional);
  if (type.kind === "intersection") return type.members.some(isPromiseLike);
  // A bound that is another type parameter may lead back to this one.
  const bound = type.kind === "parameter" ? type.bound?.() : undefined;
  if (bound) return !unionMembers(bound).some(({ kind }) => kind === "parameter") && isPromiseLike(bound);
  if (type.kind !== "named") return false;
  const isPromise = supertypesOf(type).some(({ declaration }) => ["Promise", "PromiseLike"].includes(declaration.key));
  return isPromise || instanceMethod(type, "then")?.optional === false;
}

/** Some value of the type is a promise. */
export function mayBePromise(type: Type): boolean {
  return unionMembers(type).some((member) => !isNullish(member) && isPromiseLike(member));
}

export function returnsPromise(method: Method): boolean {
  if (method.generator) return false;
  if (method.async) return true;
  // An implementation behind overloads is often typed `any`.
  const signatures = method.overloads.length > 0 ? method.overloads : [method];
  return signatures.every(({ returns }) => isPromiseLike(returns));
}

export function methodLabel(method: Method): string {
  return `${method.owner.name}.${method.name}`;
}
