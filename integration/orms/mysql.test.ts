import assert from "node:assert/strict";
import mysql2 from "mysql2";
import { test } from "uvu";
import { mysql, transactionAwarePool } from "hairspring/sql/mysql";

if (process.env["MYSQL_URL"]) await import("./mysql-suite.js");
else console.log("SKIPPED: the ORMs on MySQL, because MYSQL_URL is not set.");

test("an aware pool has the interface and the data source of its pool", async () => {
  const pool = mysql2.createPool({});
  for (const given of [pool, pool.promise()]) {
    assert.equal(transactionAwarePool(given).constructor, given.constructor);
    assert.equal(mysql(transactionAwarePool(given)), mysql(pool));
  }
  await pool.promise().end();
});
test.run();
