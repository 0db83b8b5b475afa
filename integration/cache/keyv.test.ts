import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../../test/support/build.js";
import { scratchFolder } from "../../test/support/scratch.js";
import { startRedis } from "./redis.js";

const here = (...names: string[]) => path.join(import.meta.dirname, ...names);
const fixture = (name: string) => fs.readFileSync(here("fixtures", name), "utf8");
// Beside the projects, so that they find these packages on their way up to the root's.
fs.symlinkSync(here("node_modules"), path.join(scratchFolder(), "../node_modules"), "junction");

test("two contexts share their caches through Redis", async () => {
  const built = build({ "main.ts": fixture("shop.ts") });
  assert.is(built.report, "");
  const redis = await startRedis();
  try {
    const printed = await built.stdout({ env: { REDIS_URL: redis.url, STORED: fixture("format-1.json") } });
    assert.equal(printed.trimEnd().split("\n"), [
      "shared: 1 1970 new, 1 1970 new, undefined (2)",
      "hits in the other: 1 1970 new, undefined (0)",
      "failure: Error: no (1)",
      "not kept: Error: no (1)",
      "evicted by the other: 2 1970 new (1)",
      "overtaken by an eviction: 3 1970 new (1)",
      "overtaken by a clearing: 4 1970 new, 4 1970 new (2)",
      "overtaken by a put: 50 1970 new (0)",
      "a later caller does not join: 5 1970 new (2)",
      "own put: 60 1970 new (1)",
      "before the commit: 4 1970 new (0)",
      "after it: 60 1970 new, 5 1970 new (0)",
      "after a rollback: 60 1970 new, 5 1970 new (2)",
      "keys: 12 (12)",
      "expired: 1",
      "format 1, and an entry of an older type: 77 2020 stored, 5 1970 new (1)",
      'cache-failed: The cache "books" could not be changed, and may be out of date.',
      'cache-failed: The cache "books" could not be read, so its method runs.',
      "while Redis refuses writes: 6 1970 new (1)",
    ]);
  } finally {
    await redis.stop();
  }
});

test("a Keyv 6 that has a cache's name, or is a parent's, is its store", async () => {
  const built = build({
    "main.ts": `
      import { Keyv } from "keyv-6";
      import { Bean, Primary, createContext } from "hairspring";
      import { CacheEvict, Cacheable } from "hairspring/cache";
      const [general, own] = [new Map<string, unknown>(), new Map<string, unknown>()];
      class Stores {
        @Bean @Primary general() { return new Keyv<string>({ store: general }); }
        @Bean dates() { return new Keyv({ store: own }); }
      }
      class Reader {
        loads = 0;
        @Cacheable("dates") async date(day: number) { return new Date(day + this.loads++); }
        @Cacheable("other") async other() { return [NaN]; }
        @CacheEvict("dates") async drop(_day: number) {}
      }
      const reader = (await createContext(Reader, { parent: await createContext(Stores) })).get(Reader);
      const time = async () => (await reader.date(10)).getTime();
      console.log(await time(), await time(), general.size, own.size, await reader.drop(10).then(time));
      console.log(await reader.other(), await reader.other(), general.size);`,
  });
  assert.is(built.report, "");
  assert.is(await built.bundleStdout(), "10 10 0 3 11\n[ NaN ] [ NaN ] 3\n");
});

test("what a Keyv cannot do is refused by the build", () => {
  const { diagnostics, report } = build({
    "main.ts": `
      import Keyv from "keyv";
      import { Bean, createContext } from "hairspring";
      import { Cacheable } from "hairspring/cache";
      class Stores { @Bean one() { return new Keyv(); } @Bean two() { return new Keyv(); } }
      class Wrong {
        @Cacheable("one") async handler() { return { run: () => 1 }; }
        @Cacheable("two") now() { return 1; }
        @Cacheable("three") async undecided() { return 1; }
      }
      await createContext([Stores, Wrong]);`,
  });
  assert.equal(
    diagnostics.map(({ name }) => name),
    ["uncacheable-result", "async-in-sync", "ambiguous-bean"],
    report,
  );
});

test.run();
