// The types that take keys of the user's choice: `Map`, `Record`, and whatever has an index signature.
import { lineageOf } from "../../../model/classes.js";
import type { IndexSignature, Type } from "../../../model/declarations.js";
import { argumentsOf, displayType, substitute, unionMembers } from "../../../model/types.js";
import { conversionOf, type Conversion } from "./conversions.js";

const STRING: Type = { kind: "primitive", name: "string" };

export interface MapType {
  readonly value: Type;
  readonly isMap: boolean;
  /** None where the keys are texts. */
  readonly key?: Conversion;
}

/** `undefined` where no text converts to the key. */
export function mapOver({ key: keyType, value }: IndexSignature, isMap = false): MapType | undefined {
  if (unionMembers(keyType).every((each) => /^(string|".*")$/.test(displayType(each)))) return { value, isMap };
  const key = conversionOf(keyType);
  return key && !key.isList && !key.namesFiles ? { value, isMap, key } : undefined;
}

/** A `Map` or a `Record`. */
export function mapOf(type: Type): MapType | undefined {
  const [viewed] = argumentsOf(type, "Partial", "Readonly") ?? [];
  if (viewed) return mapOf(viewed);
  const [key, value] = argumentsOf(type, "Map", "ReadonlyMap", "Record") ?? [];
  return key && value && mapOver({ key, value }, !argumentsOf(type, "Record"));
}

function indexesIn(type: Type): readonly IndexSignature[] {
  if (type.kind === "intersection") return type.members.flatMap(indexesIn);
  if (type.kind === "object") return type.indexes ?? (type.indexed ? [{ key: STRING, value: type.indexed }] : []);
  if (type.kind !== "named") return [];
  const [viewed] = argumentsOf(type, "Partial", "Readonly") ?? [];
  if (viewed) return indexesIn(viewed);
  const [key, value] = argumentsOf(type, "Record") ?? [];
  // Over literals, it has named fields and no signature.
  if (key && value) return unionMembers(key).every(({ kind }) => kind === "primitive") ? [{ key, value }] : [];
  const { aliased } = type.declaration;
  // A mapped type stands for itself.
  if (aliased)
    return aliased.kind === "named" && aliased.declaration === type.declaration
      ? []
      : indexesIn(substitute(aliased, type));
  return lineageOf(type).flatMap((owner) =>
    owner.declaration.kind === "class" || owner.declaration.kind === "interface"
      ? (owner.declaration.indexes ?? []).map((index) => ({ ...index, value: substitute(index.value, owner) }))
      : indexesIn(owner),
  );
}

/** The index signature that takes the most keys. A `Record` counts as one. */
export function widestIndexOf(type: Type): IndexSignature | undefined {
  const indexes = indexesIn(type).filter(({ key }) => displayType(key) !== "symbol");
  return indexes.find(({ key }) => displayType(key) === "string") ?? indexes[0];
}
