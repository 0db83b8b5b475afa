import assert from "node:assert/strict";
import { rowMapper } from "hairspring/sql";
import { code, sleep, unhandled, type Target, type Test } from "./rig.js";

export function templateTests(test: Test, { serial, lacksReturning }: Target) {
  test("counts, generated keys and mapped rows", async ({ sql, tx }) => {
    await sql.execute(`
      -- a script; with 'remarks'?
      create table people (id ${serial}, first_name varchar(40), year_of_birth int);;
      insert into people (first_name) values ('semi;colon') /* ; */`);
    assert.equal(await sql.insert("insert into people (first_name) values (?); -- done", ["Ada"]), 2);
    assert.equal(await tx.run(() => sql.insert("insert into people (first_name) values (?)", ["名"], "id")), 3);
    assert.equal(await sql.update("update people set year_of_birth = ? where id > ?", [1815, 1]), 2);
    assert.equal(await sql.update("update people set year_of_birth = 1815 where id > 1"), 2);
    assert.equal(await sql.update("create table counted (a int)"), 0);
    assert.equal(await sql.update("select * from people"), 0);
    assert.deepEqual(await sql.query("delete from people where id = ?", [1]), []);
    class Person {
      id = 0;
      firstName = "";
      yearOfBirth = 0;
      describe() {
        return `${this.id} ${this.firstName} ${this.yearOfBirth}`;
      }
    }
    const people = await sql.query("select * from people order by id", [], rowMapper(Person));
    assert.deepEqual(
      people.map((person) => person.describe()),
      ["2 Ada 1815", "3 名 1815"],
    );
    assert.deepEqual(await sql.query("select id from people order by id", [], (row, index) => [row.id, index]), [
      [2, 0],
      [3, 1],
    ]);
    assert.deepEqual(await sql.queryOne("select first_name from people where id = ?", [2]), { first_name: "Ada" });
    await assert.rejects(sql.queryOne("select * from people"), code("incorrect-result-size"));
    await assert.rejects(sql.queryOne("select * from people where id = 9"), code("incorrect-result-size"));
    await assert.rejects(sql.insert("insert into people (first_name) select v from t"), code("incorrect-result-size"));
  });

  test("an insert's own RETURNING gives the key", async ({ sql }) => {
    await sql.execute(`create table notes (id ${serial}, body varchar(40))`);
    assert.equal(await sql.insert("insert into notes (body) values ('returning')"), 1);
    const returning = sql.insert("insert into notes (body) values (?) returning body, id", ["b"]);
    if (lacksReturning) return assert.rejects(returning, code("sql-error"));
    assert.equal(await returning, 2);
    assert.equal(await sql.insert("insert into notes (body) values (?) RETURNING body", ["c"]), "c");
    assert.equal(await sql.update("insert into notes (body) values (?), (?) returning id", ["d", "e"]), 2);
    assert.equal(await sql.update("delete from notes where id > 1 returning id"), 4);
  });

  test("a ? in a string, a name or a comment is no placeholder, and values stay values", async ({ sql, source }) => {
    const name = source.dialect === "mysql" ? "`a?`" : '"a?"';
    const value = "'; drop table t; -- \\' ? $1";
    const row = await sql.queryOne(`select 'it''s ?' as ${name}, /* ? */ ? as b -- ?\n where 1=?`, [value, 1]);
    assert.deepEqual(row, { "a?": "it's ?", b: value });
  });

  test("bad statements and values are refused before they reach the database", async ({ sql, rows }) => {
    const insert = "insert into t values (?)";
    for (const attempt of [
      () => sql.update(insert),
      () => sql.update(insert, ["a", "b"]),
      () => sql.update(insert, [undefined]),
      () => sql.update(insert, [NaN]),
      () => sql.update(insert, [new Date(NaN)]),
      () => sql.batch(insert, [["a"], [NaN]]),
      () => sql.query("select 1 where 1 = any(?)", [[1, NaN]]),
      ...[["a", undefined], [["a"]], new Set([NaN])].map(
        (list) => () => sql.update("delete from t where v not in (?)", [list]),
      ),
      () => sql.update("delete from t where v not in (?, 'b')", [["a"]]),
      () => sql.update("delete from t where v not in ((?))", [["a"]]),
      () => sql.update(insert, "a" as never),
      () => sql.update("insert into t values ('a'); insert into t values ('b')"),
      () => sql.update("insert into t values (?1)", ["a"]),
      () => sql.query("-- nothing"),
      () => sql.query(undefined as never),
      () => sql.batch(insert, [["a"], []]),
    ]) {
      await assert.rejects(attempt, code("invalid-statement"));
    }
    await sql.execute(" -- nothing\n");
    assert.deepEqual(await rows(), []);
  });

  test("a list that stands alone in `in (?)` is expanded", async ({ sql, rows, source }) => {
    await sql.execute(`insert into t values ('a'), ('b'), ('c'), ('d,"''{');
      create table listed (n int); insert into listed values (1), (2), (null)`);
    const labels = (where: string, ...params: unknown[]) =>
      sql.query(`select v from t where ${where} order by v`, params, (row) => row.v[0]).then((found) => found.join(""));
    const count = async (where: string, ...params: unknown[]) =>
      (await sql.query(`select n from listed where ${where}`, params)).length;
    assert.equal(await labels("v <> ? and v IN /* ? */ ( ? ) and v <> ?", "a", ["a", "b", "c"], "c"), "b");
    assert.equal(await labels("v not in (?)", new Map([["a", 1]]).keys()), "bcd");
    assert.equal(await labels("v in(?) or'in (?)'=v or v in (?)", [`d,"'{`], new Set(["a"])), "ad");
    assert.deepEqual([await labels("v in (?)", []), await labels("(v)not in (?)", [])], ["", "abcd"]);
    assert.deepEqual([await labels("v in (?)", "a"), await labels("not v in (?)", ["a"])], ["a", "bcd"]);
    assert.deepEqual([await count("n in (?)", []), await count("n not in (?)", [])], [0, 3]);
    assert.deepEqual([await count("n + 1 in (?)", [2, 3n]), await count("n not in (?)", [1, null])], [2, 0]);
    assert.equal(
      await count(
        "n in (?)",
        Array.from({ length: 5000 }, (_, index) => index + 2),
      ),
      1,
    );
    if (source.dialect === "postgres") {
      assert.equal(await labels("v <> all(?)", new Set(["a", "b"])), "cd");
      assert.equal(await labels("v = any(?) and true = v in (?)", ["a", "b"], ["b", "c"]), "b");
      assert.equal(
        await labels("v in (select unnest(?::text[])) and array[v::text] in (?::text[], '{b}')", ["a"], ["a"]),
        "a",
      );
    }
    assert.equal(await sql.update("delete from t where v not in (?)", [["a", "b", "c"]]), 1);
    assert.equal(await sql.batch("delete from t where v in (?)", [[["a", "b"]], [[]]]), 2);
    assert.deepEqual(await rows(), ["c"]);
  });

  test("a call that is refused, and not awaited, keeps the rest from committing", async ({ sql, tx, insert, rows }) => {
    for (const refused of [
      () => sql.update("insert into t values (?)", [NaN]),
      () => sql.queryOne("select * from t where 1 = 0"),
    ]) {
      const call = tx.run(async () => {
        await insert("x");
        void refused();
        while (unhandled.length === 0) await sleep(5);
      });
      await assert.rejects(call, code("unexpected-rollback"));
      unhandled.length = 0;
    }
    assert.deepEqual(await rows(), []);
  });

  test("a batch is all or nothing", async ({ sql, rows, tx }) => {
    const insert = "insert into t values (?)";
    assert.equal(await sql.batch(insert, []), 0);
    assert.equal(await sql.batch(insert, [["a"], ["b"]]), 2);
    await assert.rejects(sql.batch(insert, [["c"], ["a"]]), code("duplicate-key"));
    assert.equal(await tx.run(() => sql.batch(insert, [["d"]])), 1);
    assert.deepEqual(await rows(), ["a", "b", "d"]);
  });

  test("errors have one code on every database, and keep the driver's", async ({ sql, insert }) => {
    await sql.execute("create table checked (a int not null check (a > 0), b int unique)");
    await insert("a");
    await sql.update("insert into checked values (1, 1)");
    const hasCause = (expected: string) => (error: any) => (
      assert.equal(error.code, expected),
      error.cause instanceof Error
    );
    await assert.rejects(insert("a"), hasCause("duplicate-key"));
    await assert.rejects(sql.update("insert into checked values (1, 1)"), hasCause("duplicate-key"));
    await assert.rejects(sql.update("insert into checked values (?, 2)", [null]), hasCause("constraint-violation"));
    await assert.rejects(sql.update("insert into checked values (?, 2)", [-1]), hasCause("constraint-violation"));
    await assert.rejects(sql.query("select 'unclosed"), hasCause("sql-error"));
  });
}
