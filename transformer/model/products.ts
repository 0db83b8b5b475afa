// What a factory's product is, beyond the type that the factory is declared with.
import type { NamedType, ProductCase, Type } from "./declarations.js";
import { withoutNullish } from "./types.js";

export interface Product {
  /** At least one, subclasses first. The first that an instance belongs to is its case. */
  readonly cases: readonly ProductCase[];
  /** Every class that the factory gives, where it gives nothing else. The bean is whatever they all are. */
  readonly classes: readonly NamedType[];
  /** Classes that it gives, but that the wiring cannot name in order to tell them from the others. */
  readonly unnameable: readonly NamedType[];
  /** It also gives a value that cannot be followed to its class. */
  readonly untold: boolean;
  /** It may give an object that exists already. */
  readonly mayExist: boolean;
  /** Where it gives nothing but its own parameters, their positions. */
  readonly handsOn: readonly number[];
}

interface Typed {
  readonly type: Type;
  readonly product?: Product | undefined;
}

/** The types whose annotations and lifecycle a bean has: its own, or one for each case of a product. */
export function typesOf({ type, product }: Typed): Type[] {
  return product ? product.cases.map((each) => each.type) : [withoutNullish(type)];
}

/** The one type that every instance of a bean has, as closely as it is known. */
export function certainTypeOf(bean: Typed): Type {
  const [only, other] = typesOf(bean);
  return other ? withoutNullish(bean.type) : only!;
}

/** A bean's types, each with its case where the run has to tell them apart. */
export function casesOf(bean: Typed): { readonly type: Type; readonly only: ProductCase | undefined }[] {
  const { cases = [] } = bean.product ?? {};
  if (cases.length < 2) return [{ type: certainTypeOf(bean), only: undefined }];
  return cases.map((only) => ({ type: only.type, only }));
}
