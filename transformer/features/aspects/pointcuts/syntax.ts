// A parsed pointcut. Offsets count from the start of its text.

/** Stands for any run of folders in a name, or of parameters in a list. */
export const ELLIPSIS = "..";

/** How deeply parentheses, `!`, type arguments and named pointcuts may nest. */
export const MAX_NESTING = 100;

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A dotted name, whose segments may hold `*` or be an `ELLIPSIS`. */
export interface NamePattern extends Span {
  readonly segments: readonly string[];
}

export interface Negatable<T> {
  readonly value: T;
  readonly negated: boolean;
}

export type TypePattern =
  | {
      readonly kind: "name";
      readonly name: NamePattern;
      /** Without them, any arguments match. */
      readonly arguments: readonly TypePattern[] | undefined;
      readonly subtypes: boolean;
    }
  | { readonly kind: "array"; readonly element: TypePattern }
  | { readonly kind: "annotated"; readonly annotations: readonly Negatable<NamePattern>[]; readonly type: TypePattern }
  | { readonly kind: "not"; readonly operand: TypePattern }
  /** `union` is TypeScript's `A | B`, one type; `or` is AspectJ's `A || B`, either type. */
  | { readonly kind: "and" | "or" | "union"; readonly operands: readonly TypePattern[] };

export type ParameterPattern = typeof ELLIPSIS | { readonly type: TypePattern; readonly rest: boolean };

export const MODIFIERS = ["public", "protected", "private", "static", "async"] as const;
export type Modifier = (typeof MODIFIERS)[number];

export interface MethodPattern {
  readonly annotations: readonly Negatable<NamePattern>[];
  readonly modifiers: readonly Negatable<Modifier>[];
  readonly returns: TypePattern;
  readonly declaringType: TypePattern | undefined;
  readonly name: string;
  readonly parameters: readonly ParameterPattern[];
}

export type PointcutSyntax =
  | { readonly kind: "execution"; readonly method: MethodPattern }
  | { readonly kind: "within" | "this" | "target"; readonly type: TypePattern }
  | { readonly kind: "@annotation" | "@within" | "@target"; readonly annotation: NamePattern }
  | { readonly kind: "args"; readonly types: readonly (TypePattern | typeof ELLIPSIS)[] }
  | { readonly kind: "@args"; readonly annotations: readonly (NamePattern | "*" | typeof ELLIPSIS)[] }
  | { readonly kind: "bean"; readonly name: string }
  | { readonly kind: "named"; readonly name: NamePattern }
  | { readonly kind: "not"; readonly operand: PointcutSyntax }
  | { readonly kind: "and" | "or"; readonly operands: readonly PointcutSyntax[] };

/** What is wrong with a pointcut's text, and where. */
export class PointcutError extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly remedy?: string | undefined,
  ) {
    super(message);
  }
}

export function textOfName({ segments }: NamePattern): string {
  return segments.map((segment) => (segment === ELLIPSIS ? "" : segment)).join(".");
}

export function hasWildcard({ segments }: NamePattern): boolean {
  return segments.some((segment) => segment === ELLIPSIS || segment.includes("*"));
}
