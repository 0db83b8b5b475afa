// Whether a type has anything to check, without compiling it.
import { lineageOf, supertypesOf } from "../../../model/classes.js";
import type { NamedType, Type, TypeDeclaration } from "../../../model/declarations.js";
import { rawType, withoutMarks } from "../../../model/types.js";
import { formsOf, type Form } from "./forms.js";
import { membersOf, ownMembers, type DataMember } from "./members.js";
import { isConstraint, isRule, isRuleMark, isValid } from "./written.js";

/** Inferred types can be vast, and marks are only ever written near the top. */
const MARK_DEPTH = 4;

export function isInline(form: Form): boolean {
  return form.kind === "object" && withoutMarks(form.type).kind === "object";
}

function partsOf(form: Form): readonly Type[] {
  if ("element" in form) return [form.element];
  if (form.kind === "tuple") return form.members;
  if (form.kind === "map" || form.kind === "record") return [form.key, form.value];
  return isInline(form) ? membersOf(form.type).map(({ type }) => type) : [];
}

/** `Valid` or `Checked` is on the type, its elements, or the fields of an object type that is written in place. */
export function hasMarks(type: Type, depth = 0): boolean {
  return formsOf(type).some(
    (form) => form.marks.some(isRuleMark) || (depth < MARK_DEPTH && partsOf(form).some((p) => hasMarks(p, depth + 1))),
  );
}

export function isRuled(member: DataMember): boolean {
  return member.annotations.some(isRule) || hasMarks(member.type);
}

/** A class's own fields, after those of the interfaces that it is the first to implement. */
export function introducedMembers(type: NamedType): DataMember[] {
  const inherited = new Set(
    lineageOf(type)
      .slice(1)
      .flatMap((base) => supertypesOf(base).map(({ declaration }) => declaration)),
  );
  const interfaces = supertypesOf(type).filter(
    ({ declaration }) => declaration.kind !== "class" && declaration.key.includes("#") && !inherited.has(declaration),
  );
  return [...interfaces.toReversed(), type].flatMap(ownMembers);
}

const ownCache = new WeakMap<TypeDeclaration, boolean>();

export function hasOwnRules(declaration: TypeDeclaration): boolean {
  if (!ownCache.has(declaration)) {
    const found = declaration.annotations.some(isConstraint) || introducedMembers(rawType(declaration)).some(isRuled);
    ownCache.set(declaration, found);
  }
  return ownCache.get(declaration)!;
}

/** A package's class may carry rules that its `.d.ts` does not show. */
export function mayCarryRules(type: NamedType): boolean {
  return lineageOf(type).some(({ declaration }) =>
    declaration.external ? declaration.reference.placement.kind !== "global" : hasOwnRules(declaration),
  );
}

/** Its rules are all in sight, and none of them looks into a value. */
export function isLeaf(type: NamedType): boolean {
  const looksInside = ({ annotations, type }: DataMember): boolean => annotations.some(isValid) || hasMarks(type);
  return lineageOf(type).every((owner) => !owner.declaration.external && !introducedMembers(owner).some(looksInside));
}
