// One type may be written in several ways: by an alias of `typeof config`, by `ReturnType<...>`, or not at all.
import { checkedOf } from "../../../model/checker.js";
import type { Type } from "../../../model/declarations.js";
import { exactKey } from "../../../model/type-text.js";
import { VIEWS, argumentsOf, substitute, withoutNullish } from "../../../model/types.js";

export function isAlias(type: Type): type is Extract<Type, { kind: "named" }> {
  return type.kind === "named" && type.declaration.kind === "alias";
}

/** An object or function type, or an alias or intersection that holds one: what has no declaration to go by. */
export function isShaped(type: Type): boolean {
  if (type.kind === "intersection") return type.members.some(isShaped);
  return type.kind === "object" || type.kind === "function" || isAlias(type);
}

/** The `T` of `Pick<T, K>`, `Omit<T, K>` or `Readonly<T>`, also behind an alias. */
export function viewedBy(type: Type): Type | undefined {
  const viewed = isAlias(type) && type.declaration.viewed;
  return argumentsOf(type, ...VIEWS)?.[0] ?? (viewed ? substitute(viewed, type) : undefined);
}

/** What a type stands for, where it is only another name for that. */
export function meaningOf(type: Type): Type | undefined {
  if (type.kind !== "named") return undefined;
  const { declaration } = type;
  if (declaration.key === "NonNullable") return type.arguments[0] && withoutNullish(type.arguments[0]);
  if (declaration.derived) {
    const { aliased } = declaration;
    const isOther =
      aliased && aliased.kind !== "unresolved" && !(isAlias(aliased) && aliased.declaration === declaration);
    return isOther ? substitute(aliased, type) : undefined;
  }
  // A package hands on another's interface under the same name, as `express` does with `Router`.
  if (declaration.kind !== "interface" || !declaration.external || !declaration.key.includes("#")) return undefined;
  const [base, other] = declaration.supertypes;
  const addsNothing = (): boolean => declaration.methods.length + declaration.fields.length === 0;
  return base?.declaration.name === declaration.name && !other && addsNothing() ? substitute(base, type) : undefined;
}

/** Two aliases that the program declares are two types, whatever they stand for; so are views of two classes. */
export function areKeptApart(a: Type, b: Type): boolean {
  if (!isAlias(a) || !isAlias(b)) return false;
  if (a.declaration.key === b.declaration.key || (!a.declaration.external && !b.declaration.external)) return true;
  const [own, other] = [viewedBy(a), viewedBy(b)];
  return !!own && !!other && exactKey(own) !== exactKey(other);
}

/** Whether the checker holds the two as one type; `undefined` where it cannot be asked. */
export function isRespelling(a: Type, b: Type): boolean | undefined {
  if (!isShaped(a) || !isShaped(b) || areKeptApart(a, b)) return false;
  const [own, other] = [checkedOf(a), checkedOf(b)];
  return own && other && own.isSameAs(other);
}
