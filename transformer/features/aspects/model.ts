// Pointcuts and advice, as annotations or XML declare them.
import type { BeanDefinition } from "../../model/beans.js";
import type { Type, TypeDeclaration } from "../../model/declarations.js";
import type { Advice, AdviceKind } from "../../model/layers.js";
import type { Location } from "../../model/location.js";

/** The text of a pointcut, and what gives its names a meaning. */
export interface PointcutSource {
  readonly text: string;
  /** Where `text.slice(start, end)` is written. */
  locate(start: number, end: number): Location;
  /** The TypeScript file whose imports and declarations may be named bare. */
  readonly file: string | undefined;
  /** The class whose `@Pointcut` methods may be named bare. */
  readonly owner: TypeDeclaration | undefined;
  /** Further named pointcuts, such as those of an XML file. */
  readonly named?: ReadonlyMap<string, PointcutSource>;
  /** The parameters of its advice that it names, which stand for their types. */
  readonly bound?: ReadonlyMap<string, Type>;
}

/** Advice that a bean gives, by an annotation or by XML. A bean that gives any is an aspect, and is not advised. */
export interface AdviceDefinition extends Advice {
  readonly kind: AdviceKind;
  readonly pointcut: PointcutSource;
  /** `undefined` takes the bean's. */
  readonly order: number | undefined;
}

export function giveAdvice(aspect: BeanDefinition, definition: AdviceDefinition): void {
  aspect.advice.push(definition);
}

export function adviceGivenBy({ advice }: BeanDefinition): AdviceDefinition[] {
  return advice.filter((each): each is AdviceDefinition => "pointcut" in each);
}
