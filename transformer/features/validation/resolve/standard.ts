// The constraints that come with Hairspring: what each tests, what it can judge and what it says.
import type { Comparison, Kind, Scalar, Test } from "../model.js";

export type Attributes = Readonly<Record<string, Scalar | undefined>>;

export interface Meaning {
  readonly test: Test;
  readonly text: string;
  /** For a bundle's text, in Spring's order: by the attributes' names. */
  readonly args?: readonly Scalar[];
}

export interface StandardConstraint {
  /** `undefined` fits every type. */
  readonly kinds: readonly Kind[] | undefined;
  readonly refusesNull?: true;
  /** Its first argument is the attribute `value`, and its options come second. */
  readonly takesValue?: true;
  /** A text says what is wrong with the attributes. */
  meaning(attributes: Attributes): Meaning | string;
}

const NUMBERS: readonly Kind[] = ["number", "bigint"];
const DECIMALS: readonly Kind[] = [...NUMBERS, "string"];
const SIZED: readonly Kind[] = ["string", "array", "set", "map", "bytes", "record"];

const WORDS: Record<Comparison, string> = {
  "<": "less than",
  "<=": "less than or equal to",
  ">": "greater than",
  ">=": "greater than or equal to",
};

function fixed(kinds: readonly Kind[] | undefined, test: Test, text: string): StandardConstraint {
  return { kinds, meaning: () => ({ test, text }) };
}

function sign(operator: Comparison): StandardConstraint {
  return fixed(NUMBERS, { kind: "compare", operator, bound: 0 }, `must be ${WORDS[operator]} 0`);
}

function bound(operator: Comparison): StandardConstraint {
  const meaning = ({ value }: Attributes): Meaning | string =>
    typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value))
      ? {
          test: { kind: "compare", operator, bound: value },
          text: `must be ${WORDS[operator]} ${value}`,
          args: [value],
        }
      : "its bound must be one number";
  return { kinds: NUMBERS, takesValue: true, meaning };
}

function decimalBound(side: "<" | ">"): StandardConstraint {
  const meaning = ({ value, inclusive = true }: Attributes): Meaning | string => {
    if (typeof value !== "string" || !/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,9})?$/i.test(value)) {
      return 'its bound must be a decimal in a string, such as "0.01"';
    }
    const operator = inclusive ? (`${side}=` as const) : side;
    const text = `must be ${WORDS[operator]} ${value}`;
    return { test: { kind: "decimal", operator, bound: value }, text, args: [inclusive, value] };
  };
  return { kinds: DECIMALS, takesValue: true, meaning };
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function size({ min, max }: Attributes): Meaning | string {
  if (min === undefined && max === undefined) return "it needs `min`, `max` or both";
  if (!(min === undefined || isCount(min)) || !(max === undefined || max === Infinity || isCount(max))) {
    return "`min` and `max` must be whole numbers, zero or more";
  }
  const [least, most] = [min ?? 0, (max as number | undefined) ?? Infinity];
  if (least > most) return "`min` is above `max`, so nothing can pass";
  const range = most === Infinity ? `at least ${least}` : `between ${least} and ${most}`;
  const test = { kind: "size", min: least, max: most === Infinity ? undefined : most } as const;
  return { test, text: `size must be ${range}`, args: [most, least] };
}

function digits({ integer, fraction }: Attributes): Meaning | string {
  if (!isCount(integer) || !isCount(fraction)) return "`integer` and `fraction` must be whole numbers, zero or more";
  const text = `must have at most ${integer} digits before the point and ${fraction} after it`;
  return { test: { kind: "digits", integer, fraction }, text, args: [fraction, integer] };
}

function pattern({ value, flags = "" }: Attributes): Meaning | string {
  if (typeof value !== "string") return "its pattern must be one regular expression";
  // With these two, each match would start where the last one ended.
  const kept = String(flags).replace(/[gy]/g, "");
  let source: string;
  try {
    source = new RegExp(value, kept).source;
  } catch (error) {
    return `its pattern is malformed (${(error as Error).message})`;
  }
  const isAnchored = source.startsWith("^") || /(?<!\\)(?:\\\\)*\$$/.test(source);
  // Under the m flag, ^ and $ would let one good line carry any others.
  const whole = kept.includes("m") ? `(?<![\\s\\S])(?:${source})(?![\\s\\S])` : `^(?:${source})$`;
  const test = { kind: "pattern", source: isAnchored ? source : whole, flags: kept } as const;
  return { test, text: `must match "${value}"`, args: [kept, value] };
}

export const STANDARD: ReadonlyMap<string, StandardConstraint> = new Map(
  Object.entries<StandardConstraint>({
    NotNull: { ...fixed(undefined, { kind: "not-null" }, "must not be null"), refusesNull: true },
    Null: fixed(undefined, { kind: "null" }, "must be null"),
    NotEmpty: { ...fixed(SIZED, { kind: "size", min: 1, max: undefined }, "must not be empty"), refusesNull: true },
    NotBlank: { ...fixed(["string"], { kind: "not-blank" }, "must not be blank"), refusesNull: true },
    Email: fixed(["string"], { kind: "email" }, "must be a well-formed email address"),
    Pattern: { kinds: ["string"], takesValue: true, meaning: pattern },
    Size: { kinds: SIZED, meaning: size },
    Min: bound(">="),
    Max: bound("<="),
    DecimalMin: decimalBound(">"),
    DecimalMax: decimalBound("<"),
    Digits: { kinds: DECIMALS, meaning: digits },
    Positive: sign(">"),
    PositiveOrZero: sign(">="),
    Negative: sign("<"),
    NegativeOrZero: sign("<="),
    Past: fixed(["date"], { kind: "time", operator: "<" }, "must be a past date"),
    PastOrPresent: fixed(["date"], { kind: "time", operator: "<=" }, "must be a date in the past or in the present"),
    Future: fixed(["date"], { kind: "time", operator: ">" }, "must be a future date"),
    FutureOrPresent: fixed(
      ["date"],
      { kind: "time", operator: ">=" },
      "must be a date in the present or in the future",
    ),
    AssertTrue: fixed(["boolean"], { kind: "equals", value: true }, "must be true"),
    AssertFalse: fixed(["boolean"], { kind: "equals", value: false }, "must be false"),
  }),
);
