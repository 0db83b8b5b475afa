// An optional point or a collection gives no error where it misses a bean. So it warns of one that was evidently meant
// for it: by a declaration or a name that they share, never by a shape alone.
import type { BeanDefinition } from "../../model/beans.js";
import { checkerSaysAssignable } from "../../model/checker.js";
import { supertypesOf } from "../../model/classes.js";
import type { Type } from "../../model/declarations.js";
import { once } from "../../model/once.js";
import { argumentsOf, displayType, unionMembers, withoutNullish } from "../../model/types.js";
import { isA, isNameless } from "../matching/fit.js";
import type { Gathering } from "../matching/matcher.js";
import { candidatesFor, isAssignableBean } from "../matching/pick.js";
import { stepsFor } from "../matching/steps.js";
import { isAssignable, isWildcard, membersOf } from "../matching/types/assignability.js";
import { viewedBy } from "../matching/types/spellings.js";
import { collectionOf } from "../matching/wrappers.js";
import type { RuleInput } from "./input.js";
import { beanNote, shortened, titleOf } from "./notes.js";

interface Finding {
  readonly beans: readonly BeanDefinition[];
  /** Completes "... passes over <bean>, ". */
  readonly why: string;
  readonly remedy: string;
}

/** One is a subtype of the other by declaration, or for types that have none, by the checker. */
function isNarrower(own: Type, other: Type): boolean {
  // Matching has already tried to fill in an open type parameter.
  if (isWildcard(own) || isWildcard(other)) return ![own, other].some((type) => "bound" in type);
  const isDeclaredType = (type: Type): boolean => type.kind === "named" && type.declaration.kind !== "enum";
  if (![own, other].flatMap(unionMembers).some(isDeclaredType)) return isAssignable(own, other) === true;
  return unionMembers(own).every((member) => isA(member, other));
}

/** `Handler<Open>` for a list of `Handler<Command>`. */
function withOtherArguments(
  { index }: RuleInput,
  { wanted: { type, qualifier }, winners }: Gathering,
): Finding | undefined {
  if (type.kind !== "named" || type.arguments.length === 0 || qualifier !== undefined) return undefined;
  const isRelated = (own: Type, at: number): boolean => {
    const other = type.arguments[at] ?? own;
    return isNarrower(own, other) || (winners.length === 0 && isNarrower(other, own));
  };
  const beans = index.poolFor(type).filter((bean) => {
    const own = withoutNullish(bean.type);
    const isMeant = supertypesOf(own).some(
      (each) => each.declaration.key === type.declaration.key && each.arguments.every(isRelated),
    );
    return isMeant && !isA(own, type) && checkerSaysAssignable(own, type) !== false;
  });
  const all = `${type.declaration.name}<${type.arguments.map(() => "any").join(", ")}>`;
  return {
    beans,
    why: "whose type arguments differ",
    remedy: `Type arguments must be the same. \`${all}\` matches them all.`,
  };
}

/** A bean that is named like the point and has its shape, or that the qualifier names. */
function byName(
  { index }: RuleInput,
  { wanted: { type, qualifier, name }, collection }: Gathering,
): Finding | undefined {
  if (collection) return undefined;
  if (qualifier !== undefined) {
    return {
      beans: index.named(qualifier),
      why: `which is no ${displayType(type)}`,
      remedy: "Correct the type, or the qualifier.",
    };
  }
  const named = index.named(name);
  if (named.length === 0 || isNameless(type)) return undefined;
  const isMarker =
    type.kind === "named" && type.declaration.kind !== "alias" && membersOf(type).every(({ optional }) => optional);
  const beans = isMarker ? [] : named.filter((bean) => !isA(bean.type, type) && isAssignableBean(bean, type));
  const remedy = `Add \`implements ${displayType(type)}\` to its class, or give it that type.`;
  return { beans, why: "which has its name and shape but does not declare its type", remedy };
}

/** Two packages, or two copies of one, declare the type. */
function fromAnotherPackage({ index }: RuleInput, { wanted: { type, qualifier } }: Gathering): Finding | undefined {
  if (type.kind !== "named" || !type.declaration.external || qualifier !== undefined) return undefined;
  const isNamesake = ({ declaration }: typeof type): boolean =>
    declaration.external && declaration.name === type.declaration.name && declaration.key !== type.declaration.key;
  const beans = index.visible.filter(
    (bean) =>
      supertypesOf(withoutNullish(bean.type)).some(isNamesake) && !isA(bean.type, type) && isAssignableBean(bean, type),
  );
  return {
    beans,
    why: `whose ${type.declaration.name} is another package's`,
    remedy: "Give it the type that the point imports.",
  };
}

/** A collection that a first step fills leaves out what only a later one finds. */
function ofLaterSteps({ index }: RuleInput, { wanted, collection, winners }: Gathering): Finding | undefined {
  if (!collection || winners.length === 0) return undefined;
  const later = stepsFor(wanted).filter(
    (step) => step.isWide && (step.type !== wanted.type || step.qualifier !== undefined),
  );
  const beans = [...new Set(later.flatMap((step) => candidatesFor(index, step)))];
  const shown = displayType(wanted.type);
  return {
    beans,
    why: `since other beans declare ${shown} itself`,
    remedy: `Add \`implements ${shown}\` to its class, or give it that type.`,
  };
}

/** The types that `Partial`, `Required` or an intersection of views shows a part of. */
function partlyShownBy(type: Type): Type[] {
  if (type.kind === "intersection") return type.members.flatMap(partlyShownBy);
  const shown = argumentsOf(type, "Partial", "Required")?.[0] ?? viewedBy(type);
  return shown ? [viewedBy(shown) ?? shown] : [];
}

/** A point without a value of its own, typed by a view that matching does not follow. */
function behindView({ index }: RuleInput, { point, wanted, winners }: Gathering): Finding | undefined {
  if (point.hasDefault || winners.length > 0) return undefined;
  const shown = partlyShownBy(wanted.type).filter((type) => !isNameless(type));
  const beans = shown.flatMap((type) => candidatesFor(index, { ...wanted, type }));
  return {
    beans: beans.filter((bean) => isAssignableBean(bean, wanted.type)),
    why: `which is not matched through ${displayType(wanted.type)}`,
    remedy: "Ask for its own type, for one `Pick` of it, or for the bean by name with `Qualified`.",
  };
}

/** Matching leaves out a product that has the type by its class alone, where taking it would be an error. */
function byClass({ index }: RuleInput, { wanted }: Gathering): Finding {
  return {
    beans: candidatesFor(index, { ...wanted, byClass: true }),
    why: `whose class is a ${displayType(wanted.type)}, since that would be ambiguous or circular`,
    remedy: "Pick one with a qualifier, or ask for a `Provider`.",
  };
}

export function checkPassedOver(input: RuleInput): void {
  const { draft, index, matcher, lookups } = input;
  const lists = once(() => index.visible.filter((bean) => collectionOf(withoutNullish(bean.type))));
  const taken = once(() => new Set([...matcher.matches.flatMap(({ winners }) => winners), ...lookups.asked]));
  const failed = new Set(matcher.failures.map(({ point }) => point));

  /** A bean that is itself the collection, and is named like the point or has no other use. */
  function readyMade(_: RuleInput, { point, wanted, collection, winners }: Gathering): Finding | undefined {
    if (!collection || winners.length === 0 || wanted.qualifier !== undefined) return undefined;
    const isMeant = (bean: BeanDefinition): boolean =>
      bean.name === point.name || (!taken().has(bean) && bean.role === "declared");
    const beans = lists().filter((bean) => isMeant(bean) && isA(bean.type, collection));
    const remedy = `To get it, ask for \`Qualified<${displayType(collection)}, "${beans[0]?.name}">\`.`;
    return point.name ? { beans, why: `and gathers every ${displayType(wanted.type)} instead`, remedy } : undefined;
  }

  for (const gathering of matcher.gatherings) {
    const { point, holder } = gathering;
    if (failed.has(point) || point.remedies) continue;
    const seen = new Set([holder, ...gathering.winners]);
    for (const find of [withOtherArguments, byName, fromAnotherPackage, ofLaterSteps, behindView, byClass, readyMade]) {
      const finding = find(input, gathering);
      const beans = finding?.beans.filter((bean) => bean.candidate && !seen.has(bean) && seen.add(bean)) ?? [];
      if (!finding || beans.length === 0) continue;
      const others = beans.length > 1 ? ` and ${beans.length - 1} more` : "";
      draft.report(
        "passed-over",
        point.location,
        `${point.label} passes over ${titleOf(beans[0]!)}${others}, ${finding.why}.`,
        {
          notes: shortened(beans.map((bean) => beanNote("left out", bean))),
          remedy: finding.remedy,
        },
      );
    }
  }
}
