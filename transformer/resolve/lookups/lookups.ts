// Matches the lookups that may be made on a context, as injection points are matched.
import { defineBean, type BeanDefinition, type Expression, type InjectionPoint } from "../../model/beans.js";
import type { ApiCall } from "../../model/calls.js";
import { textOf } from "../../model/constants.js";
import { injectionOf } from "../../model/expressions.js";
import { UNKNOWN, displayType, withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";
import { isUntyped } from "../matching/fit.js";
import type { Matcher } from "../matching/matcher.js";
import { lookupOf, methodOf, type Lookup } from "./calls.js";
import { slotsOf } from "./slots.js";
import { TableBuilder, typeLookupKey, type Key } from "./table.js";

/** A lookup that is known to be on this context, with the beans that it gets. */
export interface CheckedLookup {
  readonly lookup: Lookup;
  readonly beans: readonly BeanDefinition[];
}

export class Lookups {
  readonly table = new TableBuilder();
  readonly checked: CheckedLookup[] = [];
  /** The beans that some lookup gets, checked or not. */
  readonly asked = new Set<BeanDefinition>();
  /** Some lookup may ask for anything. */
  computed = false;
  /** Some class that is looked up has no row, or has more beans than rows. */
  hasGaps = false;
  /** The names given to `register`; `undefined` is a computed one. */
  readonly #registered = new Set<string | undefined>();
  readonly #slots = new Map<number, BeanDefinition>();

  constructor(
    private readonly draft: Draft,
    private readonly matcher: Matcher,
  ) {}

  /** `mayRegister` are the calls that might be on this context. */
  noteRegistered(mayRegister: readonly ApiCall[]): void {
    for (const call of mayRegister) {
      if (methodOf(call) === "register") this.#registered.add(textOf(call.arguments[0]?.constant));
    }
  }

  add(call: ApiCall, isSure: boolean): void {
    const lookup = lookupOf(call);
    if (!lookup) return;
    if (lookup.by === "computed") return void (this.computed = true);
    if (lookup.by === "type" && isUntyped(lookup.type!)) return;
    const isRegistered = lookup.by === "name" && [lookup.name, undefined].some((name) => this.#registered.has(name));
    const isChecked = isSure && !isRegistered;
    const beans = this.#match(lookup, isChecked ? this.matcher : this.matcher.tentative());
    for (const bean of beans) this.asked.add(bean);
    if (isChecked) this.checked.push({ lookup, beans });
  }

  /** Offers a point's value under a key. What is no bean itself, such as a collection, is made at each lookup. */
  offerValue(key: Key, point: InjectionPoint, value: Expression): BeanDefinition {
    const { type, location, label } = point;
    const traits = { name: label, type, location, origin: { reason: `asked for by ${label}`, location } };
    const made = { ...traits, creation: { kind: "expression", value }, scope: "prototype", hidden: true } as const;
    const bean = value.kind === "bean" ? value.bean : this.draft.add(defineBean({ ...made, role: "infrastructure" }));
    this.table.offer(key, [bean]);
    return bean;
  }

  #fillSlot(slot: number, point: InjectionPoint, value: Expression): BeanDefinition {
    this.#slots.set(slot, this.offerValue(slot, point, value));
    return this.#slots.get(slot)!;
  }

  /** A name alone finds the bean at run time, so a type cannot choose among beans of one name. */
  #asAtRunTime({ by, name }: Lookup, point: InjectionPoint): InjectionPoint {
    const isByNameAlone = by === "name" && (isUntyped(point.type) || this.draft.named(name!).length > 1);
    return isByNameAlone ? { ...point, type: UNKNOWN } : point;
  }

  #match(lookup: Lookup, matcher: Matcher): readonly BeanDefinition[] {
    const { call, method, by, name, type = UNKNOWN } = lookup;
    const asked = [...(by === "name" ? [] : [displayType(type)]), ...(name === undefined ? [] : [`"${name}"`])];
    const label = `${method}(${asked.join(", ")})`;
    const point = { name: "", label, type, optional: false, qualifier: name, annotations: [], location: call.location };
    const typeKey = by === "class" && type.kind === "named" ? type.declaration : typeLookupKey(type, method);
    if (method === "getAll") {
      const beans = this.draft.candidates(withoutNullish(type));
      this.table.offer(typeKey, beans);
      this.hasGaps ||= by === "class" && beans.length === 0;
      return beans;
    }
    const failed = matcher.failures.length;
    const value = matcher.fill(injectionOf(this.#asAtRunTime(lookup, point)), undefined);
    const rivals = matcher.failures[failed]?.rivals;
    const slot = slotsOf(this.draft.request).get(call);
    if (!rivals && slot !== undefined) return [this.#slots.get(slot) ?? this.#fillSlot(slot, point, value)];
    if (!rivals && value.kind !== "bean") return [this.offerValue(name ?? typeKey, point, value)];
    const beans = value.kind === "bean" ? [value.bean] : rivals!;
    // The parent answers for its own beans when the lookup is made.
    const own = beans.filter((bean) => bean.creation.kind !== "inherited");
    if (name !== undefined) this.table.offer(name, own);
    if (by !== "name") this.table.offer(typeKey, own);
    this.hasGaps ||= by === "class" && this.draft.candidates(type).length > own.length;
    return value.kind === "bean" ? beans : [];
  }
}
