/* eslint-disable @typescript-eslint/no-explicit-any -- a decorator that returns `any` fits both decorator modes */

/** Any class, even an abstract one or one with a private constructor. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a construct signature would exclude those
export type Class<T = unknown> = Function & { prototype: T };

/** A decorator that fits both the standard and the `experimentalDecorators` signatures, anywhere. */
export type Marker = (target: any, context?: any, descriptor?: any) => any;

/** A decorator for a class. */
export type ClassMarker = (target: Class, context?: ClassDecoratorContext<any>) => any;

/** A decorator for a method, field or accessor. */
export type MemberMarker = (
  target: any,
  context: string | symbol | ClassMemberDecoratorContext,
  descriptor?: any,
) => any;

/** An annotation that is not called. These come first, or TypeScript would take the target for the options. */
type Bare<Place> = Place extends (target: string) => unknown
  ? ((target: any, context: any, descriptor?: any) => any) & ClassMarker
  : Place;

/** Usable bare (`@Service`) or called (`@Service()`, `@Service("name")`), where `Place` allows. */
export type Annotation<Options, Place = Marker> = Bare<Place> & ((options?: Options) => Place);

function ignore(): void {}

/** What an annotation does when it was not compiled: nothing, whether it is used bare or called. */
export function inert(...given: unknown[]): any {
  // A legacy class decorator gets the class alone; every other use as a decorator gets more.
  return given.length > 1 || typeof given[0] === "function" ? undefined : ignore;
}

/** The same for an annotation that is always called. */
export function inertFactory(): any {
  return ignore;
}
