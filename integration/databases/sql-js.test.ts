import initSqlJs from "sql.js";
import { fromSqlJs } from "hairspring/sql/sqlite";
import { testSqlite } from "../../test/transactions/suites/sqlite.js";

const SQL = await initSqlJs();
testSqlite("SQLite through sql.js", () => fromSqlJs(new SQL.Database()), { files: false });
