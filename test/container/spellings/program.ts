// Writes one program in many spellings that all mean the same. Each choice is named, so that a failure says what it was.
export const TRACE = "open store | guard admin | begin | pay store 7 | commit | close store";

export type Choices = Record<string, string>;

const OURS = ["Autowired", "Bean", "Component", "Configuration", "Import", "PostConstruct", "PreDestroy", "Service"];

/** How a file gets at the annotations: its imports, and what it puts before a name. */
const IMPORTS = {
  direct: [
    `import { ${OURS} } from "hairspring"; import { Transactional } from "hairspring/tx"; import { Role } from "./marks.js";`,
    "",
  ],
  renamed: [
    `import { ${OURS.map((name) => `${name} as My${name}`)} } from "hairspring";
     import { Transactional as MyTransactional } from "hairspring/tx"; import { Role as MyRole } from "./marks.js";`,
    "My",
  ],
  barrel: [`import { ${OURS}, Transactional, Role } from "./barrel.js";`, ""],
  namespace: [`import * as all from "./barrel.js";`, "all."],
  destructured: [`import * as all from "./barrel.js"; const { ${OURS}, Transactional, Role } = all;`, ""],
  object: [`import { table } from "./barrel.js";`, "table."],
};

/** The annotations on the method, and what must be declared for them. */
const MARKS = {
  plain: [`§Role("admin") §Transactional`],
  called: [`§Transactional() §Role("ad" + "min")`],
  constants: [`@Admin @Atomic`, `const Admin = ¤Role("admin"); const Atomic = ¤Transactional;`],
  composed: [`@Payment`, `const Payment = annotation(¤Role("admin"), ¤Transactional);`],
  parenthesised: [`@(¤Role("admin")) @(¤Transactional)`],
  wrapped: [`@Admin() §Transactional`, `const Admin = () => ¤Role("admin");`],
};

/** The spellings that cannot work, and so must be refused. */
export const isRefused = (choices: Choices) => choices.marks === "wrapped";

const STORE_TYPES = {
  interface: "Store",
  alias: "StoreAlias",
  imported: `import("./ports.js").Store`,
  qualified: `Qualified<Store, "store">`,
  readonly: "Readonly<Store>",
  picked: `Pick<Store, "name">`,
  generic: "Source<string>",
  "non-nullable": "NonNullable<Store | undefined>",
};

const MIXIN = "<T extends new (...args: any[]) => object>";

/** Each gives the class `Holder`, whose `store` is injected. */
const INJECTIONS = {
  constructor: (type) => `class Holder { constructor(readonly store: ${type}) {} }`,
  field: (type) => `class Holder { §Autowired store!: ${type}; }`,
  private: (type) => `class Holder { §Autowired #store!: ${type}; get store() { return this.#store; } }`,
  method: (type) => `class Holder { store!: Store; §Autowired use(store: ${type}) { this.store = store as Store; } }`,
  setter: (type) =>
    `class Holder { store!: Store; §Autowired set given(store: ${type}) { this.store = store as Store; } }`,
  forwarded: (type) => `class Root { constructor(readonly store: ${type}) {} }
    class Holder extends Root { constructor(...given: ConstructorParameters<typeof Root>) { super(...given); } }`,
  "generic base": (type) => `class Root<S> { constructor(readonly store: S) {} } class Holder extends Root<${type}> {}`,
  mixin: (type) => `function Stored${MIXIN}(Base: T): T & (new (...args: any[]) => { store: Store }) {
      class Mixed extends Base { §Autowired given!: ${type}; get store() { return this.given as Store; } } return Mixed; }
    class Root {} class Holder extends Stored(Root) {}`,
};
const BY_CONSTRUCTOR = ["constructor", "forwarded", "generic base"];

const BODY = `{ trace.push(\`pay \${this.store.name()} \${amount}\`); }`;

/** Each gives the base class of the bean, and the bean's own members. */
const METHODS = {
  method: (marks) => ["", "Holder", `${marks} async pay(amount: number) ${BODY}`],
  arrow: (marks) => ["", "Holder", `${marks} pay = async (amount: number) => ${BODY};`],
  overloaded: (marks) => [
    "",
    "Holder",
    `pay(amount: bigint): Promise<void>; pay(amount: number): Promise<void>; ${marks} async pay(amount: any) ${BODY}`,
  ],
  inherited: (marks) => [`class Paying extends Holder { ${marks} async pay(amount: number) ${BODY} }`, "Paying", ""],
  mixin: (marks) => [
    `function Paying<T extends new (...args: any[]) => Holder>(Base: T) { class Mixed extends Base { ${marks} async pay(amount: number) ${BODY} } return Mixed; }`,
    "Paying(Holder)",
    "",
  ],
  assigned: (marks) => [
    `class Paying extends Holder { ${marks} readonly pay: (amount: number) => Promise<void>;
      constructor(...given: ConstructorParameters<typeof Holder>) { super(...given); this.pay = async (amount: number) => ${BODY}; } }`,
    "Paying",
    "",
  ],
  wrapped: (marks) => [
    "const wrap = <F>(work: F) => work;",
    "Holder",
    `${marks} pay = wrap(async (amount: number) => ${BODY});`,
  ],
  overridden: (marks) => [
    `class Paying extends Holder { ${marks} async pay(amount: number) ${BODY} }`,
    "Paying",
    `${marks} override pay(amount: number) { return super.pay(amount); }`,
  ],
  "through super": (marks) => [
    `class Paying extends Holder { ${marks} async work(amount: number) ${BODY} }`,
    "Paying",
    "pay(amount: number) { return super.work(amount); }",
  ],
  "private helper": (marks) => [
    "",
    "Holder",
    `pay(amount: number) { return this.work(amount); } ${marks} private async work(amount: number) ${BODY}`,
  ],
};

/** Members that lead to `pay`, and the call that takes that road. */
const ROADS = {
  direct: ["", "bank.pay(7)"],
  "on this": ["run() { return this.pay(7); }", "bank.run()"],
  bound: ["readonly run = this.pay.bind(this, 7);", "bank.run()"],
  "handed out": ["readonly routes = [this.pay];", "bank.routes[0].call(bank, 7)"],
};

/** How a bean of a class comes about: its annotation, and the configuration's method. */
const MAKERS = {
  stereotype: ({ name }) => [`§Component("${name}")`, ""],
  factory: ({ name, make, takes }) => ["", `§Bean ${name}(${takes}) { return ${make}; }`],
  interface: ({ name, make, takes, port }) => ["", `§Bean ${name}(${takes}): ${port} { return ${make}; }`],
  async: ({ name, make, takes, port }) => ["", `§Bean async ${name}(${takes}): Promise<${port}> { return ${make}; }`],
  local: ({ name, make, takes, port }) => [
    "",
    `§Bean ${name}(${takes}): ${port} { const made = ${make}; return made; }`,
  ],
  ternary: ({ name, make, takes, port }) => [
    "",
    `§Bean ${name}(${takes}): ${port} { return trace.length > 99 ? ${make} : ${make}; }`,
  ],
  helper: ({ name, make, takes, port, given }) => [
    "",
    `§Bean ${name}(${takes}): ${port} { return this.make_${name}(${given}); } private make_${name}(${takes}) { return ${make}; }`,
  ],
  arrow: ({ name, make, takes }) => ["", `§Bean ${name} = (${takes}) => ${make};`],
};

const GAPS = {
  space: " ",
  lines: "\n  ",
  crlf: "\r\n",
  "block comment": " /* a ) comment ( */ ",
  "line comment": " // @Service (\n",
};

const DIMENSIONS = {
  imports: IMPORTS,
  marks: MARKS,
  type: STORE_TYPES,
  injection: INJECTIONS,
  method: METHODS,
  road: ROADS,
  store: MAKERS,
  bank: MAKERS,
  gap: GAPS,
};

export function choose(random: () => number, experimentalDecorators: boolean): Choices {
  const entries = Object.entries(DIMENSIONS).map(([name, table]) => {
    // An experimental decorator cannot stand on a #private member.
    const keys = Object.keys(table).filter((key) => key !== "private" || !experimentalDecorators);
    return [name, keys[Math.floor(random() * keys.length)]];
  });
  return Object.fromEntries(entries);
}

/** `beans` may be a library's files, and `main` gets at them through `from`. */
export function spell(choices: Choices, from: string) {
  const [imports, prefix] = IMPORTS[choices.imports];
  const [marks, declared = ""] = MARKS[choices.marks];
  const [base, extended, members] = METHODS[choices.method](marks);
  const [road, call] = ROADS[choices.road];
  const byConstructor = BY_CONSTRUCTOR.includes(choices.injection);
  const store = MAKERS[choices.store]({ name: "store", make: "new DbStore()", takes: "", given: "", port: "Store" });
  const given = byConstructor ? "store" : "";
  const bank = MAKERS[choices.bank]({
    name: "bank",
    make: `new Bank(${given})`,
    takes: given && "store: Store",
    given,
    port: "Payments",
  });
  const spelt = (text: string) =>
    `${imports} import { annotation, type Qualified } from "hairspring";
    import { trace, type Payments, type Source, type Store, type StoreAlias } from "./ports.js";
    ${text}`
      .replace(/§(\w+(?:\([^)]*\))?) /g, (_, use) => `@${prefix}${use}${GAPS[choices.gap]}`)
      .replace(/[§¤]/g, (sign) => (sign === "§" ? "@" : "") + prefix);

  const beans = {
    "ports.ts": `export const trace: string[] = [];
      export interface Source<T> { name(): T }
      export interface Store extends Source<string> {}
      export type StoreAlias = Store;
      export interface Payments { pay(amount: number): Promise<void> }`,
    "marks.ts": `import { annotation } from "hairspring"; export const Role = annotation<string>();`,
    "barrel.ts": `export * from "hairspring"; export { Transactional } from "hairspring/tx"; export * from "./marks.js";
      import { ${OURS} } from "hairspring"; import { Transactional } from "hairspring/tx"; import { Role } from "./marks.js";
      export const table = { ${OURS}, Transactional, Role };`,
    "store.ts": spelt(`${store[0]} export class DbStore implements Store {
        name() { return "store"; }
        §PostConstruct open() { trace.push("open store"); }
        §PreDestroy shut() { trace.push("close store"); }
      }`),
    "bank.ts": spelt(`${declared} ${INJECTIONS[choices.injection](STORE_TYPES[choices.type])} ${base}
      ${bank[0]} export class Bank extends ${extended} implements Payments { ${members} ${road} }`),
    "config.ts": spelt(`import { Bank } from "./bank.js"; import { DbStore } from "./store.js";
      §Configuration §Import(${[store[0] && "DbStore", bank[0] && "Bank"].filter(Boolean)}) export class Config { ${store[1]} ${bank[1]} }`),
    "index.ts": `export { Config } from "./config.js"; export { Role } from "./marks.js"; export { trace, type Payments } from "./ports.js";`,
  };
  const main = `import { Bean, createContext } from "hairspring";
    import { Aspect, Before, type JoinPoint } from "hairspring/aop";
    import { DriverTransactionManager } from "hairspring/tx";
    import { Config, Role, trace, type Payments } from "${from}";
    @Aspect class Guard { @Before("@annotation(Role)") check(point: JoinPoint<string>) { trace.push("guard " + point.annotation); } }
    class Database {
      @Bean manager() {
        const step = (name: string) => async () => void trace.push(name);
        return new DriverTransactionManager({ begin: async () => (trace.push("begin"), { commit: step("commit"), rollback: step("rollback") }) });
      }
    }
    export default async function run() {
      const app = await createContext([Config, Guard, Database]);
      const bank: any = app${GAPS[choices.gap]}.get<Payments>();
      await ${call};
      await app.close();
      return trace.join(" | ");
    }`;
  return { beans, main };
}
