import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import pg from "pg";
import { DataSourceTransactionManager, SqlTemplate } from "hairspring/sql";
import { postgres, transactionAwarePool } from "hairspring/sql/postgres";
import { endingTests, lateWorkTests, nestedTests } from "./suites/common.js";
import { postgresServer } from "./suites/postgres-server.js";
import { code, gate, NESTED, sleep, testsOn } from "./suites/rig.js";
import { serverTests } from "./suites/servers.js";
import { statusTests } from "./suites/status.js";
import { templateTests } from "./suites/template.js";
import { treeTests } from "./suites/trees.js";
import { unawaitedTests } from "./suites/unawaited.js";
import { boundCallbackTests, guardTests, sharedPoolTests } from "./suites/ways-out.js";

const server = await postgresServer();
const { test, all } = testsOn("PostgreSQL", server);
all.after(() => server.stop());

treeTests(test, 745);
for (const tests of [nestedTests, lateWorkTests, endingTests, templateTests, serverTests]) tests(test, server);
for (const tests of [unawaitedTests, boundCallbackTests, guardTests, sharedPoolTests, statusTests]) tests(test);

test("a swallowed error aborts the transaction, and the call says so", async ({
  tx,
  insert,
  rows,
  watch,
  outcomes,
}) => {
  const swallow = () => insert("a").then(() => insert("a").catch(() => {}));
  for (const rest of [async () => {}, () => insert("b"), () => tx.run(NESTED, assert.fail)]) {
    const call = tx.run(async () => (watch(), await swallow(), await rest()));
    await assert.rejects(
      call,
      (error: any) => error.code === "unexpected-rollback" && error.cause.code === "duplicate-key",
    );
  }
  assert.deepEqual([await rows(), outcomes], [[], ["rolledBack", "rolledBack", "rolledBack"]]);
  await tx.run(async () => {
    await assert.rejects(tx.run(NESTED, swallow), code("unexpected-rollback"));
    await insert("c");
  });
  assert.deepEqual(await rows(), ["c"]);
});

test("a deferred constraint fails the COMMIT", async ({ tx, sql, watch, outcomes }) => {
  await sql.execute("create table child (parent varchar(40) references t deferrable initially deferred)");
  await assert.rejects(
    tx.run(async () => (watch(), sql.update("insert into child values ('none')"))),
    code("constraint-violation"),
  );
  assert.deepEqual([await sql.query("select * from child"), outcomes], [[], ["rolledBack"]]);
  await sql.execute("drop table child");
});

test("a backend that is ended during COMMIT gives an unknown outcome", async ({ tx, sql, watch, outcomes }) => {
  await sql.execute(`create table fatal (a int);
    create function die() returns trigger language plpgsql as $body$
      begin perform pg_terminate_backend(pg_backend_pid()); perform pg_sleep(5); return null; end $body$;
    create constraint trigger die after insert on fatal initially deferred for each row execute function die()`);
  await assert.rejects(
    tx.run(async () => (watch(), sql.update("insert into fatal values (1)"))),
    code("transaction-outcome-unknown"),
  );
  assert.deepEqual(outcomes, ["unknown"]);
});

test("retries repeat a serialization failure", async ({ tx, insert, rows }) => {
  const gates = [gate(), gate()];
  const count = (index: number) =>
    tx.run({ isolation: "SERIALIZABLE", retries: 5 }, async () => {
      const seen = (await rows()).length;
      gates[index].open();
      await gates[1 - index].opened;
      await insert(`${seen} seen by ${index}`);
    });
  await Promise.all([count(0), count(1)]);
  assert.deepEqual(
    (await rows()).map((row) => row[0]),
    ["0", "1"],
  );
});

test("dollar quotes, escape strings, nested comments and ?? are read as PostgreSQL reads them", async ({ sql }) => {
  const text = String.raw`select $$?$$ a, $x$ $$ ? ; $x$ b, E'\'?' c, '\' d, /* /* ? */ ? */ '{"k":1}'::jsonb ?? ? e, 1 f$x$ limit?`;
  assert.deepEqual(await sql.queryOne(text, ["k", 1]), { a: "?", b: " $$ ? ; ", c: "'?", d: "\\", e: true, f$x$: 1 });
});

test("a transaction takes no more round trips than one written by hand", async ({ tx, insert }) => {
  const requests: string[] = [];
  await insert("warm");
  server.proxy.decide = (request) => void requests.push(/BEGIN[A-Z ]*|insert|COMMIT/.exec(request)?.[0] ?? request);
  await tx.run({ isolation: "SERIALIZABLE", timeoutSeconds: 30 }, () => tx.run(() => insert("a")));
  server.proxy.decide = () => undefined;
  assert.deepEqual(requests, ["BEGIN ISOLATION LEVEL SERIALIZABLE", "insert", "COMMIT"]);
});

test("a connection that dies as it is lent fails its call, and not the process", async () => {
  // The server's last words can come in one packet with its answer to the login.
  class Dying extends pg.Client {
    connect(done: any): any {
      super.connect((error: unknown) => {
        done(error);
        const fatal = Object.assign(new Error("terminating connection"), { severity: "FATAL", code: "57P01" });
        (this as any).connection.emit("errorMessage", fatal);
      });
    }
  }
  const pool = new pg.Pool({ connectionString: server.url, Client: Dying as any });
  await assert.rejects(new SqlTemplate(postgres(pool)).query("select 1"), code("connection-lost"));
  await assert.rejects(new DataSourceTransactionManager(postgres(pool)).run(assert.fail), code("connection-lost"));
  assert.equal(pool.totalCount, 0);
  await pool.end();
});

test("a client that has run a routine moves into a transaction, unless the routine leaves state", async (rig) => {
  const { tx, sql, rows } = rig;
  await sql.execute(`
    create function touch() returns void language plpgsql as $$ begin update t set v = v; end $$;
    create function "Enter"(k text) returns text language sql as $$ select set_config('app.' || k, 'b', false) $$;
    create function indirect() returns void language plpgsql as $$ begin perform touch(), "Enter"('a'); end $$;
    create function switch() returns void language plpgsql as $$ begin update t set v = v; set search_path = a; end $$`);
  const aware = transactionAwarePool(server.latestPool());
  async function moveAfter(first: string, label: string) {
    const client = await aware.connect();
    assert.ok(client instanceof EventEmitter);
    await client.query(first);
    await tx.run(() => client.query("insert into t values ($1)", [label])).finally(() => client.release(true));
  }
  const harmless = ["select gen_random_uuid(), extract(epoch from now())", "select touch()", "do $$ begin end $$"];
  for (const [index, first] of harmless.entries()) await moveAfter(first, String(index));
  for (const first of [
    "select indirect()",
    "select * from public.switch()",
    "do $$ begin perform indirect(); end $$",
    "do $$ begin create temp table made (a int); end $$",
  ]) {
    await assert.rejects(moveAfter(first, "x"), code("illegal-transaction-state"), first);
  }
  assert.deepEqual(await rows(), ["0", "1", "2"]);
});

test("a pool's own timeouts are understood", async ({ rows }) => {
  const pool = new pg.Pool({ connectionString: server.url, max: 1, query_timeout: 300, connectionTimeoutMillis: 1000 });
  const [sql, tx] = [new SqlTemplate(postgres(pool)), new DataSourceTransactionManager(postgres(pool))];
  const call = tx.run(() => sql.update("insert into t select 'a' from pg_sleep(0.4)").catch(() => sleep(200)));
  await assert.rejects(call, code("unexpected-rollback"));
  await assert.rejects(
    tx.run(() => tx.run({ propagation: "REQUIRES_NEW" }, assert.fail)),
    code("pool-exhausted"),
  );
  await pool.end();
  assert.deepEqual(await rows(), []);
  assert.throws(() => postgres(new pg.Client()), code("invalid-data-source"));
});

all.run();
