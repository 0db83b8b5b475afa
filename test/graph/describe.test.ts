// What the graph says of each way in which beans come to be and to need each other.
import { test } from "uvu";
import * as assert from "uvu/assert";
import type { GraphContext } from "../../transformer/graph/data.js";
import { mermaidText } from "../../transformer/graph/mermaid.js";
import { broken, CONTROL_NAME, graphOf, manyBeans, oddlyNamed, treeOf } from "./support.js";

const IMPORTS = `import { Autowired, Bean, Component, Configuration, DependsOn, Primary, Profile, Scope, createContext,
  type ApplicationContext, type FactoryBean, type Provider, type Qualified } from "hairspring";\n`;

const program = (text: string) => graphOf({ "main.ts": IMPORTS + text });
const needsIn = ({ beans }: GraphContext) =>
  beans.flatMap(({ id, needs }) => needs.map(({ via, beans }) => `${id} ${via} ${beans.join("+") || "-"}`));
const faultyIn = ({ beans }: GraphContext) => beans.filter(({ problems }) => problems.length > 0).map(({ id }) => id);

test("each way of needing a bean", () => {
  const graph = program(`
    interface Rule { id: number }
    class Codec {}
    class Absent {}
    class Url {}
    class Client {}
    @Component class One implements Rule { id = 1 }
    @Component class Two implements Rule { id = 2 }
    @Component @Scope("prototype") class Job {}
    @Component("codec") class Codecs implements FactoryBean<Codec> { getObject() { return new Codec(); } }
    @Configuration class Config {
      @Bean url() { return new Url(); }
      @Bean client() { this.url(); return new Client(); }
    }
    @Component @DependsOn(One) abstract class App {
      @Autowired codec!: Codec;
      constructor(all: Rule[], two: Qualified<Rule, "two">, job: Provider<Job>, context: ApplicationContext, no?: Absent) {}
      abstract nextJob(): Job;
    }
    await createContext();`);
  const [context] = graph.contexts;
  assert.equal(graph.problems, []);
  assert.equal(needsIn(context).sort(), [
    "app depends-on one",
    "app injection -",
    "app injection applicationContext",
    "app injection codec",
    "app injection one+two",
    "app injection two",
    "app provider job",
    "app provider job",
    "client factory config",
    "client injection url",
    "codec factory &codec",
    "url factory config",
  ]);
  const qualified = context.beans.flatMap(({ needs }) => needs).find(({ label }) => label === "App(two)")!;
  assert.equal(
    qualified.losers.map(({ bean }) => bean),
    ["one"],
  );
});

test("supplied and inherited beans, and beans that share a name", () => {
  const [parent, child] = program(`
    @Component class Clock {}
    namespace a { @Component export class Dao { a = 1 } }
    namespace b { @Component export class Dao { b = 1 } }
    @Component class Page { constructor(clock: Clock, second: b.Dao, first: a.Dao) {} }
    const parent = await createContext(Clock, { beans: { clock: new Clock() } });
    await createContext([Page, a.Dao, b.Dao], { parent });`).contexts;
  const summary = ({ beans }: GraphContext) => beans.map(({ id, type, stereotype }) => `${id} ${type} ${stereotype}`);
  assert.equal(summary(parent), ["clock Clock supplied"]);
  assert.equal(summary(child), [
    "page Page component",
    "dao Dao component",
    "dao#2 Dao component",
    "clock Clock inherited",
  ]);
  assert.equal(needsIn(child), ["page injection clock", "page injection dao#2", "page injection dao"]);
});

test("an error is marked only under the profiles, and in the context, that have it", () => {
  const graph = program(`
    @Component @Profile("prod") class Mailer {}
    @Component class Signup { constructor(mailer: Mailer) {} }
    @Component class Hen { constructor(egg: Egg) {} }
    @Component class Egg { constructor(hen: Hen) {} }
    declare const stage: "dev" | "prod", egg: Egg;
    await createContext([Signup, Mailer], { profiles: [stage] });
    await createContext([Hen, Egg]);
    await createContext([Hen], { beans: { egg } });`);
  assert.equal(
    graph.contexts.map((context) => [context.profiles, faultyIn(context)]),
    [
      [["dev"], ["signup"]],
      [["prod"], []],
      [[], ["hen", "egg"]],
      [[], []],
    ],
  );
});

test("an error in a class is marked on its bean", () => {
  const graph = program(`@Component @Scope(String(1)) class Odd {} @Component class Fine {} await createContext();`);
  assert.equal(
    graph.problems.map(({ name }) => name),
    ["not-constant"],
  );
  assert.equal(faultyIn(graph.contexts[0]), ["odd"]);
});

test("the tree of a broken graph", () => {
  const [tree, ...problems] = treeOf(graphOf(broken)).split("\n\n");
  assert.fixture(
    tree,
    `createContext()  src/main.ts:9, 5 beans
├─ disk: Disk
├─ memory: Memory
├─ signup: Signup
│  ├─ no Mailer for Signup(mailer)  error [missing-bean]
│  └─ several Store for Signup(store)  error [ambiguous-bean]
└─ hen: Hen
   └─ egg: Egg  error [circular-dependency]
      └─ hen: Hen  error [circular-dependency] (cycle)`,
  );
  assert.is(problems.length, 3);
});

test("no control character reaches a terminal or a diagram", () => {
  const graph = graphOf(oddlyNamed);
  assert.is(graph.contexts[0].beans[7].name, CONTROL_NAME);
  assert.match(treeOf(graph), "two\\u000alines\\u001b[2J\\u009b\\u202e: Part7\n");
  assert.not.match(mermaidText(graph).replace(/<w?br>/g, ""), /[^\n -~]|[<`%$]/);
});

test("the tree of a long chain lists each bean's needs once, in short lines", () => {
  const graph = graphOf(manyBeans(1000));
  const lines = treeOf(graph)
    .split("\n")
    .filter((line) => line.includes("─"));
  const edges = needsIn(graph.contexts[0]).length;
  assert.is(lines.filter((line) => !/^[├└]/.test(line)).length, edges);
  assert.ok(lines.every((line) => line.length < 120));
});

test.run();
