import type { Report } from "../diagnostics/diagnostic.js";
import type { BeanDefinition, Expression, InjectionPoint } from "../model/beans.js";
import type { Type, TypeDeclaration } from "../model/declarations.js";
import type { Location } from "../model/location.js";
import type { ContextPlan, ContextDemand, Listener } from "../model/plan.js";
import type { Project } from "../model/project.js";

export type Origin = BeanDefinition["origin"];

export interface Scan {
  /** Absolute, each with the place that names it, and what to do if it is empty. */
  readonly folders: readonly { readonly path: string; readonly location: Location; readonly remedy?: string }[];
  /** Counts besides the stereotypes. */
  readonly include?: (declaration: TypeDeclaration) => boolean;
  readonly exclude?: (declaration: TypeDeclaration) => boolean;
  /** With `false`, only `include` counts. */
  readonly defaultFilters: boolean;
  readonly origin: Origin;
}

/** A context that is being put together, under one choice of profiles. */
export interface Draft {
  readonly project: Project;
  /** An error reported here fails this context. The same diagnostic twice is shown once. */
  readonly report: Report;
  readonly request: ContextDemand;
  readonly roots: readonly TypeDeclaration[];
  readonly profiles: readonly string[];
  /** Each context that the parent may be; none without a parent. */
  readonly parents: readonly ContextPlan[];
  /** In declaration order. */
  readonly beans: readonly BeanDefinition[];
  /** What a profile left out, for messages. */
  readonly inactive: Pick<BeanDefinition, "name" | "type" | "product" | "location">[];
  readonly listeners: Listener[];
  /** Reach it through `perContext`. The plan keeps it. */
  readonly featureState: Map<symbol, unknown>;

  /**
   * Adds a bean. A `declared` one gains what its type asks for: `@Autowired` members, lookup methods, `@Bean` methods.
   * For a `FactoryBean`, it takes the name "&name", and the product is added and returned.
   */
  add(bean: BeanDefinition): BeanDefinition;
  /** As `add`, and follows what its class imports, scans and configures. */
  addConfigured(bean: BeanDefinition): void;
  /** Changes a bean that is already added, so that its new names find it. */
  redefine(bean: BeanDefinition, changes: Partial<BeanDefinition>): void;
  /** After an error that leaves unknown beans out. Nothing more is reported, since it may only follow from that. */
  giveUp(): void;
  readonly isGivenUp: boolean;
  /** Adds classes as `@Import` does, each once. */
  addClasses(classes: readonly TypeDeclaration[], origin: Origin): void;
  scan(scan: Scan): void;
  /** Whether one of these profile expressions holds. Reports one that is malformed. */
  accepts(expressions: readonly string[], location: Location): boolean;

  /** The context's own beans of a type, in declaration order. */
  candidates(type: Type): readonly BeanDefinition[];
  /** The context's own beans with this name or alias. */
  named(name: string): readonly BeanDefinition[];
  /** Matches a point now, which an `injection` expression does later. Not before `weave`: beans may be missing. */
  resolve(point: InjectionPoint, holder: BeanDefinition | undefined): Expression;
}
