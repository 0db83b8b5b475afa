// Seeded random types, each with several spellings, and small changes to them.

/** `form` joins the parts' texts. A form's alternatives spell one type. */
export interface Tree {
  form: string;
  parts: Tree[];
}

export const DECLARATIONS = `
enum Kind { Card, Cash, Gift }
enum Level { Low = "low", High = "high" }
class Animal { legs = 4; }
class Dog extends Animal { barks = true; }
class Twin { legs = 4; }
interface Named { name: string }
interface Box<T> { value: T }
declare const first: unique symbol;
declare const second: unique symbol;
declare const config: { port: number; hosts: string[] };
declare function makeAudit(): { record(text: string): void };
declare function fetchDog(): Promise<Dog>;
type Config = typeof config;
type Clock = () => Date;
type Id<T> = T;
type Maybe<T> = T | null;
type Pair<T> = { left: T; right: T };
type Unbox<T> = T extends Box<infer V> ? V : never;
type Nest<T> = T | Nest<T[]>[];
`;

/** The members of a family are easily taken for one another. */
const FAMILIES: string[][][] = [
  [["Kind"], ["Kind.Card"], ["Kind.Cash"], ["Kind.Card | Kind.Cash", "Exclude<Kind, Kind.Gift>"], ["number"]],
  [["Level", "Level.Low | Level.High"], ["Level.Low"], ["Level.High"], ["string"]],
  [
    ["Animal"],
    ["Dog", "Awaited<ReturnType<typeof fetchDog>>", "InstanceType<typeof Dog>", "NonNullable<Dog | null>"],
    ["Twin"],
  ],
  [["typeof first"], ["typeof second"], ["symbol"]],
  [["`a${string}`"], ["`b${string}`"], ["`a${number}`"], ["string", 'Named["name"]'], ['"a1"'], ["Uppercase<string>"]],
  [['"port" | "hosts"', "keyof Config", '"hosts" | "port"'], ['"port"'], ["1"], ["boolean", "true | false"], ["true"]],
  [["Config", "typeof config"], ["ReturnType<typeof makeAudit>"], ["Clock"], ["Named"]],
  [["typeof Animal"], ["typeof Dog"], ["new () => Animal"], ["new (legs: number) => Animal"]],
  [
    ["<V>(value: V) => V"],
    ["<V>(value: V) => V[]"],
    ["(value: unknown) => value is Dog"],
    ["(value: unknown) => value is Named"],
  ],
  [
    ["{ (a: string): void; (a: number): void }"],
    ["{ (a: string): void; (a: Dog): void }"],
    ["{ [first]: 1 }"],
    ["{ [second]: 1 }"],
  ],
  [['Pick<Dog, "legs">'], ['Pick<Dog, "barks">'], ['Omit<Dog, "legs">'], ["Readonly<Dog>"], ["Partial<Dog>"]],
  [["Nest<number>"], ["Nest<string>"], ["bigint"]],
  [["$[]", "Array<$>"], ["readonly $[]", "ReadonlyArray<$>"], ["Set<$>"]],
  [["{ a: $ }"], ["{ a?: $ }"], ["{ b: $ }"], ["{ a: $; b: 1 }", "{ b: 1; a: $ }"], ["{ a: { b: { c: $ } } }"]],
  [["{ [k: string]: $ }", "{ [name: string]: $ }"], ["{ [k: number]: $ }"], ["Record<string, $>"]],
  [
    ["(a: $) => void", "(other: $) => void"],
    ["(a?: $) => void"],
    ["(...a: $[]) => void"],
    ["() => $"],
    ["{ run(a: $): void }"],
  ],
  [["[$, 1]", "[a: $, b: 1]"], ["[$, 1?]"], ["[$, ...1[]]"], ["readonly [$, 1]"]],
  [["Box<$>", "Id<Box<$>>"], ["Promise<$>"], ["Pair<$>"], ["Box<Unbox<Box<$>>>"]],
  [
    ["$ | null", "Maybe<$>", "null | $"],
    ["$ | undefined"],
    ["Box<$> & Named", "Named & Box<$>"],
    ["Box<$> & { tag: 1 }"],
  ],
];

const FORMS = new Map(FAMILIES.flatMap((family) => family.map((forms) => [forms[0], { forms, family }] as const)));
const [LEAVES, BRANCHES] = [false, true].map((hasPart) =>
  FAMILIES.filter(([[form]]) => (/\$(?!\{)/.test(form) ? hasPart : !hasPart)),
);

export type Random = ReturnType<typeof randomFrom>;

export function randomFrom(seed: number) {
  let state = (seed % 2147483646) + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return { next, among: <T>(items: readonly T[]) => items[Math.floor(next() * items.length)] };
}

export function randomTree(random: Random, depth: number): Tree {
  const [form] = random.among(random.among(depth === 0 ? LEAVES : BRANCHES));
  return { form, parts: depth === 0 ? [] : [randomTree(random, depth - 1)] };
}

/** The same tree with one form swapped for another of its family, more often a deep one. */
export function changed(random: Random, { form, parts }: Tree): Tree {
  if (parts.length > 0 && random.next() < 0.7) return { form, parts: [changed(random, parts[0])] };
  return { form: random.among(FORMS.get(form)!.family.filter(([other]) => other !== form))[0], parts };
}

/** With `hole`, the innermost type is left out for the type parameter `T`. */
export function spell(random: Random, { form, parts: [part] }: Tree, hole = false): string {
  if (!part && hole) return "T";
  const text = random.among(FORMS.get(form)!.forms);
  return part ? text.replace(/\$(?!\{)/, () => `(${spell(random, part, hole)})`) : text;
}

export function innermost(tree: Tree): Tree {
  return tree.parts[0] ? innermost(tree.parts[0]) : tree;
}
