// Three processes publish, deliver and tick, while one after another is killed and started again.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../../test/support/build.js";
import { startPostgres } from "../../test/support/postgres.js";
import { startRedis } from "../cache/redis.js";
import { NEWER_NODE, writeBundle } from "./bundles.js";

const EVENTS = 5000;
const LEAST_KILLS = 10;
const GIVE_UP_MS = 600_000;

const built = build({ "main.ts": fs.readFileSync(path.join(import.meta.dirname, "fixtures/instance.ts.txt"), "utf8") });

function startCluster(node: string, file: string, env: Record<string, string>) {
  const said: Record<string, string[]> = { ready: [], published: [], handled: [], tick: [], loaded: [] };
  const failures: string[] = [];

  function startOne() {
    const child = spawn(node, [file], { env });
    const instance = { child, isReady: false, closed: once(child, "close") };
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr = (stderr + chunk).slice(-4000)));
    child.on("close", (_, signal) => signal === "SIGKILL" || failures.push(stderr));
    createInterface(child.stdout).on("line", (line) => {
      const [kind, value] = line.split(" ");
      said[kind].push(value);
      instance.isReady ||= kind === "ready";
    });
    return instance;
  }

  const instances = [startOne(), startOne(), startOne()];
  process.once("exit", () => instances.forEach(({ child }) => child.kill("SIGKILL")));
  const kill = ({ child, closed }) => (child.kill("SIGKILL"), closed);
  return {
    said,
    failures,
    /** Gives how many it killed. One that is still starting is spared, so that a slow machine gets on too. */
    async killOne() {
      const index = Math.floor(Math.random() * instances.length);
      if (!instances[index].isReady) return 0;
      await kill(instances[index]);
      instances[index] = startOne();
      return 1;
    },
    stop: () => Promise.all(instances.map(kill)),
  };
}

async function check(node: string, version: 10 | 12) {
  assert.is(built.report, "");
  const [database, redis] = [await startPostgres(), await startRedis()];
  const client = new pg.Client(database.url);
  await client.connect();
  const column = async (text: string) => (await client.query({ text, rowMode: "array" })).rows.map(([value]) => value);
  const count = async (from: string) => (await column(`SELECT count(*)::int FROM ${from}`))[0];
  await client.query(`
    CREATE TABLE orders (n int PRIMARY KEY, event text);
    CREATE INDEX ON orders (n) WHERE event IS NULL;
    CREATE TABLE receipts (event text, title text, cents bigint);
    INSERT INTO orders SELECT generate_series(1, ${EVENTS})`);
  const cluster = startCluster(node, writeBundle(built, version), { DATABASE_URL: database.url, REDIS_URL: redis.url });
  try {
    const { said, failures } = cluster;
    const giveUpAt = Date.now() + GIVE_UP_MS;
    const isDone = async () =>
      (await count("orders WHERE event IS NULL")) === 0 &&
      (await count("hairspring_events.job WHERE state <= 'active'")) === 0;
    let kills = 0;
    while (kills < LEAST_KILLS || !(await isDone())) {
      assert.equal(failures, []);
      assert.ok(Date.now() < giveUpAt, `Only ${await count("receipts")} events were handled in time.`);
      await sleep(500 + Math.random() * 1500);
      kills += await cluster.killOne();
    }
    await cluster.stop();

    const [committed, handled] = [new Set(await column("SELECT event FROM orders")), new Set(said.handled)];
    const rolledBack = said.published.filter((id) => !committed.has(id));
    const ticks = said.tick;
    console.log(
      `pg-boss ${version}: ${kills} kills, ${committed.size} committed, ${rolledBack.length} rolled back, ` +
        `${said.handled.length} deliveries, ${ticks.length} ticks, ${said.loaded.length} loads`,
    );
    assert.is(committed.size, EVENTS);
    assert.ok(rolledBack.length > 0 && ticks.length > 1, "there were rollbacks and ticks");
    assert.is([...committed].filter((id) => !handled.has(id)).length, 0, "every committed event was handled");
    assert.is([...handled].filter((id) => !committed.has(id)).length, 0, "no other event was");
    assert.is(new Set(ticks).size, ticks.length, "no tick ran twice");
    const isRight = "r.cents = o.n AND r.title = 'Book ' || o.n % 5";
    assert.is(await count(`receipts r JOIN orders o ON r.event = o.event AND ${isRight}`), EVENTS);
    assert.is(await count("receipts"), EVENTS, "what a listener writes in its transaction is written once");
    assert.ok(said.loaded.length < 5 * said.ready.length, "a process that starts again finds the titles in Redis");
  } finally {
    await cluster.stop();
    await client.end();
    await Promise.all([database.stop(), redis.stop()]);
  }
}

// One run takes about two minutes, so the newer pg-boss is tried only with PG_BOSS=12.
test("no committed event is lost, no other is handled, and no tick runs twice", () => {
  if (process.env.PG_BOSS !== "12") return check(process.execPath, 10);
  assert.ok(NEWER_NODE, "pg-boss 12 needs Node 22 or later, in OTHER_NODES.");
  return check(NEWER_NODE, 12);
});

test.run();
