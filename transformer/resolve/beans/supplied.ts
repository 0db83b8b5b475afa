// The instances that `createContext` and `openScope` are given.
import { defineBean, type BeanDefinition, type Creation } from "../../model/beans.js";
import type { Argument } from "../../model/calls.js";
import { supertypesOf } from "../../model/classes.js";
import type { PrimitiveName, Type } from "../../model/declarations.js";
import { memberOf } from "../../model/expressions.js";
import { groupBy } from "../../model/groups.js";
import { exactKey } from "../../model/type-text.js";
import { displayType } from "../../model/types.js";
import type { Draft } from "../draft.js";
import type { ScopeOpening } from "../feature.js";

export interface Supplied {
  readonly bean: BeanDefinition;
  readonly given: Argument;
  readonly replaces: boolean;
}

/** Changes a declared bean in place, so that whatever holds it now holds the instance. */
function replace(declared: BeanDefinition, instance: BeanDefinition): void {
  if (declared.creation.kind === "product") declared.creation.factory.lazy = true;
  const { name, nameGiven, aliases, qualifiers, order, advice, annotations } = declared;
  const type: Type = { kind: "intersection", members: [declared.type, instance.type] };
  declared.replaced = { name, type: declared.type, product: declared.product, location: declared.location };
  Object.assign(declared, instance, { name, nameGiven, aliases, qualifiers, order, advice, annotations, type });
  declared.product = undefined;
}

export function supplyBeans(draft: Draft, instances: ReadonlyMap<string, Argument>): Supplied[] {
  return [...instances].map(([name, given]) => {
    const { type, location } = given;
    const creation: Creation = { kind: "expression", value: memberOf({ kind: "option", name: "beans" }, name) };
    const origin = { reason: "supplied by the `beans` option", location };
    const instance = defineBean({ name, type, creation, origin, location, role: "supplied", lazy: false });
    const [declared, ...others] = draft.named(name);
    if (others.length > 0) {
      draft.report("ambiguous-bean", location, `Several beans are named "${name}", so none can be replaced.`, {
        notes: [declared!, ...others].map((bean) => ({ label: "candidate", text: name, location: bean.location })),
        remedy: "Give the one that is meant a name of its own.",
      });
    }
    if (declared) replace(declared, instance);
    return { bean: declared ?? draft.add(instance), given, replaces: declared !== undefined };
  });
}

/** The nearest type that all these have. */
function commonType(draft: Draft, given: readonly Type[]): Type | undefined {
  const types = given.map((type): Type =>
    type.kind === "literal"
      ? { kind: "primitive", name: typeof type.value as PrimitiveName }
      : "only" in type && type.only
        ? { ...type, only: undefined }
        : type,
  );
  const has = (type: Type, wanted: Type): boolean =>
    [type, ...supertypesOf(type)].some((own) => exactKey(own) === exactKey(wanted));
  const nominal = [types[0]!, ...supertypesOf(types[0]!)].find((wanted) => types.every((type) => has(type, wanted)));
  return nominal ?? types.find((wanted) => types.every((type) => draft.project.isAssignable(type, wanted)));
}

/** Adds the beans that every opening of a scope gives. */
export function supplyScopes(draft: Draft, openings: readonly ScopeOpening[]): void {
  for (const [scope, same] of groupBy(openings, (opening) => opening.scope)) {
    if (scope === undefined) continue;
    for (const [name, { location }] of same[0]!.beans) {
      const given = same.flatMap((opening) => opening.beans.get(name) ?? []);
      if (given.length < same.length) continue;
      const types = given.map((each) => each.type);
      const type = commonType(draft, types);
      if (!type) {
        draft.report("bean-mismatch", location, `The "${scope}" scope is given "${name}" with unrelated types.`, {
          notes: given.map((each) => ({ label: "given as", text: displayType(each.type), location: each.location })),
          remedy: "Give it the same type wherever the scope is opened.",
        });
      }
      const origin = { reason: `given when the "${scope}" scope is opened`, location };
      const creation: Creation = { kind: "scope-supplied" };
      draft.add(defineBean({ name, type: type ?? types[0]!, creation, scope, origin, location, role: "supplied" }));
    }
  }
}
