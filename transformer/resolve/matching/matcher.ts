// Turns injection points into the beans that they get. A point's type is unwrapped from the outside in: provider, then
// collection, then one bean. For one bean, the context's own come first, then those that Hairspring provides, then the
// parent's, and last the holder itself. Matching never reports: it records each match and failure for the rules.
import type { BeanDefinition, Expression, InjectionPoint } from "../../model/beans.js";
import type { Type } from "../../model/declarations.js";
import { beanValue, literal, mapParts } from "../../model/expressions.js";
import type { Match } from "../../model/plan.js";
import {
  argumentsOf,
  isNullish,
  markOf,
  ours,
  promised,
  unionMembers,
  unionOf,
  withoutNullish,
} from "../../model/types.js";
import type { Draft } from "../draft.js";
import type { ContextHooks } from "../feature.js";
import { presentOnly, requiredBy } from "./absence.js";
import type { BeanIndex } from "./bean-index.js";
import { isNameless, isUntyped } from "./fit.js";
import { ancestriesOf, keysOf, lookupKey, standInFactory } from "./inherited.js";
import { candidatesFor, pick, type Outcome, type Wanted } from "./pick.js";
import { collectionOf, inOrder, providerOf, type Collection } from "./wrappers.js";

const ABSENT: Expression = { kind: "absent" };

export interface Failure {
  readonly problem: "missing" | "ambiguous" | "unresolved" | "same-names" | "parents-differ";
  readonly point: InjectionPoint;
  readonly holder: BeanDefinition | undefined;
  readonly wanted: Wanted;
  readonly rivals: readonly BeanDefinition[];
}

/** A point on its way to being matched. */
interface Asking {
  readonly point: InjectionPoint;
  readonly holder: BeanDefinition | undefined;
  /** The holder does not exist yet, so it cannot be what it gets. */
  readonly early: boolean;
}

export function qualifierIn(type: Type): string | undefined {
  const argument = markOf(type, "Qualified")?.argument;
  return argument?.kind === "literal" ? String(argument.value) : undefined;
}

export class Matcher {
  readonly matches: Match[] = [];
  readonly failures: Failure[] = [];
  /** The type that each bean was taken as, for checking supplied ones. */
  readonly takenAs = new Map<Match, Type>();

  constructor(
    private readonly draft: Draft,
    private readonly index: BeanIndex,
    private readonly hooks: readonly ContextHooks[],
    private readonly ancestries = ancestriesOf(draft.parents),
    private readonly standIn = standInFactory(draft),
  ) {}

  /** A matcher over the same beans, whose matches and failures no rule sees: for a point that may be another context's. */
  tentative(): Matcher {
    return new Matcher(this.draft, this.index, this.hooks, this.ancestries, this.standIn);
  }

  /** The same expression with no `injection` left. */
  fill(expression: Expression, holder: BeanDefinition | undefined, early = false): Expression {
    if (expression.kind !== "injection") {
      return mapParts(expression, (part) => this.fill(part, holder, early && expression.kind !== "deferred"));
    }
    const { point } = expression;
    for (const hooks of this.hooks) {
      const answer = hooks.answer?.(point, holder);
      if (answer) return this.fill(answer, holder, early);
    }
    return this.#value({ point, holder, early }, point.type, point.qualifier, point.optional);
  }

  #value(asking: Asking, written: Type, outerQualifier: string | undefined, isOptional: boolean): Expression {
    const { point } = asking;
    const type = withoutNullish(written);
    const qualifier = outerQualifier ?? qualifierIn(written);
    const nullish = unionMembers(written).filter(isNullish);
    const provided = argumentsOf(type, ours("Provider"))?.[0];
    if (provided) {
      let body = ABSENT;
      const mayLack = isOptional || nullish.length > 0;
      const later = { ...asking, early: false };
      const provider = providerOf(provided, (inner) => (body = this.#value(later, inner, qualifier, mayLack)));
      return body === ABSENT && mayLack ? ABSENT : provider;
    }
    const wanted: Wanted = {
      type,
      qualifier,
      name: point.name,
      nameFirst: point.nameFirst === true,
      isLookup: !asking.holder,
    };
    const isByNameAlone = type.kind === "unknown" && qualifier !== undefined;
    const { element = type } = collectionOf(type) ?? {};
    if (!isByNameAlone && (qualifier === undefined ? isUntyped(element) : isUntyped(type))) {
      return this.#fail("unresolved", asking, wanted);
    }
    const collection = isNameless(type) ? undefined : collectionOf(type);
    const found = (collection && this.#all(asking, wanted, collection)) ?? this.#one(asking, wanted);
    if (found) return isOptional || nullish.length > 0 || !asking.holder ? found : requiredBy(point, found);
    const [unwrapped] = collection ? [] : (argumentsOf(type, "Readonly") ?? []);
    if (unwrapped) return this.#value(asking, unionOf([unwrapped, ...nullish]), qualifier, isOptional);
    this.#record(asking, type, { winners: [], reason: "nothing matches", losers: [] });
    if (collection && !point.hasDefault && qualifier === undefined) return collection.of([], beanValue);
    if (isOptional || nullish.some((each) => each.kind === "primitive" && each.name !== "null")) return ABSENT;
    if (nullish.length > 0) return literal(null);
    this.matches.pop();
    return this.#fail("missing", asking, wanted);
  }

  #all(asking: Asking, whole: Wanted, collection: Collection): Expression | undefined {
    const { point, holder } = asking;
    const qualifier = whole.qualifier ?? qualifierIn(collection.element);
    const provided = argumentsOf(collection.element, ours("Provider"))?.[0];
    const element = provided ? withoutNullish(promised(provided) ?? provided) : collection.element;
    const wanted = { type: element, qualifier, name: "", nameFirst: false };
    if (whole.nameFirst && this.index.named(whole.name).length > 0) return undefined;
    const among = (index: BeanIndex): BeanDefinition[] => candidatesFor(this.draft.project, index, wanted);
    const own = among(this.index).filter((bean) => bean !== holder);
    const [inherited = [], ...others] = this.ancestries.map((ancestry) => {
      const seen = new Set(own.map((bean) => bean.name));
      return ancestry.flatMap(({ index }) => among(index)).filter(({ name }) => !seen.has(name) && seen.add(name));
    });
    const idOf = (beans: readonly BeanDefinition[]): string => JSON.stringify(beans.map(keysOf));
    if (others.some((beans) => idOf(beans) !== idOf(inherited))) return this.#fail("parents-differ", asking, wanted);
    const winners = inOrder([...own, ...inherited.map((bean) => this.standIn(keysOf(bean), [bean]))]);
    if (winners.length === 0) return undefined;
    if (collection.keyed && new Set(winners.map((bean) => bean.name)).size < winners.length) {
      const rivals = winners.filter((bean) => this.index.named(bean.name).length > 1);
      return this.#fail("same-names", asking, wanted, rivals);
    }
    this.#record(asking, wanted.type, { winners, reason: "a collection takes every match", losers: [] });
    const valueOf = (bean: BeanDefinition): Expression => ({ kind: "bean", bean, point });
    if (provided) return collection.of(winners, (bean) => providerOf(provided, () => valueOf(bean)));
    return presentOnly(winners, collection.of(winners, valueOf));
  }

  #one(asking: Asking, wanted: Wanted): Expression | undefined {
    const { point, holder } = asking;
    const all = candidatesFor(this.draft.project, this.index, wanted);
    const others = all.filter((bean) => bean !== holder);
    const outcome =
      (others.length > 0 ? pick(others, wanted.name) : undefined) ??
      this.#provided(point, wanted) ??
      this.#inherited(wanted) ??
      (all.length > 0 && !asking.early ? pick(all, wanted.name) : undefined);
    if (!outcome) return undefined;
    if (outcome.winners.length > 1) return this.#fail("ambiguous", asking, wanted, outcome.winners);
    const passedOver = wanted.qualifier === undefined || isNameless(wanted.type) ? [] : this.index.ofType(wanted.type);
    const unqualified = passedOver.filter((bean) => !all.includes(bean));
    const losers = [...unqualified.map((bean) => ({ bean, reason: "it lacks the qualifier" })), ...outcome.losers];
    const byQualifier = wanted.qualifier !== undefined && others.length === 1;
    const reason = byQualifier ? `it has the qualifier "${wanted.qualifier}"` : outcome.reason;
    this.#record(asking, wanted.type, { winners: outcome.winners, reason, losers });
    return { kind: "bean", bean: outcome.winners[0]!, point };
  }

  #provided(point: InjectionPoint, { type, qualifier }: Wanted): Outcome | undefined {
    for (const hooks of qualifier === undefined ? this.hooks : []) {
      const bean = hooks.provide?.(type, point);
      if (bean) return { winners: [bean], reason: "Hairspring provides it", losers: [] };
    }
    return undefined;
  }

  /** Every context that the parent may be has to have it. */
  #inherited(wanted: Wanted): Outcome | undefined {
    const outcomes = this.ancestries.map((ancestry) => {
      const found = ancestry.map(({ index }) => candidatesFor(this.draft.project, index, wanted));
      return pick(found.find((candidates) => candidates.length > 0) ?? [], wanted.name);
    });
    if (outcomes.length === 0 || outcomes.some(({ winners }) => winners.length === 0)) return undefined;
    const undecided = outcomes.find(({ winners }) => winners.length > 1);
    if (undecided) return undecided;
    const beans = outcomes.map(({ winners }) => winners[0]!);
    const isAlwaysTheSame = new Set(beans.map((bean) => JSON.stringify(keysOf(bean)))).size === 1;
    const name = wanted.qualifier ?? beans.find((bean) => beans.every((other) => other.name === bean.name))?.name;
    const byType = isNameless(wanted.type) ? [] : [lookupKey(wanted.type)];
    const keys = isAlwaysTheSame ? keysOf(beans[0]!) : [...byType, ...(name === undefined ? [] : [name])];
    return { winners: [this.standIn(keys, beans)], reason: "the parent context has it", losers: [] };
  }

  #record({ point, holder }: Asking, type: Type, outcome: Outcome, failed = false): void {
    const match = { point, holder, ...outcome, failed };
    this.matches.push(match);
    this.takenAs.set(match, type);
  }

  #fail(problem: Failure["problem"], asking: Asking, wanted: Wanted, rivals: Failure["rivals"] = []): Expression {
    this.failures.push({ problem, point: asking.point, holder: asking.holder, wanted, rivals });
    const losers = rivals.map((bean) => ({ bean, reason: "no rule picks among them" }));
    this.#record(asking, wanted.type, { winners: [], reason: "nothing was picked", losers }, true);
    return literal(undefined);
  }
}
