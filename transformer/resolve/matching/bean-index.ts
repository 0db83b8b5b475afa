import type { BeanDefinition } from "../../model/beans.js";
import { supertypesOf } from "../../model/classes.js";
import type { Type } from "../../model/declarations.js";
import { addTo } from "../../model/groups.js";
import { unionMembers } from "../../model/types.js";
import { fitOf, isA, isDeclared } from "./fit.js";
import { isShaped, meaningOf } from "./types/spellings.js";

/** The types that a bean may turn out to have. A replaced bean's type is an intersection, which may hold a union. */
function alternativesOf(type: Type): readonly Type[] {
  return unionMembers(type).flatMap((member) =>
    member.kind === "intersection" ? member.members.flatMap(alternativesOf) : member,
  );
}

/** Finds beans by type and name, in a list that may still grow. */
export class BeanIndex {
  readonly #byDeclaration = new Map<string, BeanDefinition[]>();
  readonly #byName = new Map<string, BeanDefinition[]>();
  readonly #byQualifier = new Map<string, BeanDefinition[]>();
  #visible: BeanDefinition[] = [];
  /** The products that have a class which their type does not show. */
  #products: BeanDefinition[] = [];
  #indexed = 0;

  constructor(readonly beans: readonly BeanDefinition[]) {}

  /** Call it after a bean's type or name has changed. */
  reset(): void {
    for (const map of [this.#byDeclaration, this.#byName, this.#byQualifier]) map.clear();
    this.#visible = [];
    this.#products = [];
    this.#indexed = 0;
  }

  /** Those that declare the type or have it under another spelling. */
  ofType(wanted: Type): BeanDefinition[] {
    return this.poolFor(wanted).filter((bean) => !bean.hidden && isA(bean.type, wanted));
  }

  /** Those that declare the type. */
  declaring(wanted: Type): BeanDefinition[] {
    return this.#withDeclaration(wanted).filter((bean) => !bean.hidden && isDeclared(fitOf(bean.type, wanted)));
  }

  /** Those that may have the type, with whatever type arguments. */
  poolFor(wanted: Type): readonly BeanDefinition[] {
    return isShaped(wanted) || meaningOf(wanted) ? this.visible : this.#withDeclaration(wanted);
  }

  get visible(): readonly BeanDefinition[] {
    this.#catchUp();
    return this.#visible;
  }

  get products(): readonly BeanDefinition[] {
    this.#catchUp();
    return this.#products;
  }

  #withDeclaration(wanted: Type): readonly BeanDefinition[] {
    this.#catchUp();
    return wanted.kind === "named" ? (this.#byDeclaration.get(wanted.declaration.key) ?? []) : this.#visible;
  }

  named(name: string): readonly BeanDefinition[] {
    this.#catchUp();
    return this.#byName.get(name) ?? [];
  }

  /** By name, alias or qualifier. */
  qualified(word: string): readonly BeanDefinition[] {
    return [...new Set([...this.named(word), ...(this.#byQualifier.get(word) ?? [])])];
  }

  get names(): string[] {
    this.#catchUp();
    return [...this.#byName.keys(), ...this.#byQualifier.keys()];
  }

  #catchUp(): void {
    for (; this.#indexed < this.beans.length; this.#indexed++) {
      const bean = this.beans[this.#indexed]!;
      if (bean.hidden) continue;
      this.#visible.push(bean);
      if (bean.product?.classes.length) this.#products.push(bean);
      const keys = alternativesOf(bean.type).flatMap((type) =>
        supertypesOf(type).map(({ declaration }) => declaration.key),
      );
      for (const key of new Set(keys)) addTo(this.#byDeclaration, key, bean);
      for (const name of new Set([bean.name, ...bean.aliases])) addTo(this.#byName, name, bean);
      for (const qualifier of bean.qualifiers) addTo(this.#byQualifier, qualifier, bean);
    }
  }
}
