/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` lets every signature fit */

/** An annotation's last signature is the one that takes its argument. */
type OptionsOf<A> = A extends (options: infer Options) => unknown ? Exclude<Options, undefined> : unknown;

/**
 * Inject `AnnotatedMethod<typeof Get, Handler>[]` for every method of a bean that has `@Get`. The build checks that each
 * fits `F`. `OnClass` names the annotations to read from its class, as in `{ prefix: typeof Path }`.
 */
export interface AnnotatedMethod<
  A,
  F extends (...args: never[]) => unknown = (...args: any[]) => unknown,
  OnClass = unknown,
> {
  readonly beanName: string;
  readonly name: string;
  /** The annotation's argument. */
  readonly annotation: OptionsOf<A>;
  /** Has a key for each of those annotations that the class has, with its argument. */
  readonly classAnnotations: { readonly [Name in keyof OnClass]?: OptionsOf<OnClass[Name]> };
  /** Calls it, with its advice, on the bean of the current scope. */
  readonly invoke: F;
}
