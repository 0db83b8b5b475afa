// Whether a bean's type argument is the wanted one. Classes, interfaces and enums go by their declarations. For any
// other type the checker decides, and where it cannot be asked, the type is taken apart until it can.
import { checkedOf } from "../../../model/checker.js";
import type { NamedType, Type } from "../../../model/declarations.js";
import { UNSEEN, exactKey, format1Key, typeKey } from "../../../model/type-text.js";
import { holds, unionMembers, withoutMarks } from "../../../model/types.js";
import { isAssignable, isWildcard } from "./assignability.js";
import { areKeptApart, isAlias, meaningOf } from "./spellings.js";

/** Types without a name may contain themselves. */
const MOST_STEPS = 600;

function cached(keyOf: (type: Type) => string): (a: Type, b: Type) => boolean {
  const known = new WeakMap<Type, string>();
  const key = (type: Type): string => known.get(type) ?? known.set(type, keyOf(type)).get(type)!;
  return (a, b) => key(a) === key(b);
}

const hasSameOutline = cached(typeKey);
const hasSameTemplate = cached(format1Key);
const hasSameKey = cached(exactKey);

/** They name the same declarations near the top, which a verdict on shapes alone would not show. */
function areAlike(a: Type, b: Type): boolean {
  return hasSameOutline(a, b) || hasSameTemplate(a, b);
}

function isDeclaration(type: Type): type is NamedType {
  return type.kind === "named" && type.declaration.kind !== "alias";
}

/** A package's type may have vast defaults for its arguments, which are dearer to take apart than one question is. */
function isOnePackageType(a: NamedType, b: NamedType): boolean {
  if (!a.declaration.external || !a.declaration.key.includes("#") || a.arguments.length === 0) return false;
  // The checker sees through the program's own aliases, which are types of their own.
  const hasOwnAlias = (type: Type): boolean =>
    type.kind === "array"
      ? hasOwnAlias(type.element)
      : type.kind === "named" &&
        ((type.declaration.kind === "alias" && !type.declaration.external) || type.arguments.some(hasOwnAlias));
  const [own, other] = [checkedOf(a), checkedOf(b)];
  return !!own && !!other && !hasOwnAlias(a) && !hasOwnAlias(b) && own.isIdenticalTo(other);
}

/** Its parts may be written in other ways, as `keyof T` or `a?: string` can be. */
function isCompound(type: Type): boolean {
  return isAlias(type) || ["object", "function", "tuple", "union", "intersection"].includes(type.kind);
}

/** The parts that have to be the same; `undefined` where the two are built differently. */
function pairsOf(a: Type, b: Type): (readonly [Type, Type | undefined])[] | undefined {
  if (a.kind === "tuple" && b.kind === "tuple") {
    return a.members.length === b.members.length ? a.members.map((own, index) => [own, b.members[index]]) : undefined;
  }
  if (a.kind === "function" && b.kind === "function") {
    if (a.parameters.length !== b.parameters.length) return undefined;
    const given = a.parameters.map(({ type, optional, rest }, index) => {
      const other = b.parameters[index]!;
      return pairOf(type, other.optional === optional && other.rest === rest ? other.type : undefined, optional);
    });
    return [...given, [a.returns, b.returns]];
  }
  if (a.kind !== "object" || b.kind !== "object") return undefined;
  const [own, others] = [a.indexes ?? [], b.indexes ?? []];
  if (a.fields.length !== b.fields.length || own.length !== others.length) return undefined;
  const fields = a.fields.map(({ name, type, optional }) => {
    const other = b.fields.find((field) => field.name === name && field.optional === optional)?.type;
    return pairOf(type, other, optional);
  });
  return [
    ...fields,
    ...own.map(({ key, value }) => [value, others.find((index) => hasSameKey(index.key, key))?.value] as const),
  ];
}

/** The checker adds `undefined` to the type of what is optional. */
function pairOf(own: Type, other: Type | undefined, optional: boolean): readonly [Type, Type | undefined] {
  return optional && other ? [defined(own), defined(other)] : [own, other];
}

function defined(type: Type): Type {
  const members = unionMembers(type).filter((member) => member.kind !== "primitive" || member.name !== "undefined");
  if (members.length === unionMembers(type).length || members.length === 0) return type;
  return members.length === 1 ? members[0]! : { kind: "union", members };
}

/** One comparison of a bean's type with a wanted one. Its flags say how the two came to count as the same. */
export class Comparison {
  /** A type parameter of a generic bean was filled in. */
  isOpen = false;
  /** One has `any` or `unknown` where the other has a type. */
  hasWildcard = false;
  /** One part is narrower than the other, as `Kind.Card` is than `Kind`, so the whole has to be assignable. */
  isNarrowed = false;
  /** One part is another spelling of the other. */
  isRespelled = false;
  /** The checker could not be asked, so the answer may be wrong, whichever it is. */
  isUncertain = false;
  #bindings = new Map<Type, Type>();

  /** A trial shares the budget of the comparison that it serves. */
  constructor(private readonly budget = { steps: MOST_STEPS }) {}

  /** `nested`: within a type without a name, where `any` and `unknown` are types like others. */
  same(given: Type, wanted: Type, nested = false): boolean {
    const [a, b] = [withoutMarks(given), withoutMarks(wanted)];
    if (a === b) return true;
    if (isDeclaration(a) && isDeclaration(b) && a.declaration.key !== b.declaration.key) return false;
    if (--this.budget.steps < 0) return this.#guess(a, b);
    if ("bound" in a && a.kind === "unknown") return this.#fills(a, b, nested);
    if ("bound" in b && b.kind === "unknown") return this.#fills(b, a, nested);
    if (!nested && (isWildcard(a) || isWildcard(b))) {
      this.hasWildcard ||= !isWildcard(a) || !isWildcard(b);
      return true;
    }
    if ([a, b].some((type) => type.deferred || type.kind === "parameter")) return this.#guess(a, b);
    if (a.kind === "named" && b.kind === "named" && a.declaration.key === b.declaration.key) {
      if (a.only ?? b.only) return hasSameKey(a, b) || this.#related(a, b);
      if (isOnePackageType(a, b)) return true;
      const outer = (a.outer ?? []).every(
        ({ type }, index) => !b.outer?.[index] || this.same(type, b.outer[index].type, nested),
      );
      return (
        outer && a.arguments.every((own, index) => !b.arguments[index] || this.same(own, b.arguments[index], nested))
      );
    }
    if (a.kind === "array" && b.kind === "array") {
      this.isNarrowed ||= !a.readonly !== !b.readonly;
      return this.same(a.element, b.element, nested);
    }
    if (isCompound(a) || isCompound(b)) return this.#sameCompound(a, b, nested);
    return a.kind === b.kind && hasSameOutline(a, b) && (hasSameKey(a, b) || this.#related(a, b));
  }

  /** An open type parameter takes what its bound allows, and the same type wherever it stands. */
  #fills(open: Type & { bound?: () => Type | undefined }, type: Type, nested: boolean): boolean {
    this.isOpen = true;
    if (isWildcard(type)) return true;
    const earlier = this.#bindings.get(open);
    if (earlier) return this.same(earlier, type, nested) || this.#serveBoth(earlier, type);
    this.#bindings.set(open, type);
    const bound = open.bound?.();
    const isAllowed = bound ? isAssignable(type, bound) : true;
    this.isUncertain ||= isAllowed === undefined;
    return isAllowed !== false;
  }

  /** Of `Mapper<T, T>` as a `Mapper<Dog, Animal>`, only the members can tell whether some `T` does. */
  #serveBoth(a: Type, b: Type): boolean {
    const mayServe = isAssignable(a, b) !== false || isAssignable(b, a) !== false;
    this.isUncertain ||= mayServe;
    return mayServe;
  }

  #guess(a: Type, b: Type): boolean {
    this.isUncertain = true;
    return areAlike(a, b);
  }

  /** For two types that are alike. */
  #related(a: Type, b: Type): boolean {
    const answers = [isAssignable(a, b), isAssignable(b, a)];
    if (answers.includes(true)) this.isNarrowed ||= !answers.every(Boolean);
    else this.isUncertain ||= answers.includes(undefined);
    return answers.some((answer) => answer !== false);
  }

  #sameCompound(a: Type, b: Type, nested: boolean): boolean {
    if (areKeptApart(a, b)) return false;
    const [own, other] = [checkedOf(a), checkedOf(b)];
    if (!own || !other) {
      const wasUncertain = this.isUncertain;
      if (this.#sameParts(a, b)) return true;
      if (areAlike(a, b)) {
        this.isUncertain = wasUncertain;
        // A manifest of format 1 may hold a type with its parameters not filled in.
        return hasSameOutline(a, b) ? this.#related(a, b) : holdsParameter(a, b) && this.#guess(a, b);
      }
    } else if (areAlike(a, b) && this.#related(a, b)) {
      return true;
    } else if (isCompound(a) && isCompound(b) && own.isSameAs(other)) {
      return (this.isRespelled = true);
    } else if (
      hasSameKey(own.normalised(), other.normalised()) &&
      own.isAssignableTo(other) &&
      other.isAssignableTo(own)
    ) {
      return (this.isRespelled = true);
    }
    const [meant, wanted] = [meaningOf(a), meaningOf(b)];
    if (!(meant ?? wanted) || !this.same(meant ?? a, meant ? b : wanted!, nested)) return false;
    return (this.isRespelled = true);
  }

  #sameParts(a: Type, b: Type): boolean {
    if (a.kind === "union" || b.kind === "union")
      return this.#sameMembers(unionMembers(a), unionMembers(b), a.kind === "union" ? "union" : undefined);
    if (a.kind === "intersection" && b.kind === "intersection") return this.#sameMembers(a.members, b.members);
    const [own, other] = [a, b].map((type) => ("remainder" in type ? type.remainder : undefined));
    if (a.kind !== b.kind) return false;
    if (own === UNSEEN || other === UNSEEN) return (this.isUncertain = true);
    const pairs = own === other ? pairsOf(a, b) : undefined;
    if (!pairs?.every(([part, wanted]) => wanted && this.same(part, wanted, true))) return false;
    // The same text may have been filled in with other arguments.
    this.isUncertain ||=
      own !== undefined && a.kind !== "tuple" && [a, b].some((type) => "template" in type && !checkedOf(type));
    return true;
  }

  /** Each has a partner, in any order. An open type parameter in a union takes all that have none. */
  #sameMembers(own: readonly Type[], wanted: readonly Type[], kind?: "union"): boolean {
    const isOpen = (type: Type): boolean => type.kind === "unknown" && "bound" in type;
    const trial = (a: Type, b: Type): boolean => {
      const attempt = new Comparison(this.budget);
      return !isOpen(a) && attempt.same(a, b, true) && !attempt.isNarrowed;
    };
    const partners = own.map((member) => wanted.find((other) => trial(member, other)));
    const members = wanted.filter((other) => !partners.includes(other) && !own.some((member) => trial(member, other)));
    // A trial that ran out of steps has only guessed.
    this.isUncertain ||= this.budget.steps < 0;
    const left = members.length === 0 ? undefined : members.length === 1 ? members[0] : kind && { kind, members };
    const all = own.map((member, index) => partners[index] ?? (isOpen(member) ? left : undefined));
    if (members.length > 0 && !own.some(isOpen)) return false;
    return own.every((member, index) => all[index] !== undefined && this.same(member, all[index], true));
  }
}

function holdsParameter(...types: Type[]): boolean {
  return types.some((type) => holds(type, (part) => part.kind === "parameter"));
}
