// The questions about types that the checker answers. It can be asked about every type that it made or that is written
// in the program, but not about one that a substitution changed, nor about one that only a manifest describes.
import type { Type, TypeDeclaration } from "./declarations.js";
import { hasArguments, withoutMarks } from "./types.js";

/** A type as the checker holds it. Nothing is asked until a method is called. */
export interface Checked {
  isAssignableTo(target: this): boolean;
  isIdenticalTo(other: this): boolean;
  /** It is the very type, or one that the same source text makes and that cannot be told from it. */
  isSameAs(other: this): boolean;
  /** The type in the checker's own spelling. */
  normalised(): Type;
}

const known = new WeakMap<Type | TypeDeclaration, Checked>();

/** The first link is kept. */
export function linkToChecker(subject: Type | TypeDeclaration, checked: Checked): void {
  if (!known.has(subject)) known.set(subject, checked);
}

export function checkedOf(type: Type): Checked | undefined {
  const bare = withoutMarks(type);
  if (bare.deferred) return undefined;
  const isPlain = bare.kind === "named" && !hasArguments(bare) && !bare.only;
  return known.get(bare) ?? (isPlain ? known.get(bare.declaration) : undefined);
}

/** `undefined` where the checker cannot be asked. */
export function checkerSaysAssignable(source: Type, target: Type): boolean | undefined {
  const [from, to] = [checkedOf(source), checkedOf(target)];
  return from && to && from.isAssignableTo(to);
}
