import type { BeanDefinition } from "../../model/beans.js";
import { supertypesOf } from "../../model/classes.js";
import type { Type } from "../../model/declarations.js";
import { addTo } from "../../model/groups.js";
import { withoutNullish } from "../../model/types.js";
import { isA } from "./fit.js";

/** Finds beans by type and name, in a list that may still grow. */
export class BeanIndex {
  readonly #byDeclaration = new Map<string, BeanDefinition[]>();
  readonly #byName = new Map<string, BeanDefinition[]>();
  readonly #byQualifier = new Map<string, BeanDefinition[]>();
  #indexed = 0;

  constructor(readonly beans: readonly BeanDefinition[]) {}

  /** Call it after a bean's type or name has changed. */
  reset(): void {
    for (const map of [this.#byDeclaration, this.#byName, this.#byQualifier]) map.clear();
    this.#indexed = 0;
  }

  ofType(wanted: Type): BeanDefinition[] {
    this.#catchUp();
    const pool = wanted.kind === "named" ? (this.#byDeclaration.get(wanted.declaration.key) ?? []) : this.beans;
    return pool.filter((bean) => !bean.hidden && isA(bean.type, wanted));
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
      const keys = supertypesOf(withoutNullish(bean.type)).map(({ declaration }) => declaration.key);
      for (const key of new Set(keys)) addTo(this.#byDeclaration, key, bean);
      for (const name of new Set([bean.name, ...bean.aliases])) addTo(this.#byName, name, bean);
      for (const qualifier of bean.qualifiers) addTo(this.#byQualifier, qualifier, bean);
    }
  }
}
