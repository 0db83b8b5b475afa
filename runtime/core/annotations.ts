import { inert, inertFactory } from "./markers.js";
import type { Annotation, Class, ClassMarker, Marker, MemberMarker } from "./markers.js";

/** Makes a class a bean, optionally under a name. */
export const Component: Annotation<string, ClassMarker> = inert;
/** A `@Component` that holds business logic. */
export const Service: Annotation<string, ClassMarker> = inert;
/** A `@Component` that stores and loads data. */
export const Repository: Annotation<string, ClassMarker> = inert;
/** A `@Component` that handles requests. */
export const Controller: Annotation<string, ClassMarker> = inert;
/** A bean whose `@Bean` methods may call each other. On the root class, `lazy` defers every singleton. */
export const Configuration: Annotation<{ name?: string; lazy?: boolean }, ClassMarker> = inert;

/** Makes a method's result a bean. Its parameters are injected; names after the first are aliases. */
export const Bean: Annotation<
  string | { name?: string | readonly string[]; initMethod?: string; destroyMethod?: string },
  MemberMarker
> = inert;

/** Adds the beans in folders, relative to this file (bare: its own folder), with their subfolders. */
export const ComponentScan: Annotation<
  | string
  | readonly string[]
  | {
      paths?: readonly string[];
      /** Classes (with their subclasses) and annotations that count besides the stereotypes. */
      include?: readonly (Class | Marker)[];
      /** Classes, annotations and file globs to pass over. */
      exclude?: readonly (Class | Marker | string)[];
      /** With `false`, only `include` counts. */
      defaultFilters?: boolean;
    },
  ClassMarker
> = inert;

/** Adds classes as beans. They need no annotation and may come from a package. */
export const Import: (...classes: Class[]) => ClassMarker = inertFactory;
/** Adds the beans of Spring bean XML files, which are compiled with the program. */
export const ImportResource: (...locations: string[]) => ClassMarker = inertFactory;
/** How long a bean lives: one for the context, a new one each time, or one for each open scope of this name. */
export const Scope: (
  name: "singleton" | "prototype" | "request" | "session" | "application" | "transaction" | (string & {}),
) => Marker = inertFactory;
/** Keeps a bean only where one of the expressions holds: `"dev"`, `"!prod"`, `"eu & (a | b)"`. */
export const Profile: (...expressions: string[]) => Marker = inertFactory;
/** Keeps a bean only where the property is set and is not "false", or equals `havingValue`. Decided at start. */
export const ConditionalOnProperty: (
  key: string,
  options?: { havingValue?: string; matchIfMissing?: boolean },
) => Marker = inertFactory;
/** The place among the members of a collection, listeners, post-processors or aspects. Lowest comes first. */
export const Order: (order: number) => Marker = inertFactory;
/** Starts these beans before this one, and closes them after it, without injecting them. */
export const DependsOn: (...beans: (Class | string)[]) => Marker = inertFactory;
/** Wins when several beans match. */
export const Primary: Annotation<never> = inert;
/** Loses to any other bean that matches. */
export const Fallback: Annotation<never> = inert;
/** Defers a singleton until it is first needed. One that nothing can reach leaves the output. */
export const Lazy: Annotation<boolean> = inert;

/** Injects a field, a setter, or the parameters of a method. */
export const Autowired: Annotation<{ required?: boolean }, MemberMarker> = inert;
/** Injects the bean named like the member, else by type; with a name, that bean alone. `type` asks for a narrower class. */
export const ByName: Annotation<string | { name?: string; type?: Class }, MemberMarker> = inert;
/** On an injection point, asks for the bean of this name or qualifier. On a bean, gives it the qualifier. */
export const Qualifier: (name: string) => Marker = inertFactory;
/** A `T` that is injected by name or qualifier: the form of `@Qualifier` for parameters. */
export type Qualified<T, _Name extends string> = T;
/** Injects a property, such as `"${port:8080}"`, converted to the declared type. */
export const Value: (expression: string) => Marker = inertFactory;
/** A `T` that is read from properties: the form of `@Value` for parameters. */
export type Value<T, _Expression extends string> = T;

/** Runs once the bean is wired. A returned promise is awaited before any dependant is built. */
export const PostConstruct: Annotation<never, MemberMarker> = inert;
/** Runs when the bean's context or scope closes. A returned promise is awaited. */
export const PreDestroy: Annotation<never, MemberMarker> = inert;
/** Receives each published event that is an instance of the parameter's class. */
export const EventListener: Annotation<never, MemberMarker> = inert;

/**
 * Adds a `.properties`, `.env`, `.json` or `.yaml` file: embedded by the build, or with `file:` read at start.
 * With `profiles: true`, `app.yaml` is followed by `app-prod.yaml` where the profile "prod" is active.
 */
export const PropertySource: (
  location: string,
  options?: { optional?: boolean; encoding?: string; profiles?: boolean },
) => ClassMarker = inertFactory;
/** Makes a class a bean whose fields are bound to the properties under a prefix; on a `@Bean` method, binds its result. */
export const ConfigurationProperties: (prefix: string) => Marker = inertFactory;

/** Makes an annotation of your own, which also means each annotation that it is made of. */
export function annotation<Options = never>(..._madeOf: (Marker | ClassMarker | MemberMarker)[]): Annotation<Options> {
  return inert;
}
