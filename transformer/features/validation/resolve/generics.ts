// Type arguments, also inside object types without a name, where `substitute` does not look.
import type { NamedType, Type } from "../../../model/declarations.js";
import { once } from "../../../model/once.js";
import { substitute, typeKey, withMarks, withoutMarks } from "../../../model/types.js";

const numbers = new WeakMap<object, number>();
const instances = new WeakMap<Type, Map<string, Type>>();
let count = 0;

function numberOf(subject: object): number {
  if (!numbers.has(subject)) numbers.set(subject, count++);
  return numbers.get(subject)!;
}

/** Unlike `typeKey`, tells apart types that differ only in their marks or deep inside. Never part of the output. */
export function identityOf(type: Type): string {
  const bare = withoutMarks(type);
  const marks = (type.marks ?? []).map(({ location }) => `@${location.file}:${location.start}`).join("");
  const list = (types: readonly Type[]): string => `<${types.map(identityOf).join()}>`;
  if (bare.kind === "named") return marks + numberOf(bare.declaration) + (bare.only ?? "") + list(bare.arguments);
  if (bare.kind === "array") return marks + bare.kind + list([bare.element]);
  if ("members" in bare) return marks + bare.kind + (bare.remainder ?? "") + list(bare.members);
  return (
    marks + (bare.kind === "object" ? `{${numberOf(bare)}}` : typeKey(bare) + ("only" in bare ? (bare.only ?? "") : ""))
  );
}

function objectIn(type: Extract<Type, { kind: "object" }>, owner: NamedType): Type {
  const known = instances.get(type) ?? new Map<string, Type>();
  instances.set(type, known);
  const key = identityOf(owner);
  if (!known.has(key)) {
    const fields = once(() => type.fields.map((field) => ({ ...field, type: instantiate(field.type, owner) })));
    known.set(key, {
      kind: "object",
      get fields() {
        return fields();
      },
      get indexes() {
        return type.indexes?.map(({ key, value }) => ({
          key: instantiate(key, owner),
          value: instantiate(value, owner),
        }));
      },
      get indexed() {
        return type.indexed && instantiate(type.indexed, owner);
      },
    });
  }
  return known.get(key)!;
}

export function instantiate(type: Type, owner: NamedType): Type {
  if (owner.arguments.length === 0) return type;
  const one = (part: Type): Type => instantiate(part, owner);
  const bare = withoutMarks(type);
  let changed: Type;
  if (bare.kind === "object") changed = objectIn(bare, owner);
  else if (bare.kind === "array") changed = { kind: "array", element: one(bare.element) };
  else if (bare.kind === "named") changed = { ...bare, arguments: bare.arguments.map(one) };
  else if ("members" in bare) changed = { ...bare, members: bare.members.map(one) };
  else changed = substitute(bare, owner);
  const marks = type.marks?.map((mark) => ({ ...mark, argument: mark.argument && one(mark.argument) }));
  return withMarks(changed, marks);
}
