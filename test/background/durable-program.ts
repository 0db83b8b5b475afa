// One program that goes through all that durable events promise. integration/cluster runs it on the newer pg-boss.
import fs from "node:fs";
import path from "node:path";
import * as assert from "uvu/assert";
import { build, type Built } from "../support/build.js";
import { startPostgres } from "../support/postgres.js";

const fixture = (name: string) => fs.readFileSync(path.join(import.meta.dirname, "fixtures", name), "utf8");

/** `run` gives what the program printed. */
export async function checkDurableEvents(run: (built: Built, env: Record<string, string>) => Promise<string>) {
  const built = build({ "main.ts": fixture("durable.ts.txt") });
  assert.is(built.report, "");
  const server = await startPostgres();
  try {
    const stdout = await run(built, { DATABASE_URL: server.url, FIXTURE: fixture("event-1.json") });
    assert.fixture(stdout, fixture("durable.stdout"));
  } finally {
    await server.stop();
  }
}
