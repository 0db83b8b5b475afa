// Seeded random graphs of scopes, laziness, asynchronous steps and failures, compiled together and run.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";

const beanShape = fc.record({
  scope: fc.constantFrom("singleton", "singleton", "singleton", "prototype", "request"),
  lazy: fc.boolean(),
  step: fc.constantFrom("sync", "sync", "async"),
  factory: fc.boolean(),
  fails: fc.integer({ min: 0, max: 15 }).map((roll) => roll === 0),
  needs: fc.array(fc.tuple(fc.nat(), fc.constantFrom("constructor", "field", "provider")), { maxLength: 3 }),
  rank: fc.nat(),
});
const graphs = fc.sample(fc.array(beanShape, { minLength: 2, maxLength: 9 }), {
  seed: Number(process.env.SEED ?? 20261221),
  numRuns: Number(process.env.RUNS ?? 120),
});

/** A bean holds only earlier ones that live long enough; its providers may lead anywhere, which makes cycles. */
function legal(shapes) {
  const beans = [];
  for (const [id, shape] of shapes.entries()) {
    const picked = shape.needs.map(([roll, how]) => ({
      how,
      id: roll % (how === "provider" ? shapes.length : id || 1),
    }));
    const holds = picked.filter((need) => need.how !== "provider" && need.id < id);
    const held = holds.filter((need) => shape.scope !== "singleton" || !beans[need.id].inRequest);
    const inRequest = shape.scope === "request" || held.some((need) => beans[need.id].inRequest);
    beans.push({ ...shape, id, held, inRequest, provided: picked.filter((need) => need.how === "provider") });
  }
  return beans;
}

function sourceOf(beans) {
  const traits = (bean) => `@hs.Scope("${bean.scope}") @hs.Lazy(${bean.lazy})`;
  const parameters = (bean) => [
    ...bean.held.filter(({ how }) => how === "constructor").map(({ id }, n) => `c${n}: B${id}`),
    ...bean.provided.map(({ id }, n) => `p${n}: hs.Provider<Promise<B${id}>>`),
  ];
  const declared = beans.toSorted((a, b) => a.rank - b.rank);
  const classes = declared.map((bean) => {
    const fields = bean.held.filter(({ how }) => how === "field").map(({ id }, n) => `@hs.Autowired f${n}!: B${id};`);
    const pause = bean.step === "async" ? `await pause(${bean.rank % 3});` : "";
    return `${bean.factory ? "" : traits(bean)} class B${bean.id} extends Probe {
      id = ${bean.id};
      ${fields.join(" ")}
      constructor(${parameters(bean).map((text) => `readonly ${text}`)}) { super(); }
      @hs.PostConstruct ${pause && "async"} start() { this.begin(); ${pause} this.finish(${bean.fails}); }
    }`;
  });
  const methods = declared
    .filter((bean) => bean.factory)
    .map((bean) => {
      const names = parameters(bean).map((text) => text.split(":")[0]);
      return `@hs.Bean ${traits(bean)} static b${bean.id}(${parameters(bean)}) { return new B${bean.id}(${names}); }`;
    });
  const listed = ["Factory", ...declared.filter((bean) => !bean.factory).map(({ id }) => `B${id}`)];
  return `import * as hs from "hairspring";
    import { Probe, log, pause } from "./probe.js";
    ${classes.join("\n")}
    class Factory { ${methods.join("\n")} }
    export async function run() {
      const app = await hs.createContext([${listed}]);
      log.push(["started"]);
      for (const request of [0, 1]) {
        const scope = app.openScope("request");
        const asked = await Promise.allSettled([${beans.flatMap(({ id }) => [0, 1].map(() => `scope.getAsync(B${id})`))}]);
        for (const each of asked) log.push(each.status === "fulfilled" ? ["got", each.value.serial, request] : ["error", each.reason.message]);
        await scope.close();
      }
      await app.close();
    }`;
}

const PROBE = `import { PreDestroy } from "hairspring";
  export const log: unknown[][] = [];
  export const pause = (ms: number) => new Promise((resolve) => (ms ? setTimeout(resolve, ms) : resolve(0)));
  let serials = 0;
  export abstract class Probe {
    abstract id: number;
    serial = serials++;
    begin() { log.push(["begin", this.serial, this.id, Object.values(this).filter((each) => each instanceof Probe).map((each) => each.serial)]); }
    finish(fails: boolean) { if (fails) throw new Error("injected"); log.push(["ready", this.serial]); }
    @PreDestroy stop() { log.push(["stop", this.serial]); }
  }`;

function check(beans, log) {
  const at = (kind, serial) => log.findIndex((entry) => entry[0] === kind && entry[1] === serial);
  const made = log
    .filter(([kind]) => kind === "begin")
    .map(([, serial, id, held]) => ({ serial, bean: beans[id], held }));
  const ready = made.filter(({ serial }) => at("ready", serial) >= 0);
  const isSound = beans.every((bean) => !bean.fails);
  for (const [kind, message] of log) if (kind === "error") assert.is(message, "injected");
  if (isSound) assert.is(log.filter(([kind]) => kind === "got").length, beans.length * 4, "every lookup succeeds");
  const reaches = (from, to, seen = new Set()) =>
    [...from.held, ...from.provided].some(
      ({ id }) => id === to.id || (!seen.has(id) && reaches(beans[id], to, seen.add(id))),
    );

  for (const { serial, bean, held } of made) {
    assert.is(held.length, bean.held.length, "it is wired before it is initialised");
    // The members of a cycle have no order among them.
    for (const other of made.filter((each) => held.includes(each.serial) && !reaches(each.bean, bean))) {
      const [readyAt, stopAt] = [at("ready", other.serial), at("stop", other.serial)];
      assert.ok(readyAt >= 0 && readyAt < at("begin", serial), "it starts after what it holds");
      if (stopAt >= 0) assert.ok(at("stop", serial) < stopAt, "it stops before what it holds");
    }
    const stops = log.filter((entry) => entry[0] === "stop" && entry[1] === serial).length;
    assert.is(stops, at("ready", serial) >= 0 && bean.scope !== "prototype" ? 1 : 0, "what started stops once");
  }
  for (const bean of beans) {
    const own = ready.filter((each) => each.bean === bean);
    const got = new Set(
      log
        .filter(([kind, serial]) => kind === "got" && own.some((each) => each.serial === serial))
        .map(([, serial]) => serial),
    );
    if (isSound)
      assert.is(
        got.size,
        { singleton: 1, request: 2, prototype: 4 }[bean.scope],
        `B${bean.id} is shared as its scope says`,
      );
    if (bean.scope !== "prototype")
      assert.ok(own.length <= (bean.scope === "singleton" ? 1 : 2), `B${bean.id} is made once`);
    if (isSound && bean.scope === "singleton" && !bean.lazy)
      assert.ok(at("ready", own[0].serial) < at("started"), "it is eager");
  }
}

test("each bean is made as its scope says, after what it holds, and destroyed once, before that", async () => {
  const all = graphs.map(legal);
  const main = `import { log } from "./probe.js";
    ${all.map((_, n) => `import { run as run${n} } from "./graph${n}.js";`).join("\n")}
    for (const run of [${all.map((_, n) => `run${n}`)}]) {
      await run().catch((error) => log.push(["error", error.message]));
      console.log(JSON.stringify(log.splice(0)));
    }`;
  const files = Object.fromEntries(all.map((beans, n) => [`graph${n}.ts`, sourceOf(beans)]));
  const built = build({ ...files, "probe.ts": PROBE, "main.ts": main }, { compiler: "classic" });
  const logs = (await built.stdout())
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.is(logs.length, all.length);
  for (const [n, beans] of all.entries()) {
    try {
      check(beans, logs[n]);
    } catch (error) {
      error.message += `\n${built.rewritten[`graph${n}.ts`]}\n${JSON.stringify(logs[n])}`;
      throw error;
    }
  }
});

test.run();
