import Database from "libsql";
import { testSqlite } from "./suites/sqlite.js";

// The other drivers need a compiler or a newer Node, so they run in integration/databases.
testSqlite("SQLite through libsql", (file) => new Database(file));
