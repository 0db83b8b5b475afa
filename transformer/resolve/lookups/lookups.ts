// Matches the lookups that may be made on a context, as injection points are matched.
import { defineBean, type BeanDefinition, type Expression, type InjectionPoint } from "../../model/beans.js";
import type { ApiCall } from "../../model/calls.js";
import { textOf } from "../../model/constants.js";
import { callOf, injectionOf, literal, memberOf, walk } from "../../model/expressions.js";
import type { Location } from "../../model/location.js";
import type { ContextPlan, TableRow } from "../../model/plan.js";
import type { PublishedLookup } from "../../model/project.js";
import { UNKNOWN, displayType } from "../../model/types.js";
import type { Draft } from "../draft.js";
import { isUntyped } from "../matching/fit.js";
import type { Matcher } from "../matching/matcher.js";
import { lookupOf, methodOf, type Lookup } from "./calls.js";
import { mayShareKey, slotsOf } from "./slots.js";
import { TableBuilder, typeLookupKey, type Key } from "./table.js";

/** A lookup that is known to be on this context, with the beans that it gets. */
export interface CheckedLookup {
  readonly lookup: Lookup;
  readonly beans: readonly BeanDefinition[];
}

/** What a lookup asks for. With `key`, it is compiled already. */
type Asked = Omit<Lookup, "call"> & { readonly location: Location; readonly key?: string };

function beansIn(value: Expression): BeanDefinition[] {
  const beans: BeanDefinition[] = [];
  walk(value, (part) => part.kind === "bean" && beans.push(part.bean));
  return beans;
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
  readonly #answers = new Map<string, readonly BeanDefinition[]>();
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
    const isRegistered =
      lookup.name !== undefined && [lookup.name, undefined].some((name) => this.#registered.has(name));
    const isChecked = isSure && !isRegistered;
    const beans = this.#match(
      { ...lookup, location: call.location },
      isChecked ? this.matcher : this.matcher.tentative(),
      slotsOf(this.draft.request).get(call),
    );
    for (const bean of beans) this.asked.add(bean);
    if (isChecked) this.checked.push({ lookup, beans });
  }

  /** A lookup in a library, which holds the key that its own build gave it. */
  addPublished(lookup: PublishedLookup): void {
    for (const bean of this.#match({ ...lookup, by: "type", name: undefined }, this.matcher.tentative()))
      this.asked.add(bean);
  }

  /** Offers a point's value under a key. What is no bean itself, such as a collection, is made at each lookup. */
  offerValue(key: Key, point: InjectionPoint, value: Expression): BeanDefinition {
    const bean = this.#beanFor(point, value);
    this.table.offer(key, [bean]);
    return bean;
  }

  #beanFor(point: InjectionPoint, value: Expression): BeanDefinition {
    const { type, location, label } = point;
    const traits = { name: label, type, location, origin: { reason: `asked for by ${label}`, location } };
    const made = { ...traits, creation: { kind: "expression", value }, scope: "prototype", hidden: true } as const;
    return value.kind === "bean" ? value.bean : this.draft.add(defineBean({ ...made, role: "infrastructure" }));
  }

  #fillSlot(slot: number, point: InjectionPoint, value: Expression): BeanDefinition {
    this.#slots.set(slot, this.offerValue(slot, point, value));
    return this.#slots.get(slot)!;
  }

  /** A name alone finds the bean at run time, so a type cannot choose among beans of one name. */
  #asAtRunTime({ by, name }: Asked, point: InjectionPoint): InjectionPoint {
    const isByNameAlone = by === "name" && (isUntyped(point.type) || this.draft.named(name!).length > 1);
    return isByNameAlone ? { ...point, type: UNKNOWN } : point;
  }

  /** Whether every context that the parent may be finds something under a key. */
  #parentAnswers(key: Key): boolean {
    const hasKey = ({ keys }: TableRow): boolean => keys.some((each) => each.kind === "literal" && each.value === key);
    const answers = ({ table, parents }: ContextPlan): boolean =>
      table.rows.some(hasKey) || (parents.length > 0 && parents.every(answers));
    return this.draft.parents.every(answers);
  }

  /** Two types may differ deeper than their keys show. */
  #noteAnswer(key: Key, { location, label }: InjectionPoint, method: string, beans: readonly BeanDefinition[]): void {
    if (typeof key !== "string") return;
    const id = `${method === "getAll"} ${key}`;
    const earlier = this.#answers.get(id) ?? beans;
    this.#answers.set(id, earlier);
    if (earlier.length === beans.length && earlier.every((bean, index) => bean === beans[index])) return;
    this.draft.report("indistinct-lookups", location, `${label} cannot be told from a lookup that gets other beans.`);
  }

  #match(lookup: Asked, matcher: Matcher, slot?: number): readonly BeanDefinition[] {
    const { method, by, name, type = UNKNOWN, location } = lookup;
    const asked = [...(by === "name" ? [] : [displayType(type)]), ...(name === undefined ? [] : [`"${name}"`])];
    const label = `${method}(${asked.join(", ")})`;
    const point = {
      name: "",
      label,
      type,
      optional: false,
      qualifier: name,
      annotations: [],
      location,
      byDeclaration: by === "class",
    };
    const typeKey =
      lookup.key ?? (by === "class" && type.kind === "named" ? type.declaration : typeLookupKey(type, method));
    const mayCollide = by === "type" && !lookup.key && slot === undefined && mayShareKey(type);
    if (method === "getAll") {
      const beans = matcher.every(point);
      this.table.offer(typeKey, beans, type);
      if (mayCollide) this.#noteAnswer(typeKey, point, method, beans);
      this.hasGaps ||= by === "class" && beans.length === 0;
      return beans;
    }
    const failed = matcher.failures.length;
    const value = matcher.fill(injectionOf(this.#asAtRunTime(lookup, point)), undefined);
    const rivals = matcher.failures[failed]?.rivals;
    if (!rivals && slot !== undefined) return [this.#slots.get(slot) ?? this.#fillSlot(slot, point, value)];
    if (
      slot !== undefined &&
      !this.#slots.has(slot) &&
      matcher !== this.matcher &&
      name !== undefined &&
      type.kind === "named"
    ) {
      // The bean may be registered, so this slot searches when it is called.
      const key: Expression = { kind: "reference", reference: type.declaration.reference };
      this.#fillSlot(slot, point, callOf(memberOf({ kind: "context" }, "get"), key, literal(name)));
    }
    if (mayCollide) this.#noteAnswer(typeKey, point, method, beansIn(value));
    const isChoice = value.kind === "logical" && value.operator === "??";
    if (isChoice && name === undefined) this.table.chooseBy(typeKey, this.#beanFor(point, value));
    if (!rivals && !isChoice && value.kind !== "bean") {
      const made = this.offerValue(name ?? typeKey, point, value);
      if (name === undefined) this.table.settle(typeKey, made);
      return [made];
    }
    const beans = rivals ?? beansIn(value);
    // The parent answers for its own beans when the lookup is made.
    const isLeftToParent = ({ creation }: BeanDefinition): boolean =>
      creation.kind === "inherited" && (by !== "type" || this.#parentAnswers(typeKey));
    const own = beans.filter((bean) => !isLeftToParent(bean));
    if (name !== undefined) this.table.offer(name, own);
    if (by !== "name") this.table.offer(typeKey, own, type);
    if (name === undefined && value.kind === "bean" && own.length > 0) this.table.settle(typeKey, value.bean);
    this.hasGaps ||= by === "class" && this.draft.candidates(type).length > own.length;
    return rivals ? [] : beans;
  }
}
