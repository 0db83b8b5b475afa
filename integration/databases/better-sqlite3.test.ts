import Database from "better-sqlite3";
import { testSqlite } from "../../test/transactions/suites/sqlite.js";

testSqlite("SQLite through better-sqlite3", (file) => new Database(file), { transfers: 10_000 });
