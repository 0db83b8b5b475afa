// Programs of many pairs: a bean of one type, a point of another, and an assignment for the checker to judge.
import { DECLARATIONS, changed, innermost, randomFrom, randomTree, spell } from "./types.js";

const VARIANCES = ["out: T", "take: (value: T) => void", "swap: (value: T) => T", "handle(value: T): void"];
const ROADS = ["implements", "base", "inferred", "mixin", "bound", "qualifier"] as const;

export interface Pair {
  id: number;
  road: (typeof ROADS)[number];
  /** The two are spellings of one type. */
  isSame: boolean;
  /** One line, which has a type error unless the bean fits the point. */
  source: string;
}

function pairOf(seed: number, id: number): Pair {
  const random = randomFrom(seed * 7919 + id * 104729);
  const tree = randomTree(random, random.among([0, 1, 1, 2, 3, 4]));
  const isSame = random.next() < 0.35;
  const [own, wanted] = [tree, isSame ? tree : changed(random, tree)].map((each) => `(${spell(random, each)})`);
  const [template, argument] = [spell(random, tree, true), `(${spell(random, innermost(tree))})`];
  const road = random.among(ROADS);
  const port = `Port${id}`;
  const member = random.among(VARIANCES);
  const body = (type: string) =>
    member.startsWith("handle")
      ? `handle(_value: ${type}) {}`
      : `${member.replace(":", "!:").replace(/\bT\b/g, () => `(${type})`)};`;
  const [made, point] = {
    implements: [`@Component class Bean${id} implements ${port}<${own}> { ${body(own)} }`],
    base: [
      `class Base${id}<T> implements ${port}<${template}> { ${body(template)} } @Component class Bean${id} extends Base${id}<${argument}> {}`,
    ],
    inferred: [`@Configuration class Config${id} { @Bean bean${id}() { return make<${port}<${own}>>(); } }`],
    mixin: [
      `function mix${id}<T>(): new () => object { return class implements ${port}<${template}> { ${body(template)} }; } @Component class Bean${id} extends mix${id}<${argument}>() {}`,
    ],
    bound: [`@Component class Bean${id}<T extends ${own}> implements ${port}<T> { ${body("T")} }`],
    qualifier: [
      `@Configuration class Config${id} { @Bean bean${id}(): Box<${own}> { return make(); } }`,
      `Qualified<Box<${wanted}>, "bean${id}">`,
    ],
  }[road];
  const [from, to] = { bound: [wanted, own], qualifier: [`Box<${own}>`, `Box<${wanted}>`] }[road as string] ?? [
    `${port}<${own}>`,
    `${port}<${wanted}>`,
  ];
  const source = [
    `interface ${port}<T> { ${member} }`,
    made,
    `@Component class User${id} { constructor(readonly got?: ${point ?? `${port}<${wanted}>`}) {} }`,
    `export function judge${id}(given: ${from}): ${to} { return given; }`,
  ].join(" ");
  return { id, road, isSame, source };
}

export function programOf(seed: number, count: number) {
  const pairs = Array.from({ length: count }, (_, id) => pairOf(seed, id));
  const text = `${pairs.map(({ source }) => source).join("\n")}
import { Bean, Component, Configuration, createContext, type Qualified } from "hairspring";
declare function make<T>(): T;
${DECLARATIONS}
await createContext();
`;
  return { pairs, text };
}
