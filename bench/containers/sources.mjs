// Prints the container workloads as TypeScript. A contender supplies:
//
//   library         the import that each bean's file needs, if any
//   decorate(bean)  what stands before the class
//   member(bean)    a further member of the class
//   parameter(bean) what follows the name of a parameter that takes this bean; by default its type
//   prelude         the imports of main.ts
//   setUp(beans)    the statements that start the container, given the beans with dependencies first
//   get(bean)       an expression that looks a bean up
//   request(beans)  `{ open, get(bean), close }`, for a container that has scopes
//   lacksPrototypes true for a container without that lifetime
import { prototypes, requestBeans, singletons } from "./graph.mjs";

/** One lookup costs less than the call that times it, so a call makes this many, of different beans. */
export const LOOKUPS = 10;

const FIELDS = ["a", "b", "c"];

const join = (lines) => `${lines.filter(Boolean).join("\n")}\n`;

function importsOf(beans, folder) {
  return [...new Set(beans)].map(({ name, key }) => `import { ${name} } from "${folder}/${key}.js";`);
}

function classOf(bean, { library, decorate, member, parameter = ({ name }) => `: ${name}` }) {
  const parameters = bean.uses.map((used, index) => `readonly ${FIELDS[index]}${parameter(used)}`);
  const terms = [...bean.uses.map((_, index) => `${FIELDS[index]}.value`), bean.seed];
  return join([
    library,
    ...importsOf(bean.uses, "."),
    decorate?.(bean),
    `export class ${bean.name} {`,
    member?.(bean),
    "  readonly value: number;",
    `  constructor(${parameters.join(", ")}) {`,
    `    this.value = (${terms.join(" + ")}) % 1000003;`,
    "  }",
    "}",
  ]);
}

function programOf(contender, beans, exported) {
  const body = join([contender.setUp(beans), ...exported]);
  // Only the classes that main.ts names, so that the others have to be found by the container.
  const words = new Set(body.match(/\w+/g));
  const named = beans.filter(({ name }) => words.has(name));
  return {
    ...Object.fromEntries(beans.map((bean) => [`beans/${bean.key}.ts`, classOf(bean, contender)])),
    "main.ts": join([contender.prelude, ...importsOf(named, "./beans"), body]),
  };
}

/** The sources of a program of `count` singletons, which exports the root bean as `root`. */
export function startProgram(contender, count) {
  const beans = singletons(count);
  return programOf(contender, beans, [`export const root = ${contender.get(beans.at(-1))};`]);
}

function exportFunction(name, statements) {
  const body = join(statements);
  return `export ${body.includes("await ") ? "async " : ""}function ${name}() {\n${body}}`;
}

function lookupFunction(contender, beans) {
  return exportFunction("lookup", [
    ...beans.map((bean, index) => `const bean${index} = ${contender.get(bean)};`),
    `return { value: ${beans.map((_, index) => `bean${index}.value`).join(" + ")}, root: bean${beans.length - 1} };`,
  ]);
}

function requestFunction(contender, beans) {
  const { open, get, close } = contender.request(beans);
  return exportFunction("request", [
    open,
    ...beans.map((bean) => `const ${bean.key} = ${get(bean)};`),
    close,
    'if (third.a !== first || third.b !== second) throw new Error("The scope does not share its beans.");',
    "return third;",
  ]);
}

/** Whether a contender's container can perform an operation of `operationsProgram`. */
export function supports(contender, operation) {
  return { lookup: true, tree: !contender.lacksPrototypes, request: "request" in contender }[operation];
}

/** The sources of a program of `count` singletons and more, which exports `lookup`, `tree` and `request`. */
export function operationsProgram(contender, count) {
  const shared = singletons(count);
  const tree = supports(contender, "tree") ? prototypes() : [];
  const scoped = supports(contender, "request") ? requestBeans(shared.at(-1)) : [];
  return programOf(
    contender,
    [...shared, ...tree, ...scoped],
    [
      lookupFunction(contender, shared.slice(-LOOKUPS)),
      tree.length > 0 && exportFunction("tree", [`return ${contender.get(tree.at(-1))};`]),
      scoped.length > 0 && requestFunction(contender, scoped),
    ],
  );
}
