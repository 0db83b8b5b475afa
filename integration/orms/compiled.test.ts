import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import pg from "pg";
import { test } from "uvu";
import { build } from "../../test/support/build.js";
import { startPostgres } from "../../test/support/postgres.js";
import { listFiles, scratchFolder } from "../../test/support/scratch.js";

const here = (...names: string[]) => path.join(import.meta.dirname, ...names);

test("all five clients, injected once, take part in @Transactional methods", async () => {
  fs.symlinkSync(here("node_modules"), path.join(scratchFolder(), "../node_modules"), "junction");
  const generated = listFiles(here(".tmp/prisma")).map((name) => [
    `prisma/${name}`,
    fs.readFileSync(here(".tmp/prisma", name)),
  ]);
  const built = build({ "main.ts": fs.readFileSync(here("compiled/main.ts")), ...Object.fromEntries(generated) });
  assert.equal(built.report, "");

  const { url, stop } = await startPostgres();
  const client = new pg.Client({ connectionString: url });
  try {
    await client.connect();
    await client.query("create table t (v text primary key)");
    assert.equal(await built.stdout({ env: { DATABASE_URL: url } }), "declined\nfulfilled,rejected\n");
    const { rows } = await client.query(
      "select split_part(v, ' ', 1) as label, count(*)::int from t group by 1 order by 1",
    );
    assert.deepEqual(
      rows,
      ["joined-audit", "kept", "kept-audit", "undone-audit"].map((label) => ({ label, count: 6 })),
    );
  } finally {
    await client.end();
    await stop();
  }
});

test.run();
