// What a manifest tells of a library's code reaches its consumer, from today's build and from a stored one.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { LIBRARY, PACKAGE } from "./bodies.js";
import { installed, publish } from "./support.js";

const MAIN = `import { createContext } from "hairspring";
  import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
  import { Cache, Clock, Config, Pool, Repo, Shop, held } from "bodies";
  @Aspect class Mark { @Around("@annotation(Traced)") mark(point: ProceedingJoinPoint) { return "(" + point.proceed() + ")"; } }
  const app = await createContext([Config, Mark]);
  const { pool, clock, cache } = app.get(Repo);
  console.log(pool === app.get(Pool), clock === app.get(Clock), cache === app.get(Cache), Pool.made, Clock.made, Cache.made);
  console.log(...held.map((call) => call()).sort(), app.get(Shop).store(), app.get(Shop).repeat());
  await app.close();`;

const BUILDS = {
  "today's build": () => publish(LIBRARY, PACKAGE),
  "format 2": () => JSON.parse(fs.readFileSync(new URL("fixtures/bodies-format-2.json", import.meta.url), "utf8")),
};

for (const [name, published] of Object.entries(BUILDS)) {
  test(`${name}: calls from initialisers, constructors and getters give the managed beans, and every road is advised`, async () => {
    const built = build({ "main.ts": MAIN, ...installed(published()) });
    assert.is(built.report, "");
    assert.is(await built.stdout(), "true true true 1 1 1\n(assigned) (disk) (save) (save)\nflushed\n");
  });
}

test("a library's method that is handed out keeps the layer of any feature, and others get no hook", async () => {
  const library = publish(
    {
      "index.ts": `import { Bean, Configuration, Service } from "hairspring";
        import { Cacheable } from "hairspring/cache";
        export class Rates {
          constructor() { this.share(); }
          share() { held.push(this.next.bind(this)); }
          #count = 0;
          @Cacheable("rates") async next() { return ++this.#count; }
        }
        export const held: (() => Promise<number>)[] = [];
        @Service export class Plain { constructor() { console.log(typeof this); } unhooked() {} }
        @Configuration export class Config { @Bean rates() { return new Rates(); } }`,
    },
    PACKAGE,
  );
  const main = `import { createContext } from "hairspring";
    import { Config, held } from "bodies";
    await createContext(Config);
    console.log(await held[0]!(), await held[0]!());`;
  assert.is(await build({ "main.ts": main, ...installed(library) }).stdout(), "1 1\n");
  assert.not.match(library["dist/index.js"], "Plain.unhooked");
});

test.run();
