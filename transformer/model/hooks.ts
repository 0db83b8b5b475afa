// A wrapper goes around a method from outside, so it misses whoever holds the function itself. Where anyone may, the
// method's own class gets a hook, which runs the same layers. This file decides where.
import type { BeanDefinition } from "./beans.js";
import { fieldsOf, instanceMethod, lineageOf, methodIn, methodsOf, type Inherited } from "./classes.js";
import type { Annotated, Method, Returned, SuperCall, Type, TypeDeclaration } from "./declarations.js";
import { certainTypeOf } from "./products.js";

export function hasForeignDecorator({ annotations }: Annotated): boolean {
  return annotations.some(({ definition }) => !definition.erased);
}

const handingOut = new WeakMap<Type, boolean>();

/** Whether its construction may get hold of one of its functions: it does more with `this` than use plain fields. */
export function mayHandOutFunctions(type: Type): boolean {
  if (!handingOut.has(type)) {
    const owners = lineageOf(type).map(({ declaration }) => declaration);
    const fields = fieldsOf(type).map(({ member }) => member);
    const methods = methodsOf(type).map(({ member }) => member);
    const isData = (name: string): boolean =>
      fields.some((field) => field.name === name && field.form !== "accessor") &&
      !methods.some((method) => method.name === name);
    const usesMore = owners.some(({ body }) => body?.earlyUses.some((name) => !isData(name)));
    // A decorator's initialiser gets the instance too.
    handingOut.set(type, usesMore || [...owners, ...fields, ...methods].some(hasForeignDecorator));
  }
  return handingOut.get(type)!;
}

/** What a factory does more with than make and return, and whose functions it may therefore hand out. */
export function handledTypesIn(results: readonly Returned[] = []): Type[] {
  return results.flatMap((each) =>
    each.kind === "self-call" ? handledTypesIn(each.gives) : each.kind === "new" && each.handled ? each.type : [],
  );
}

function handlesProduct({ creation }: BeanDefinition): boolean {
  const factory =
    creation.kind === "product" ? instanceMethod(certainTypeOf(creation.factory), "getObject") : undefined;
  return handledTypesIn((creation.kind === "method" ? creation.method : factory)?.returned).length > 0;
}

/** A name for one of the project's classes that no other in its lineage has. */
function lineageName(owner: TypeDeclaration): string {
  if (owner.reference.placement.kind !== "module") return `${owner.name}${owner.location.start}`;
  let namesakes = 0;
  for (let base = owner.base; base; base = base.declaration.base) if (base.declaration.name === owner.name) namesakes++;
  return owner.name + (namesakes > 0 ? namesakes + 1 : "");
}

/** `undefined` for a method that has no hook and cannot be given one. */
export function hookKeyOf(method: Method): string | undefined {
  return method.source ? `${lineageName(method.owner)}.${method.name}` : method.hook;
}

/** The method that a class is given so that its calls of `super.name` can be wrapped. */
export function forwarderOf(caller: TypeDeclaration, { name, from, overrides, forwarder }: SuperCall): string {
  return (
    forwarder ??
    `__hairspring_${lineageName(caller)}_${overrides ? "overridden" : `${from || "constructor"}_super`}_${name}`
  );
}

/** The method that `super.name` reaches from `caller`, which is in the lineage of `type`. */
export function baseMethodOf(type: Type, caller: TypeDeclaration, name: string): Inherited<Method> | undefined {
  const lineage = lineageOf(type);
  const bases = lineage.slice(lineage.findIndex(({ declaration }) => declaration === caller) + 1);
  const [member, ...overridden] = bases.flatMap((base) =>
    base.declaration.methods.filter((each) => each.name === name && !each.static).map((each) => methodIn(each, base)),
  );
  return member?.form === "method" && !member.optional && !member.abstract ? { member, overridden } : undefined;
}

/** The name of the property that is called to reach a woven method. */
export function propertyNameOf({ name, superCall }: Method): string {
  return superCall ? forwarderOf(superCall.caller, superCall.call) : name;
}

/** Whether the layers of a bean's method go through a hook, and not in a wrapper. */
export function usesHook(bean: BeanDefinition, method: Method): boolean {
  // What a factory hands on has the hooks of the bean that it is.
  if (method.superCall || bean.product?.handsOn.length || hookKeyOf(method) === undefined) return false;
  const type = method.productCase?.type ?? certainTypeOf(bean);
  // A class's decorator may keep any method, also one that the class inherits.
  const owners = lineageOf(type).map(({ declaration }) => declaration);
  if (method.held || [method, ...owners].some(hasForeignDecorator)) return true;
  // A generated subclass has its methods before any constructor runs; fields and products are wrapped afterwards.
  const isWrappedLate = method.form === "field" || bean.creation.kind !== "constructor";
  return isWrappedLate && (mayHandOutFunctions(type) || handlesProduct(bean));
}
