// Graphs deeper than the stack, and loops that must not keep anything.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { runNode, stdoutOf } from "../support/process.js";

/** The top comes first, so that declaration order is no help. */
function chain(length: number, bottom: string, ending: string, annotate = (_n: number) => "") {
  const links = Array.from({ length: length - 1 }, (_, index) => {
    const n = length - 1 - index;
    return `@Service ${annotate(n)} export class B${n} { depth: number; constructor(below: B${n - 1}) { this.depth = below.depth + 1; } }`;
  });
  const source = `import { ComponentScan, Configuration, PostConstruct, Scope, Service, createContext } from "hairspring";
    ${links.join("\n")}
    @Service export class B0 { depth = 1; ${bottom} }
    ${ending.replaceAll("Top", `B${length - 1}`)}`;
  return build({ "main.ts": source }, { compiler: "classic" });
}

const LAZY = "@Configuration({ lazy: true }) @ComponentScan class Config {}";

test("a chain of 10,000 beans builds and starts", async () => {
  assert.is(await chain(10_000, "", "console.log((await createContext()).get(Top).depth);").stdout(), "10000\n");
});

test("so do long chains of lazy beans, synchronous or not", async () => {
  const ending = `${LAZY} console.log((await (await createContext(Config)).getAsync(Top)).depth);`;
  assert.is(await chain(4000, "", ending).stdout(), "4000\n");
  assert.is(await chain(4000, "@PostConstruct async start() {}", ending).stdout(), "4000\n");
});

test("and those of scoped beans, prototypes and lazy singletons, which can be tried again after a failure", async () => {
  const scopeOf = (n: number) => (n > 2400 ? "request" : n > 800 || n % 2 ? "prototype" : "singleton");
  const ending = `${LAZY} const request = (await createContext(Config)).openScope("request");
    try { request.get(Top); } catch (error) { console.log(error); }
    B0.fails = false;
    console.log(request.get(Top).depth, request.get(Top) === request.get(Top));`;
  const bottom = `static fails = true; constructor() { if (B0.fails) throw "failed"; }`;
  const built = chain(3200, bottom, ending, (n) => `@Scope("${scopeOf(n)}")`);
  // With a tenth of the usual stack, each of the three stretches would overflow it alone.
  assert.is(stdoutOf(await runNode(built.folder, ["--stack-size=100", "dist/main.js"])), "failed\n3200 true\n");
});

test("and those of asynchronous prototypes", async () => {
  const ending = `${LAZY} console.log((await (await createContext(Config)).getAsync(Top)).depth);`;
  const built = chain(1500, "@PostConstruct async start() {}", ending, () => `@Scope("prototype")`);
  assert.is(stdoutOf(await runNode(built.folder, ["--stack-size=100", "dist/main.js"])), "1500\n");
});

test("a million scopes and a million prototypes leave the heap flat", async () => {
  const built = build({
    "main.ts": `import { Component, PreDestroy, Scope, createContext } from "hairspring";
      let closed = 0;
      @Component @Scope("prototype") class Job { @PreDestroy never() {} }
      @Component @Scope("request") class Cart { constructor(readonly job: Job) {} @PreDestroy drop() { closed++; } }
      const app = await createContext();
      async function heapAfter(rounds: number) {
        for (let round = 0; round < rounds; round++) {
          const request = app.openScope("request");
          request.get(Cart);
          await request.close();
          app.get(Job);
        }
        gc!();
        return process.memoryUsage().heapUsed;
      }
      const before = await heapAfter(10_000);
      const growth = (await heapAfter(1_000_000)) - before;
      console.log(closed, growth < 1_000_000 || growth);`,
  });
  assert.is(await built.stdout({ env: { NODE_OPTIONS: "--expose-gc" } }), "1010000 true\n");
});

test.run();
