import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { drizzle } from "drizzle-orm/node-postgres";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import knex from "knex";
import { Kysely, PostgresDialect, sql as raw } from "kysely";
import pg from "pg";
import copy from "pg-copy-streams";
import Cursor from "pg-cursor";
import postgresJs from "postgres";
import { DataSource } from "typeorm";
import * as adapters from "hairspring/sql/orm";
import { postgres, transactionAwarePool, transactionAwarePrisma } from "hairspring/sql/postgres";
import { postgresServer } from "../../test/transactions/suites/postgres-server.js";
import { code, gate, NESTED, REQUIRES_NEW, sleep, testsOn } from "../../test/transactions/suites/rig.js";
import { onPostgres, openPrisma } from "./clients.js";
import { pgBouncer } from "./pgbouncer.js";
import { fail, isBoom, ormTests } from "./suite.js";
import { typeOrmTests } from "./typeorm-suite.js";

// This folder's own copy of pg, which is the one that the ORMs load.
const server = await postgresServer(pg.Pool);
const { test, all } = testsOn("ORMs on PostgreSQL", server);
all.after(() => server.stop());

const awarePool = () => transactionAwarePool(server.latestPool());
const ILLEGAL = code("illegal-transaction-state");

ormTests(test, onPostgres, { dialect: "postgres", base: server.latestPool, proxy: server.proxy });
typeOrmTests(test, server.latestPool);

test("Prisma: batches of one tick stay with their own callers", async ({ tx, rows }) => {
  const prisma = transactionAwarePrisma(openPrisma(server.latestPool())).$extends({});
  const batch = (v: string) => prisma.$transaction([prisma.row.create({ data: { v } })]);
  const [inside, go] = [gate(), gate()];
  await prisma.$connect();
  const failing = tx.run(
    () => (
      inside.open(),
      go.opened
        .then(() => batch("x"))
        .then(() => sleep(50))
        .then(fail)
    ),
  );
  await inside.opened;
  const alone = go.opened.then(() => batch("a"));
  go.open();
  await Promise.all([assert.rejects(failing, isBoom), alone]);
  assert.deepEqual(await rows(), ["a"]);
  assert.throws(() => transactionAwarePrisma({}), code("invalid-data-source"));
});

test("Prisma: an extended client has the adapter too, and a handle still nests", async ({ tx, insert, rows }) => {
  const prisma = openPrisma(server.latestPool(), tx).$extends({});
  await assert.rejects(
    prisma.$transaction(() => insert("x").then(fail)),
    isBoom,
  );
  await prisma.$transaction(async (outer: any) => {
    await outer.row.create({ data: { v: "a" } });
    await assert.rejects(
      outer.$transaction((inner: any) => inner.row.create({ data: { v: "y" } }).then(fail)),
      isBoom,
    );
  });
  assert.deepEqual(await rows(), ["a"]);
});

for (const adapted of [false, true]) {
  test(`a local setting ends with the ORM's transaction${adapted ? ", adapted" : ""}`, async ({ tx, sql }) => {
    await sql.execute(`create or replace function enter(text) returns text language sql
      as $$ select set_config('app.tenant', $1, true) $$;
      do $$ begin create role clerk; exception when duplicate_object then end $$`);
    const plain = new Kysely({ dialect: new PostgresDialect({ pool: awarePool() }) });
    const db = adapted ? adapters.transactionAwareKysely(plain, tx) : plain;
    const show = raw`select coalesce(current_setting('app.tenant', true), '') as tenant, current_user::text as who,
      current_setting('search_path') as path, current_setting('timezone') as zone`;
    const settings = async (on: Kysely<any>) => (await show.execute(on)).rows[0];
    for (const change of [
      raw`set local app.tenant = 'b'`,
      raw`/* both */ SET LOCAL "app"."tenant" TO 'b'; set local role clerk`,
      raw`set local session authorization clerk`,
      raw`set local time zone 'Asia/Tokyo'`,
      raw`set local schema 'b'`,
      raw`select set_config(${"app.tenant"}, ${"b"}, ${true}), pg_catalog.set_config('role', 'clerk', true)`,
      raw`select set_config(key, value, true) from json_each_text('{"app.tenant": "b"}')`,
      raw`select enter(${"b"})`,
      raw`do $$ begin perform set_config('app.tenant', 'b', true); end $$`,
    ]) {
      for (const outer of ["", "a"]) {
        await tx.run(async () => {
          if (outer) await sql.query("select set_config('app.tenant', ?, true)", [outer]);
          const before = await settings(db);
          await db.transaction().execute(async (own) => {
            await change.execute(own);
            assert.notDeepEqual(await settings(own), before);
          });
          assert.deepEqual(await settings(db), before);
        });
      }
    }
  });
}

test("a client with session state is never swapped for another", async ({ tx, sql, rows }) => {
  await sql.execute(
    "create or replace function choose() returns text language sql as $$ select set_config('app.a', 'b', false) $$",
  );
  for (const state of [
    "set search_path = tenant",
    "select set_config('app.a', 'b', false)",
    "select choose()",
    "create temp table t (v text)",
    "select pg_advisory_lock(1)",
  ]) {
    const client = await awarePool().connect();
    await client.query(state);
    await assert.rejects(
      tx.run(() => client.query("insert into t values ('x')")),
      ILLEGAL,
    );
    client.release(true);
  }
  await tx.run(async () => {
    const client = await awarePool().connect();
    await client.query("set application_name = 'pinned'");
    await client.query("insert into t values ('a')");
    await assert.rejects(
      tx.run(REQUIRES_NEW, () => client.query("insert into t values ('y')")),
      ILLEGAL,
    );
    client.release(true);
  });
  const outliving = await awarePool().connect();
  await tx.run(() => outliving.query("set application_name = 'pinned'"));
  await assert.rejects(outliving.query("select 1"), ILLEGAL);
  outliving.release();
  const client = await awarePool().connect();
  await client.query("select now(), version()");
  await tx.run(() => client.query("insert into t values ('b')"));
  assert.equal((await client.query("show application_name")).rows[0].application_name, "");
  client.release();
  assert.deepEqual(await rows(), ["a", "b"]);
});

test("the pool and its clients answer as pg's do, in a transaction and outside", async ({ tx }) => {
  class Query {
    values = [1];
    get text() {
      return "select $1::int as n";
    }
  }
  async function observe(pool: pg.Pool) {
    const client: any = await pool.connect();
    const notices: string[] = [];
    client.once("notice", (notice: any) => notices.push(notice.message));
    await client.query("do $$ begin raise notice 'one'; raise notice 'two'; end $$");
    const submitted = client.query(new pg.Query("select 5 as n"));
    const seen = [
      await new Promise((resolve) => submitted.on("end", (result: any) => resolve(result.rows))),
      (await client.query(new Query())).rows,
      (await pool.query(new Query(), [2])).rows,
      (await client.query({ name: "named", text: "select $1::int", rowMode: "array" }, [3])).rows,
      await new Promise((resolve) => client.query("select 4 as n", (_: unknown, result: any) => resolve(result.rows))),
      [client.escapeIdentifier('a"b'), client.escapeLiteral("it's"), client.getTypeParser(23)("7")],
      [client.host, client.user, client.database, typeof client.processID, notices, pool.options.max],
    ];
    client.release();
    return seen;
  }
  const expected = await observe(server.latestPool());
  assert.deepEqual(await observe(awarePool()), expected);
  assert.deepEqual(await tx.run(() => observe(awarePool())), expected);
});

test(
  "cursors and COPY take part in a transaction",
  async ({ tx, sql, insert, rows }) => {
    const withClient = <R>(work: (client: pg.PoolClient) => Promise<R>) =>
      tx.run(async () => {
        const client = await awarePool().connect();
        return work(client).finally(() => client.release());
      });
    const load = (client: pg.PoolClient, lines: string) =>
      pipeline(Readable.from([lines]), client.query(copy.from("copy t from stdin")));
    await assert.rejects(
      withClient((client) => load(client, "x\n").then(fail)),
      isBoom,
    );
    await assert.rejects(
      withClient((client) => load(client, "x\nx\n")),
      code("23505"),
    );
    await withClient((client) => load(client, "a\nb\n"));
    assert.equal(await withClient((client) => text(client.query(copy.to("copy t to stdout")))), "a\nb\n");
    await withClient(async (client) => {
      await sql.execute("create table u as select generate_series(1, 5) as n");
      const cursors = [1, 3].map((from) => client.query(new Cursor("select n from u where n >= $1", [from])));
      const read = async (index: number, count: number) => (await cursors[index].read(count)).map((row) => row.n);
      assert.deepEqual([await read(0, 2), await insert("c"), await read(1, 1)], [[1, 2], 1, [3]]);
      assert.deepEqual([await tx.run(NESTED, () => read(0, 9)), await read(0, 1)], [[3, 4, 5], []]);
      await Promise.all(cursors.map((cursor) => cursor.close()));
      // An open portal would refuse this.
      await sql.execute("drop table u");
      assert.deepEqual(await client.query(new Cursor("insert into t values ('d')")).read(1), []);
    });
    for (const [query, state] of [
      ["selec", "42601"],
      ["select 1 / (2 - n) from generate_series(1, 3) n", "22012"],
    ]) {
      await assert.rejects(
        withClient((client) => {
          const cursor = client.query(new Cursor(query));
          return cursor.read(5).finally(() => cursor.close());
        }),
        code(state),
      );
    }
    const late = await withClient(async (client) => {
      const cursor = client.query(new Cursor("select v from t"));
      return (await cursor.read(1), cursor);
    });
    await assert.rejects(late.read(1), code("transaction-finished"));
    assert.deepEqual(await rows(), ["a", "b", "c", "d"]);
  },
  { size: 1, guard: true },
);

test("the pool refuses what it cannot do safely", async ({ tx, source, rows }) => {
  const pool = awarePool();
  assert.equal(postgres(pool), source);
  assert.throws(() => new pg.Pool(pool).connect(), code("invalid-data-source"));
  await assert.rejects(pool.query("begin"), ILLEGAL);
  const client = await pool.connect();
  const cursor = client.query(new Cursor("select 1 as a"));
  assert.deepEqual(await cursor.read(5), [{ a: 1 }]);
  await tx.run(async () => {
    await assert.rejects(client.query(new Cursor("commit")).read(1), ILLEGAL);
    for (const text of ["commit", "begin", "select 1; commit"]) await assert.rejects(pool.query(text), ILLEGAL);
  });
  await client.query("begin; insert into t values ('x')");
  client.release();
  const unawaited = tx.run(async () => void (await (await pool.connect()).query("begin")));
  await assert.rejects(unawaited, code("unexpected-rollback"));
  assert.deepEqual(await rows(), []);
});

test("a client that would run outside the transactions is refused", async ({ tx }) => {
  const pool = server.latestPool();
  const [other, rawKnex] = [postgresJs(server.url), knex({ client: "pg", connectionPool: pool } as any)];
  const refused = (message: RegExp) => ({ code: "invalid-data-source", message });
  for (const wrap of [postgres, transactionAwarePool]) {
    assert.throws(() => wrap(other), refused(/postgres\.js is not supported/));
    assert.throws(() => wrap(rawKnex), refused(/connectionPool/));
  }
  const outside = refused(/would run outside/);
  assert.throws(() => adapters.transactionAwareDrizzle(drizzlePostgresJs(other), tx), outside);
  assert.throws(() => adapters.transactionAwareDrizzle(drizzle(pool), tx), outside);
  assert.throws(() => adapters.transactionAwareKnex(rawKnex, tx), outside);
  const kysely = adapters.transactionAwareKysely(new Kysely({ dialect: new PostgresDialect({ pool }) }), tx);
  await assert.rejects(kysely.transaction().execute(assert.fail), outside);
  const typeOrm = await new DataSource({ type: "postgres", url: server.url }).initialize();
  assert.throws(() => adapters.transactionAwareTypeOrm(typeOrm, tx), outside);
  for (const adapter of Object.values(adapters)) assert.throws(() => adapter({}, tx), refused(/Expected a/));
  await Promise.all([typeOrm.destroy(), other.end()]);
});

if (pgBouncer) await import("./pgbouncer-suite.js");
else console.log("SKIPPED: the tests behind PgBouncer, because it is not installed.");
all.run();
