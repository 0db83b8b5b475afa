// The types that ask for beans in some other way than one at once: providers and collections.
import type { BeanDefinition, Expression } from "../../model/beans.js";
import type { Type } from "../../model/declarations.js";
import { arrayOf, callOf, literal, newGlobal, wiringHelper } from "../../model/expressions.js";
import { argumentsOf, promised, withMarks, withoutNullish } from "../../model/types.js";

/** A function that looks up `type` at each call, and waits for it if that is a promise. */
export function providerOf(type: Type, valueOf: (inner: Type) => Expression): Expression {
  const awaited = promised(type);
  const body = valueOf(awaited ? withMarks(awaited, type.marks) : type);
  return callOf(
    wiringHelper("provider"),
    { kind: "context" },
    { kind: "deferred", body, async: awaited !== undefined },
  );
}

export interface Collection {
  readonly element: Type;
  of(beans: readonly BeanDefinition[], valueOf: (bean: BeanDefinition) => Expression): Expression;
  /** Keyed by bean name, so each name may come once. */
  readonly keyed: boolean;
}

export function collectionOf(written: Type): Collection | undefined {
  const type = argumentsOf(written, "Readonly")?.[0] ?? written;
  const listed = type.kind === "array" ? type.element : argumentsOf(type, "Set", "ReadonlySet")?.[0];
  if (listed) {
    const of: Collection["of"] = (beans, valueOf) => {
      const array = arrayOf(beans.map(valueOf));
      return type.kind === "array" ? array : newGlobal("Set", array);
    };
    return { element: withoutNullish(listed), keyed: false, of };
  }
  const [key, value] = argumentsOf(type, "Map", "ReadonlyMap", "Record") ?? [];
  const isByName = key?.kind === "primitive" && key.name === "string";
  const element = isByName ? value : type.kind === "object" ? type.indexed : undefined;
  const of: Collection["of"] = (beans, valueOf) =>
    argumentsOf(type, "Map", "ReadonlyMap")
      ? newGlobal("Map", arrayOf(beans.map((bean) => arrayOf([literal(bean.name), valueOf(bean)]))))
      : { kind: "object", entries: beans.map((bean) => [bean.name, valueOf(bean)]) };
  return element && { element: withoutNullish(element), keyed: true, of };
}

/** By `@Order`, lowest first and those without one last; otherwise as they come. */
export function inOrder<T extends { readonly order: number | undefined }>(items: readonly T[]): T[] {
  const rank = ({ order }: T): number => order ?? Number.MAX_VALUE;
  return items.toSorted((a, b) => Math.sign(rank(a) - rank(b)));
}
