// How well a bean's type fits the wanted one. A class or an interface is matched by its declaration, never by its shape.
import { checkerSaysAssignable } from "../../model/checker.js";
import { lineageOf, supertypesOf } from "../../model/classes.js";
import type { Type } from "../../model/declarations.js";
import { unionMembers, withoutNullish } from "../../model/types.js";
import { isAssignable, isWildcard, membersOf } from "./types/assignability.js";
import { Comparison } from "./types/comparison.js";
import { areKeptApart, isRespelling, meaningOf } from "./types/spellings.js";
import { collectionOf } from "./wrappers.js";

/**
 * From the best to the worst:
 * - `exact`: it declares the type, with the same type arguments.
 * - `loose`: the same through a wildcard or a type parameter, or with a narrower argument that is assignable.
 * - `likely`: as far as can be told without the checker.
 * - `equivalent`: it has the type under another spelling, or is a union whose members all fit.
 * - `unlikely`: it does not seem to fit, but the checker cannot be asked.
 */
const FITS = ["exact", "loose", "likely", "equivalent", "unlikely", "none"] as const;

export type Fit = (typeof FITS)[number];

/** An alias may lead to itself. */
const MOST_ALIASES = 8;

function isBetter(fit: Fit, other: Fit): boolean {
  return FITS.indexOf(fit) < FITS.indexOf(other);
}

function best(fits: readonly Fit[]): Fit {
  return fits.reduce((found, fit) => (isBetter(fit, found) ? fit : found), "none");
}

function worst(fits: readonly Fit[]): Fit {
  return fits.reduce((found, fit) => (isBetter(found, fit) ? fit : found), "exact");
}

/** `whole` is the bean's type, which has `type` among its supertypes. */
function compared(type: Type, wanted: Type, whole: Type): Fit {
  const comparison = new Comparison();
  const isSame = comparison.same(type, wanted);
  const { isOpen, hasWildcard, isNarrowed, isRespelled, isUncertain } = comparison;
  // A wildcard matches all, although the checker may find that unsound.
  const isInDoubt = isUncertain || (isSame && isNarrowed && !hasWildcard);
  const verdict = !isInDoubt || hasWildcard ? undefined : wholeFits(type, wanted, whole, isOpen);
  if (verdict === false) return "none";
  if (!isSame) return isUncertain ? "unlikely" : "none";
  if (isRespelled) return "equivalent";
  if (isInDoubt && !verdict) return "likely";
  return isOpen || hasWildcard || isNarrowed ? "loose" : "exact";
}

function wholeFits(type: Type, wanted: Type, whole: Type, isOpen: boolean): boolean | undefined {
  if (isOpen) return undefined;
  // A mixin's written type may hide from the checker what its class implements. The key of a local class has a "~".
  const isHidden = lineageOf(whole)
    .slice(1)
    .some(({ declaration }) => declaration.key.includes("~"));
  const ofWhole = (answer: boolean | undefined): boolean | undefined =>
    answer === false && isHidden ? undefined : answer;
  const verdict = checkerSaysAssignable(type, wanted) ?? ofWhole(checkerSaysAssignable(whole, wanted));
  if (verdict !== undefined || type.kind !== "named" || wanted.kind !== "named")
    return verdict ?? isAssignable(type, wanted);
  // One of the two may come from a manifest that leaves the members out.
  const { declaration } = membersOf(type).length > 0 ? type : wanted;
  return isAssignable({ ...type, declaration }, { ...wanted, declaration });
}

function declaredFit(type: Type, wanted: Type, aliases: number): Fit {
  const fit = (own: Type, other: Type): Fit => fitOf(own, other, aliases);
  if (wanted.kind === "union") {
    const ofMembers = best(unionMembers(wanted).map((member) => fit(type, member)));
    return type.kind === "union" ? best([ofMembers, compared(type, wanted, type)]) : ofMembers;
  }
  if (wanted.kind === "intersection") return worst(wanted.members.map((member) => fit(type, member)));
  if (type.kind === "intersection") return best(type.members.map((member) => fit(member, wanted)));
  if (isWildcard(wanted)) return "loose";
  if (wanted.kind === "named") {
    const own = supertypesOf(type).filter(({ declaration }) => declaration.key === wanted.declaration.key);
    return best(own.map((supertype) => compared(supertype, wanted, type)));
  }
  if (type.kind === "array" && wanted.kind === "array") return fit(type.element, wanted.element);
  if (wanted.kind === "primitive" && (type.kind === "literal" || type.kind === "primitive")) {
    if ((type.kind === "literal" ? typeof type.value : type.name) !== wanted.name) return "none";
    if (!wanted.only || isAssignable(type, wanted)) return "exact";
    // The value of a plain `string` may well fit a template literal.
    return type.kind === "primitive" && !type.only
      ? "likely"
      : isAssignable(type, wanted) === false
        ? "none"
        : "likely";
  }
  return isWildcard(type) || type.kind !== wanted.kind ? "none" : compared(type, wanted, type);
}

function equivalentFit(type: Type, wanted: Type, aliases: number): Fit {
  if (type.kind === "union") return worst(unionMembers(type).map((member) => fitOf(member, wanted, aliases)));
  const isSame = isRespelling(type, wanted);
  if (isSame) return "equivalent";
  const meaning = aliases < MOST_ALIASES && !areKeptApart(type, wanted) ? meaningOf(wanted) : undefined;
  // Where the checker has spoken, an object that only looks the same is another type.
  if (!meaning || (isSame === false && (meaning.kind === "object" || meaning.kind === "function"))) return "none";
  // An alias of a union would take every bean that is one of its members.
  return meaning.kind === "union" ? "none" : fitOf(type, meaning, aliases + 1);
}

export function fitOf(actual: Type, wanted: Type, aliases = 0): Fit {
  const type = withoutNullish(actual);
  const declared = declaredFit(type, wanted, aliases);
  return isBetter(declared, "unlikely")
    ? declared
    : best([declared, worst(["equivalent", equivalentFit(type, wanted, aliases)])]);
}

/** The first step of matching takes these. */
export function isDeclared(fit: Fit): boolean {
  return isBetter(fit, "equivalent");
}

export function isA(actual: Type, wanted: Type): boolean {
  return isBetter(fitOf(actual, wanted), "unlikely");
}

/** A primitive, a type without a name or a collection of these, which only a name can ask for. */
export function isNameless(type: Type): boolean {
  if (type.kind === "union") return unionMembers(withoutNullish(type)).some(isNameless);
  if (type.kind === "intersection") return type.members.every(isNameless);
  const element = collectionOf(type)?.element;
  return element ? isNameless(element) : type.kind !== "named";
}

/** Says nothing of which bean is meant. */
export function isUntyped({ kind }: Type): boolean {
  return kind === "any" || kind === "unknown" || kind === "unresolved" || kind === "parameter";
}
