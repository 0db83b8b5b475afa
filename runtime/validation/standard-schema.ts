/** A schema in version 1 of the Standard Schema format. It always answers synchronously. */
export interface StandardSchema<Input, Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "hairspring";
    readonly validate: (input: unknown) => SchemaResult<Output>;
    /** Types only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** The bound instance, or why there is none. */
export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** A violation without the refused value, since frameworks send issues to the client. */
export interface SchemaIssue {
  readonly message: string;
  readonly path: readonly (string | number)[];
  readonly code: string;
}

type Callable = (...given: never[]) => unknown;

/** What a client may send for a `T`. Each field is optional, since a type does not show which have initialisers. */
export type PlainInput<T> = T extends Date | URL | bigint
  ? T | string
  : T extends string | number | boolean | null | undefined | Uint8Array | Blob
    ? T
    : T extends ReadonlyMap<unknown, infer Value>
      ? T | Record<string, PlainInput<Value>>
      : T extends readonly (infer Element)[] | ReadonlySet<infer Element>
        ? readonly PlainInput<Element>[]
        : T extends object
          ? { [Key in keyof T as T[Key] extends Callable ? never : Key]?: PlainInput<T[Key]> }
          : T;
