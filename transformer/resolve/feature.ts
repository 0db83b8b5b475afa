// How aspects, transactions, properties and the like take part in resolving.
import type { BeanDefinition, Expression, InjectionPoint } from "../model/beans.js";
import type { ApiCall } from "../model/calls.js";
import type { Type, TypeDeclaration } from "../model/declarations.js";
import type { Location } from "../model/location.js";
import type { ContextPlan, ContextRequest, LateValues, PlannedContext } from "../model/plan.js";
import type { Draft } from "./draft.js";
import type { PlacementRule } from "./places.js";

/** A place that opens a scope. */
export interface ScopeOpening {
  /** `undefined` where it is computed. */
  readonly scope: string | undefined;
  readonly beans: ReadonlyMap<string, { readonly type: Type; readonly location: Location }>;
  /** Tells which contexts it may be on: one that is followed to this call, or else any that escapes. */
  readonly call: ApiCall;
}

/** A feature's part in one context, in the order in which it is called. Each may add beans and `injection`s. */
export interface ContextHooks {
  /** A class joined by being listed, imported or scanned. Called for its base classes too, the furthest first. */
  configure?(bean: BeanDefinition, declaration: TypeDeclaration): void;
  /** Every class has joined. Supplied beans are put in place after this, and then points are matched. */
  prepare?(): void;
  /** A value for a point that wants no bean, such as a `@Value`. It may hold further `injection`s. */
  answer?(point: InjectionPoint, holder: BeanDefinition | undefined): Expression | undefined;
  /** A bean of ours for a type that none matches. Add it to the draft, and give the same one each time. */
  provide?(type: Type, point: InjectionPoint): BeanDefinition | undefined;
  /** The declared points are matched: the time to add layers and listeners. */
  weave?(): void;
  /** Layers and lookups are matched too. The last chance to change a bean. */
  complete?(): void;
}

/** Made once for each compilation. */
export interface Feature {
  /** Where its annotations may stand. */
  readonly placement?: readonly PlacementRule[];
  /** Calls that start a context, besides `createContext`. */
  requests?(): readonly ContextRequest[];
  /** Places that open a scope, besides `openScope`. */
  openings?(): readonly ScopeOpening[];
  join?(draft: Draft): ContextHooks;
  /** Every context is planned: the time to give values that depend on several. */
  lateValues?(plans: readonly ContextPlan[]): LateValues;
  /** The time for checks of the whole program. They change no plan. */
  check?(contexts: readonly PlannedContext[]): void;
}
