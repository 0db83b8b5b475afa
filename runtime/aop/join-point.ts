/** One call of an advised method. `Options` is the type of `annotation`. */
export interface JoinPoint<Options = unknown> {
  /** The bean whose method was called. */
  readonly target: object;
  /** The arguments, exactly as many as were passed. To change them, give others to `proceed`. */
  readonly args: readonly unknown[];
  /** `declaringType` is the class whose method body runs, qualified: "shop.service.OrderService". */
  readonly signature: { readonly name: string; readonly declaringType: string };
  /** The argument of the annotation that the pointcut's `@annotation` or `@within` names. */
  readonly annotation: Options;
}

/** What around advice gets. */
export interface ProceedingJoinPoint<Options = unknown> extends JoinPoint<Options> {
  /** Runs the advice further in and the method, with the call's arguments or with these. Call it any number of times. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- one advice serves methods of many types
  proceed(args?: readonly unknown[]): any;
}
