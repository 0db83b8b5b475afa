// As in AspectJ, one method has several signatures: its own, and one in each supertype that has the method.
import { instanceMethod, supertypesOf } from "../../../model/classes.js";
import type { Method, NamedType, Signature, TypeDeclaration } from "../../../model/declarations.js";
import { rawType, withoutNullish } from "../../../model/types.js";
import type { Target } from "../../../resolve/weave/targets.js";

export interface DeclaredSignatures {
  readonly declaringType: NamedType;
  readonly signatures: readonly Signature[];
}

const rawTypes = new WeakMap<TypeDeclaration, NamedType>();
const known = new WeakMap<Target, readonly DeclaredSignatures[]>();

/** The class whose body holds the method, with the bean's type arguments. */
export function declaringTypeOf({ bean, member: { owner } }: Target): NamedType {
  const generic = owner.typeParameters.length > 0;
  const found = generic && supertypesOf(withoutNullish(bean.type)).find((type) => type.declaration === owner);
  if (found) return found;
  if (!rawTypes.has(owner)) rawTypes.set(owner, rawType(owner));
  return rawTypes.get(owner)!;
}

/** Every type in which a method of the target's class could have a signature. */
export function possibleDeclaringTypes(target: Target): NamedType[] {
  return [...supertypesOf(declaringTypeOf(target)), ...supertypesOf(withoutNullish(target.bean.type))];
}

function signaturesIn(declaringType: NamedType, method: Method): DeclaredSignatures {
  return { declaringType, signatures: [method, ...method.overloads] };
}

export function signaturesOf(target: Target): readonly DeclaredSignatures[] {
  let found = known.get(target);
  if (!found) known.set(target, (found = findSignatures(target)));
  return found;
}

function findSignatures(target: Target): DeclaredSignatures[] {
  const { bean, member } = target;
  const own = declaringTypeOf(target);
  if (member.static) return [signaturesIn(own, member)];
  // An inherited method also implements the interfaces that only the bean's class declares.
  const contracts = supertypesOf(withoutNullish(bean.type)).filter((type) => type.declaration.kind !== "class");
  const supertypes = [...supertypesOf(own).slice(1), ...(own.declaration.kind === "class" ? contracts : [])];
  const inherited = supertypes.flatMap((supertype) => {
    const method = instanceMethod(supertype, member.name);
    return method && method.visibility !== "private" ? signaturesIn(supertype, method) : [];
  });
  return [signaturesIn(own, member), ...inherited];
}
