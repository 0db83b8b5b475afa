// The methods of a bean, and whether layers can go around them.
import type { BeanDefinition } from "../../model/beans.js";
import { fieldsOf, instanceMethod, methodsOf, supertypesOf, type Inherited } from "../../model/classes.js";
import type { Field, Method, Type } from "../../model/declarations.js";
import { isNullish, unionMembers, withoutNullish } from "../../model/types.js";
import { wovenTypeOf } from "./nameless.js";

const WELL_KNOWN_SYMBOL = /^\[Symbol\.\w+\]$/;

/** A method of a bean: what a pointcut is matched against. */
export interface Target extends Inherited<Method> {
  readonly bean: BeanDefinition;
}

/** Every method of a bean, weavable or not. */
export function targetsOf(bean: BeanDefinition): Target[] {
  return methodsOf(wovenTypeOf(bean)).map(({ member, overridden }) => ({ bean, member, overridden }));
}

/** The fields and accessors that have annotations, as methods without parameters: what a marker may be wrongly on. */
export function annotatedFieldsOf(bean: BeanDefinition): Target[] {
  const type = withoutNullish(bean.type);
  const isMethod = ({ name }: Field): boolean => methodsOf(type).some(({ member }) => member.name === name);
  return fieldsOf(type)
    .filter(({ member }) => member.annotations.length > 0 && !isMethod(member))
    .map(({ member: field }) => {
      const signature = { parameters: { value: [] }, overloads: { value: [] }, returns: { get: () => field.type } };
      return { bean, member: Object.create(field, signature) as Method, overridden: [] };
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
