// What resolving decides: for each context, which beans it makes, how, and in which order.
import type { BeanDefinition, Expression, InjectionPoint, Listener } from "./beans.js";
import type { ApiCall, Argument } from "./calls.js";
import type { Method, ProductCase, Reference, TypeDeclaration } from "./declarations.js";
import type { Location } from "./location.js";
import type { ContextUses } from "./project.js";

export type { Listener };

/** What is asked of a context. Another program may be the one that starts it: a library's consumer, or a parent's. */
export interface ContextDemand {
  /** Where to report what concerns the context as a whole. */
  readonly location: Location;
  /** `undefined` where another program starts it, so that no wiring is emitted. */
  readonly call: ApiCall | undefined;
  readonly options: Argument | undefined;
  /** Nothing may be waited for while it starts. */
  readonly sync: boolean;
  readonly uses: ContextUses;
  /** Values that the starter takes from the context: each is found under its index here. */
  readonly points: readonly InjectionPoint[];
}

/** A call that starts a context. Its callee and first argument become `starter(wiring`; the rest stays. */
export interface ContextRequest extends ContextDemand {
  readonly call: ApiCall;
  readonly starter: Expression;
}

/** What an injection point or a lookup was given. */
export interface Match {
  readonly point: InjectionPoint;
  /** `undefined` for a lookup. */
  readonly holder: BeanDefinition | undefined;
  /** Several for a collection; none where nothing matched, or no rule picked one. */
  readonly winners: readonly BeanDefinition[];
  /** Completes "it won because ...". */
  readonly reason: string;
  /** Each `reason` completes "it lost because ...". */
  readonly losers: readonly { readonly bean: BeanDefinition; readonly reason: string }[];
  readonly failed: boolean;
  /** The winners differ by the value of a key, and the start has to see that one of them exists. */
  readonly needsOneAtStart?: boolean;
}

/** A `@Bean` method that the generated subclass of its configuration answers with the managed bean. */
export interface Override {
  readonly method: Method;
  readonly bean: BeanDefinition;
  /** It may be called while the configuration is constructed. The method then runs, and its result is `kept` as the bean. */
  readonly early?: "kept" | "plain" | undefined;
}

export interface Edge {
  readonly target: BeanDefinition;
  /**
   * - `constructor`: made before its holder is constructed.
   * - `member`: made before its holder is initialised.
   * - `provider`: looked up later; started first only if it is eager.
   * - `loose`: looked up later, and puts nothing in order.
   */
  readonly kind: "constructor" | "member" | "provider" | "loose";
  /** What the holder does with it: `value` is an injection, and `order` only has it made first. */
  readonly use: "value" | "order" | "call" | "implied" | "layer" | "aspect" | "listener" | "override";
  /** The holder can wait for it at the lookup. */
  readonly awaited?: boolean;
  readonly label: string;
  readonly location: Location;
}

export interface LifecycleStep {
  readonly name: string;
  readonly async: boolean;
}

/** How an instance is started and ended. */
export interface LifecycleSteps {
  readonly init: readonly LifecycleStep[];
  readonly destroy: readonly string[];
  /** Only the run can tell whether it has a disposal symbol. */
  readonly mayDispose: boolean;
}

export interface Lifecycle {
  /** The factory method or `getObject` gives a promise. */
  readonly asyncCreation: boolean;
  /** Every step that may start it. */
  readonly init: readonly LifecycleStep[];
  /** One without `only`, unless a product's cases differ in their steps. */
  readonly cases: readonly (LifecycleSteps & { readonly only: ProductCase | undefined })[];
  /** Its type allows `null` or `undefined`. */
  readonly nullable: boolean;
}

export interface PostProcessor {
  readonly bean: BeanDefinition;
  readonly before: LifecycleStep | undefined;
  readonly after: LifecycleStep | undefined;
}

/** Beans that are made in one go: one bean, or the singletons of a cycle. */
export interface Unit {
  /** In the order of their construction. */
  readonly beans: readonly BeanDefinition[];
  /** Units that can reach each other have the same number. */
  readonly component: number;
  readonly cyclic: boolean;
  readonly eager: boolean;
  /** Making it has to be waited for. */
  async: boolean;
  /** The asynchronous units that it waits for before it begins. */
  waits: readonly Unit[];
  /** A constant that is made, and if need be awaited, in its turn: `last` after the cells that start concurrently. */
  constant: "first" | "last" | undefined;
  /** It, or a prototype within it, is looked up in a scope. */
  usesScope: boolean;
  /** The length of the longest chain of deferred units below it. */
  depth: number;
}

export interface BeanPlan {
  readonly edges: readonly Edge[];
  readonly lifecycle: Lifecycle;
  readonly overrides: readonly Override[];
  readonly processors: readonly PostProcessor[];
  readonly unit: Unit;
}

export interface TableRow {
  readonly bean: BeanDefinition;
  readonly keys: readonly Expression[];
}

/** What lookups can find. */
export interface Table {
  readonly rows: readonly TableRow[];
  /** For a key that several rows have, the index of the one that `get` picks. Of several, the last that exists. */
  readonly winners: readonly (readonly [Expression, number])[];
  /** Where `has`, `beanNames` or `register` may be called: the beans that `beanNames` lists. */
  readonly names: readonly BeanDefinition[] | undefined;
  readonly opensScopes: boolean;
  readonly getsAsync: boolean;
  /** Set where lookups that the build did not see may arrive; "some" if the rows answer only those that it saw. */
  readonly answers: "all" | "some" | undefined;
}

/** A context under one choice of profiles. Once it is made, neither it nor its beans change. */
export interface ContextPlan {
  readonly roots: readonly TypeDeclaration[];
  readonly profiles: readonly string[];
  /** In declaration order, with those that leave the output. */
  readonly beans: readonly BeanDefinition[];
  /** What a profile left out. */
  readonly inactive: readonly Pick<BeanDefinition, "name" | "type" | "product" | "location">[];
  readonly matches: readonly Match[];
  /** The beans in the output. */
  readonly live: ReadonlyMap<BeanDefinition, BeanPlan>;
  /** Dependencies first. */
  readonly units: readonly Unit[];
  readonly listeners: readonly Listener[];
  /** The aspects that need a bean which they advise, so that some calls come before they exist. */
  readonly earlyAspects: ReadonlySet<BeanDefinition>;
  readonly table: Table;
  /** Each context that the parent may be. */
  readonly parents: readonly ContextPlan[];
  /** A bean holds the context, and may look anything up while it starts. */
  readonly handedOut: boolean;
  /** The classes and constants that the wiring names. */
  readonly references: readonly Reference[];
  /** What the features noted about the context, each under a key of its own. */
  readonly featureState: ReadonlyMap<symbol, unknown>;
}

/**
 * The values of infrastructure beans that are known only once every context is planned, such as the keys of a property
 * file that some child context reads. Each is printed in place of its bean's expression, and needs no further bean.
 */
export type LateValues = ReadonlyMap<BeanDefinition, Expression>;

export interface PlannedContext {
  readonly request: ContextRequest;
  /** One for each combination of profiles; none where the call itself could not be read. */
  readonly variants: readonly ContextPlan[];
}
