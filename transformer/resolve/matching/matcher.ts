// Turns injection points into the beans that they get. A point's type is unwrapped from the outside in: provider, then
// collection, then one bean. For one bean, the context's own come first, then those that Hairspring provides, then the
// parent's, and last the holder itself. All of that is tried for each of `stepsFor`, until one finds something.
// Matching never reports: it records each match and failure for the rules.
import type { BeanDefinition, Expression, InjectionPoint } from "../../model/beans.js";
import type { Setting } from "../../model/conditions.js";
import type { Type } from "../../model/declarations.js";
import { beanValue, literal, mapParts, onlyIf } from "../../model/expressions.js";
import type { Match } from "../../model/plan.js";
import { argumentsOf, isNullish, ours, unionMembers, withoutMarks, withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";
import type { ContextHooks } from "../feature.js";
import { presenceOf, presentOnly, requiredBy } from "./absence.js";
import type { BeanIndex } from "./bean-index.js";
import { isBehind, mayNeed } from "./behind.js";
import { choose, firstPresent, isCoveredByValues, needsChoosing } from "./choices.js";
import { fitOf, isDeclared, isNameless, isUntyped } from "./fit.js";
import { ancestriesOf, keysOf, lookupKey, standInFactory } from "./inherited.js";
import { candidatesFor, membersFor, pick, type Outcome, type Wanted } from "./pick.js";
import { elementsOf, qualifierIn, stepsFor } from "./steps.js";
import { collectionOf, inOrder, providerOf, type Collection } from "./wrappers.js";

const ABSENT: Expression = { kind: "absent" };

export interface Failure {
  readonly problem: "missing" | "ambiguous" | "unresolved" | "same-names" | "parents-differ";
  readonly point: InjectionPoint;
  readonly holder: BeanDefinition | undefined;
  readonly wanted: Wanted;
  readonly rivals: readonly BeanDefinition[];
  /** Where it fails only under some properties: those, and for a missing bean the ones that are then left out. */
  readonly under?: { readonly setting: Setting; readonly leftOut: readonly BeanDefinition[] };
}

/** A point on its way to being matched. */
interface Asking {
  readonly point: InjectionPoint;
  readonly holder: BeanDefinition | undefined;
  readonly stage: Stage | undefined;
  /** What it takes where there is no bean. */
  readonly otherwise?: "undefined" | "null" | undefined;
}

/** When a value is given to its holder: as it is constructed, when it cannot be what it gets, or to a member after that. */
type Stage = "construction" | "member";

/** What an optional point or a collection was given. */
export interface Gathering {
  readonly point: InjectionPoint;
  readonly holder: BeanDefinition | undefined;
  /** For a collection, its element. */
  readonly wanted: Wanted;
  readonly collection: Type | undefined;
  readonly winners: readonly BeanDefinition[];
}

/** Whether a bean comes from a method of `holder`, and so cannot be made before it. */
function isProductOf(holder: BeanDefinition | undefined, { creation }: BeanDefinition): boolean {
  if (creation.kind === "product") return isProductOf(holder, creation.factory);
  return creation.kind === "method" && creation.on.kind === "bean" && creation.on.bean === holder;
}

export class Matcher {
  readonly matches: Match[] = [];
  readonly failures: Failure[] = [];
  /** The type that each bean was taken as, for checking supplied ones. */
  readonly takenAs = new Map<Match, Type>();
  readonly gatherings: Gathering[] = [];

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
  fill(expression: Expression, holder: BeanDefinition | undefined, stage?: Stage): Expression {
    if (expression.kind !== "injection") {
      return mapParts(expression, (part) =>
        this.fill(part, holder, expression.kind === "deferred" ? undefined : stage),
      );
    }
    const { point } = expression;
    for (const hooks of this.hooks) {
      const answer = hooks.answer?.(point, holder);
      if (answer) return this.fill(answer, holder, stage);
    }
    return this.#value({ point, holder, stage }, point.type, point.qualifier, point.optional);
  }

  /** What `getAll` takes of the context's own beans. */
  every(point: InjectionPoint): readonly BeanDefinition[] {
    const wanted = { type: withoutNullish(point.type), qualifier: qualifierIn(point.type), name: "", nameFirst: false };
    const among = (step: Wanted): readonly BeanDefinition[] =>
      step.qualifier === undefined ? this.index.ofType(step.type) : membersFor(this.index, step);
    const declaring =
      stepsFor(wanted)
        .map(among)
        .find((beans) => beans.length > 0) ?? [];
    const winners = [...new Set([...declaring, ...candidatesFor(this.index, { ...wanted, byClass: true })])];
    this.gatherings.push({
      point,
      holder: undefined,
      wanted,
      collection: { kind: "array", element: wanted.type },
      winners,
    });
    return winners;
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
      const later = { ...asking, stage: undefined };
      const provider = providerOf(provided, (inner) => (body = this.#value(later, inner, qualifier, mayLack)));
      const presentIf = mayLack && body.kind === "logical" ? body.presentIf : undefined;
      if (presentIf) return { kind: "logical", operator: "&&", operands: [presentIf, provider], presentIf };
      return body === ABSENT && mayLack ? ABSENT : provider;
    }
    const wanted: Wanted = {
      type,
      qualifier,
      name: point.name,
      nameFirst: point.nameFirst === true,
      isLookup: !asking.holder,
      byDeclaration: point.byDeclaration,
    };
    const isByNameAlone = type.kind === "unknown" && qualifier !== undefined;
    const { element = type } = collectionOf(type) ?? {};
    if (!isByNameAlone && (qualifier === undefined ? isUntyped(element) : isUntyped(type))) {
      // Only an annotation says that a default value is not all that was meant.
      const keepsDefault = point.hasDefault && point.annotations.length === 0 && element.kind !== "unresolved";
      return keepsDefault ? ABSENT : this.#fail("unresolved", asking, wanted);
    }
    const takesUndefined = isOptional || nullish.some((each) => each.kind === "primitive" && each.name !== "null");
    const otherwise = takesUndefined ? "undefined" : nullish.length > 0 ? "null" : undefined;
    const lenient: Asking = { ...asking, otherwise };
    const found = this.#search(lenient, wanted) ?? this.#byClass(lenient, wanted, otherwise !== undefined);
    if (found) return otherwise || !asking.holder ? found : requiredBy(point, found);
    const collection = isNameless(type) ? undefined : collectionOf(type);
    const { holder } = asking;
    this.gatherings.push({
      point,
      holder,
      wanted: collection ? elementsOf(wanted, collection) : wanted,
      collection: collection && type,
      winners: [],
    });
    this.#record(asking, type, { winners: [], reason: "nothing matches", losers: [] });
    if (collection && !point.hasDefault && qualifier === undefined) return collection.of([], beanValue);
    if (otherwise) return takesUndefined ? ABSENT : literal(null);
    this.matches.pop();
    return this.#fail("missing", asking, wanted);
  }

  #search(asking: Asking, whole: Wanted): Expression | undefined {
    const collection = collectionOf(whole.type);
    if (!collection) {
      for (const wanted of stepsFor(whole)) {
        // `Readonly<Provider<T>>` and the like.
        const isWrapper = wanted.type !== whole.type && argumentsOf(wanted.type, ours("Provider"));
        const found = isWrapper
          ? this.#value(asking, wanted.type, wanted.qualifier, asking.point.optional)
          : this.#one(asking, wanted);
        if (found) return found;
      }
      return undefined;
    }
    const [first, ...later] = stepsFor(elementsOf(whole, collection));
    const byName = whole.nameFirst && this.index.named(whole.name).length > 0;
    const gather = (wanted: Wanted): Expression | undefined =>
      byName ? undefined : this.#all(asking, whole, wanted, collection);
    let found = (isNameless(whole.type) ? undefined : gather(first!)) ?? this.#one(asking, whole);
    // Only the second step can tell which beans an element without a name means.
    for (const wanted of later)
      found ??=
        isNameless(wanted.type) && (!wanted.isWide || wanted.qualifier !== undefined) ? undefined : gather(wanted);
    return found ?? this.#one(asking, { ...whole, isWide: true });
  }

  /** The last step. A point that can do without a bean does so, and is warned, where this step would be an error. */
  #byClass(asking: Asking, whole: Wanted, mayLack: boolean): Expression | undefined {
    const collection = collectionOf(whole.type);
    const steps = stepsFor(collection ? elementsOf(whole, collection) : whole).filter(({ isWide }) => !isWide);
    for (const wanted of steps.map((step) => ({ ...step, byClass: true }))) {
      const [winner, rival] = pick(candidatesFor(this.index, wanted), wanted).winners;
      if (!collection && mayLack && winner && (rival || this.#closesCycle(asking, winner, wanted))) return undefined;
      const found = collection ? this.#all(asking, whole, wanted, collection) : this.#one(asking, wanted);
      if (found) return found;
    }
    return undefined;
  }

  #closesCycle({ holder, stage }: Asking, bean: BeanDefinition, { type }: Wanted): boolean {
    return (
      stage === "construction" && holder !== undefined && isBehind(bean, type) && mayNeed(this.index, bean, holder)
    );
  }

  #all(asking: Asking, whole: Wanted, wanted: Wanted, collection: Collection): Expression | undefined {
    const { point, holder } = asking;
    const provided = argumentsOf(collection.element, ours("Provider"))?.[0];
    const among = (index: BeanIndex): BeanDefinition[] => membersFor(index, wanted);
    const all = among(this.index).filter(
      (bean) => bean !== holder && (provided || !this.#closesCycle(asking, bean, wanted)),
    );
    const foreign = all.filter((bean) => !isProductOf(holder, bean));
    const own = asking.stage && !provided && foreign.length > 0 ? foreign : all;
    const [inherited = [], ...others] = this.ancestries.map((ancestry) => {
      const seen = new Set(all.map((bean) => bean.name));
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
    this.gatherings.push({
      point,
      holder,
      wanted: elementsOf(whole, collection),
      collection: whole.type,
      winners: [...all, ...inherited],
    });
    const valueOf = (bean: BeanDefinition): Expression => ({ kind: "bean", bean, point });
    if (provided) {
      const providers = collection.of(winners, (bean) =>
        onlyIf(
          presenceOf(bean),
          providerOf(provided, () => valueOf(bean)),
        ),
      );
      return presentOnly(
        winners.filter((bean) => bean.conditions),
        providers,
      );
    }
    return presentOnly(winners, collection.of(winners, valueOf));
  }

  #one(asking: Asking, wanted: Wanted): Expression | undefined {
    const { point, holder } = asking;
    const all = candidatesFor(this.index, wanted);
    const others = all.filter((bean) => bean !== holder);
    const foreign = asking.stage ? others.filter((bean) => !isProductOf(holder, bean)) : others;
    const own = foreign.length > 0 ? foreign : others;
    const ofParents = own.length > 0 ? [] : this.ancestries.flat().map(({ index }) => candidatesFor(index, wanted));
    if (needsChoosing(own) || ofParents.some(needsChoosing)) return this.#chosen(asking, wanted, own);
    const outcome =
      (foreign.length > 0 ? pick(foreign, wanted) : undefined) ??
      (others.length > 0 ? (this.#inherited(wanted) ?? pick(others, wanted)) : undefined) ??
      this.#provided(point, wanted) ??
      this.#inherited(wanted) ??
      (all.length > 0 && asking.stage !== "construction" ? pick(all, wanted) : undefined);
    if (!outcome) return undefined;
    if (outcome.winners.length > 1) return this.#fail("ambiguous", asking, wanted, outcome.winners);
    const passedOver = wanted.qualifier === undefined || isNameless(wanted.type) ? [] : this.index.ofType(wanted.type);
    const unqualified = passedOver.filter((bean) => !all.includes(bean));
    const products = foreign.length > 0 && asking.stage ? others.filter((bean) => isProductOf(holder, bean)) : [];
    const losers = [
      ...products.map((bean) => ({ bean, reason: "it is made by the bean that asks" })),
      ...unqualified.map((bean) => ({ bean, reason: "it lacks the qualifier" })),
      ...outcome.losers,
    ];
    const byQualifier = wanted.qualifier !== undefined && others.length === 1;
    const reason = byQualifier ? `it has the qualifier "${wanted.qualifier}"` : outcome.reason;
    this.#record(asking, wanted.type, { winners: outcome.winners, reason, losers });
    return { kind: "bean", bean: outcome.winners[0]!, point };
  }

  /** The beans that may stand behind each other, nearest first. */
  *#pools(point: InjectionPoint, wanted: Wanted, own: readonly BeanDefinition[]): Iterable<readonly BeanDefinition[]> {
    yield own;
    yield this.#provided(point, wanted)?.winners ?? [];
    const [ancestry = [], other] = this.ancestries;
    if (other) yield this.#inherited(wanted)?.winners ?? [];
    else for (const { index } of ancestry) yield candidatesFor(index, wanted);
  }

  /** As `#one`, where only the run knows which beans exist. A lookup may be guarded by the program, so it only throws. */
  #chosen(asking: Asking, wanted: Wanted, own: readonly BeanDefinition[]): Expression {
    const { point, holder, otherwise } = asking;
    const { tie, gap, reason, losers, winners: ranked } = choose(this.#pools(point, wanted, own), wanted, holder);
    if (tie) return this.#fail("ambiguous", asking, wanted, tie.rivals, { setting: tie.setting, leftOut: [] });
    const isRequired = gap !== undefined && !otherwise && holder !== undefined;
    if (isRequired && !isCoveredByValues(ranked, holder)) {
      const leftOut = [...ranked, ...losers.map(({ bean }) => bean)];
      return this.#fail("missing", asking, wanted, [], { setting: gap, leftOut });
    }
    const winners = ranked.map((bean) => (this.draft.beans.includes(bean) ? bean : this.standIn(keysOf(bean), [bean])));
    this.#record(asking, wanted.type, { winners, reason, losers, needsOneAtStart: isRequired });
    return firstPresent(point, winners, gap && (otherwise ?? (holder ? undefined : "throw")));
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
      const found = ancestry.map(({ index }) => candidatesFor(index, wanted));
      return pick(found.find((candidates) => candidates.length > 0) ?? [], wanted);
    });
    if (outcomes.length === 0 || outcomes.some(({ winners }) => winners.length === 0)) return undefined;
    const undecided = outcomes.find(({ winners }) => winners.length > 1);
    if (undecided) return undecided;
    const beans = outcomes.map(({ winners }) => winners[0]!);
    const isAlwaysTheSame = new Set(beans.map((bean) => JSON.stringify(keysOf(bean)))).size === 1;
    const name = wanted.qualifier ?? beans.find((bean) => beans.every((other) => other.name === bean.name))?.name;
    const isOffered = beans.every((bean) => isDeclared(fitOf(bean.type, wanted.type))) || name === undefined;
    const byType = isNameless(wanted.type) || !isOffered ? [] : [lookupKey(withoutMarks(wanted.type))];
    const keys = isAlwaysTheSame ? keysOf(beans[0]!) : [...byType, ...(name === undefined ? [] : [name])];
    return { winners: [this.standIn(keys, beans)], reason: "the parent context has it", losers: [] };
  }

  #record({ point, holder }: Asking, type: Type, outcome: Outcome & Partial<Match>, failed = false): void {
    const match = { point, holder, ...outcome, failed };
    this.matches.push(match);
    this.takenAs.set(match, type);
  }

  #fail(
    problem: Failure["problem"],
    asking: Asking,
    wanted: Wanted,
    rivals: Failure["rivals"] = [],
    under?: Failure["under"],
  ): Expression {
    this.failures.push({ problem, point: asking.point, holder: asking.holder, wanted, rivals, under });
    const losers = rivals.map((bean) => ({ bean, reason: "no rule picks among them" }));
    this.#record(asking, wanted.type, { winners: [], reason: "nothing was picked", losers }, true);
    return literal(undefined);
  }
}
