import type { BeanDefinition, InjectionPoint } from "../../../model/beans.js";
import type { Type } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import type { Draft } from "../../../resolve/draft.js";
import type { XmlBean, XmlCollection } from "../model.js";

/** A parameter, a property or an element that a value goes into. */
export interface Slot {
  readonly type: Type;
  /** For messages: `Student.age`. */
  readonly label: string;
  /** It may hold `undefined`, whatever its type says. */
  readonly optional?: boolean;
}

/** What the values of one bean can reach. */
export interface Site {
  readonly draft: Draft;
  /** The bean that an inner `<bean>` stands for, the same each time; `undefined` after an error. */
  inner(bean: XmlBean): BeanDefinition | undefined;
  /** A `util:` bean, and the site of its own values. */
  collection(name: string): { readonly declared: XmlCollection; readonly site: Site } | undefined;
  /** The name is that of a bean whose error is reported already. */
  isBroken(name: string): boolean;
  isAbstract(name: string): boolean;
}

export function pointAt({ type, label }: Slot, location: Location, rest: Partial<InjectionPoint> = {}): InjectionPoint {
  return { name: "", label, type, optional: false, annotations: [], location, ...rest };
}
