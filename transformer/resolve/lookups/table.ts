// Collects what lookups can find: a row for each bean, with its keys.
import type { BeanDefinition, Expression } from "../../model/beans.js";
import { supertypesOf } from "../../model/classes.js";
import type { Reference, Type, TypeDeclaration } from "../../model/declarations.js";
import { literal } from "../../model/expressions.js";
import { addTo } from "../../model/groups.js";
import type { Table } from "../../model/plan.js";
import { UNKNOWN, rawType, withoutNullish } from "../../model/types.js";
import { isBehind } from "../matching/behind.js";
import { choose } from "../matching/choices.js";
import { format1LookupKey, lookupKey } from "../matching/inherited.js";
import { pick } from "../matching/pick.js";
import { inOrder } from "../matching/wrappers.js";

/** A class, a name, a type's key, or the number of a slot. */
export type Key = TypeDeclaration | string | number;

function keyExpression(key: Key): Expression {
  return typeof key === "object" ? { kind: "reference", reference: key.reference } : literal(key);
}

export function typeLookupKey(type: Type, method: string): string {
  // `getAll<T>()` takes beans as they are, where `get<T>()` may ask for an optional or a provider.
  return lookupKey(method === "getAll" ? withoutNullish(type) : type);
}

export class TableBuilder {
  readonly #offers = new Map<Key, Set<BeanDefinition>>();
  /** The type that each key stands for, by which one of several beans is picked. */
  readonly #types = new Map<Key, Type>();
  /** The bean that a lookup was matched to. */
  readonly #settled = new Map<Key, BeanDefinition>();
  /** What `get` calls in order to choose among a key's beans. It has no key itself, so `getAll` does not see it. */
  readonly #choosers = new Map<Key, BeanDefinition>();
  readonly #classes = new Map<string, TypeDeclaration>();

  offer(given: Key, beans: readonly BeanDefinition[], type?: Type): Key {
    // A package's class may be known both from its `.d.ts` and through a manifest.
    const key = typeof given === "object" ? (this.#classes.get(given.key) ?? given) : given;
    if (typeof key === "object") this.#classes.set(key.key, key);
    if (!this.#offers.has(key)) this.#offers.set(key, new Set());
    for (const bean of beans) this.#offers.get(key)!.add(bean);
    if (type && !this.#types.has(key)) this.#types.set(key, type);
    return key;
  }

  /** Makes a key give this bean, whatever others are offered under it. */
  settle(key: Key, bean: BeanDefinition): void {
    this.#settled.set(this.offer(key, [bean]), bean);
  }

  chooseBy(key: Key, chooser: BeanDefinition): void {
    this.#choosers.set(this.offer(key, []), chooser);
  }

  /**
   * Offers each bean under its names, its types, and those of its classes that `canName` allows. A key of manifest
   * format 1 may stand for several types, so it is not added to one that a lookup holds, unless `servesFormat1`.
   */
  offerAll(beans: readonly BeanDefinition[], canName: (reference: Reference) => boolean, servesFormat1: boolean): void {
    const asked = new Set(servesFormat1 ? [] : this.#offers.keys());
    for (const bean of beans) {
      for (const name of [bean.name, ...bean.aliases]) this.offer(name, [bean]);
      const behind = (bean.product?.classes.slice(0, 1) ?? [])
        .flatMap(supertypesOf)
        .filter((type) => isBehind(bean, type));
      for (const type of [...supertypesOf(withoutNullish(bean.type)), ...behind]) {
        this.offer(lookupKey(type), [bean], type);
        const shared = format1LookupKey(type);
        // Nothing tells which of the types is meant, so no bean is the exact one.
        if (shared !== lookupKey(type) && !asked.has(shared) && !behind.includes(type))
          this.#types.set(this.offer(shared, [bean]), UNKNOWN);
        const { declaration } = type;
        if (declaration.kind === "class" && canName(declaration.reference))
          this.offer(declaration, [bean], rawType(declaration));
      }
    }
  }

  get offered(): Set<BeanDefinition> {
    return new Set([...[...this.#offers.values()].flatMap((beans) => [...beans]), ...this.#choosers.values()]);
  }

  /** `beans` gives the declaration order. */
  build(beans: readonly BeanDefinition[]): Pick<Table, "rows" | "winners"> {
    const keysByBean = new Map([...this.#choosers.values()].map((bean): [BeanDefinition, Key[]] => [bean, []]));
    for (const [key, offered] of this.#offers) for (const bean of offered) addTo(keysByBean, bean, key);
    const listed = inOrder(beans.filter((bean) => keysByBean.has(bean)));
    const rowOf = new Map(listed.map((bean, index) => [bean, index]));
    const winners = [...this.#offers].flatMap(([key, offered]) => {
      const rowFor = (bean: BeanDefinition): Table["winners"][number] => [keyExpression(key), rowOf.get(bean)!];
      if (this.#choosers.has(key)) return [rowFor(this.#choosers.get(key)!)];
      if (offered.size < 2) return [];
      const asked = { name: "", type: this.#types.get(key) ?? UNKNOWN };
      if (!this.#settled.has(key) && [...offered].some((bean) => bean.conditions))
        return choose([[...offered]], asked)
          .winners.toReversed()
          .map(rowFor);
      const [winner, rival] = this.#settled.has(key) ? [this.#settled.get(key)] : pick([...offered], asked).winners;
      return winner && !rival ? [rowFor(winner)] : [];
    });
    return { rows: listed.map((bean) => ({ bean, keys: keysByBean.get(bean)!.map(keyExpression) })), winners };
  }
}
