import { guarded, type DataSource } from "hairspring/sql";
import { sqlite } from "hairspring/sql/sqlite";
import Database from "libsql";

export function openSqlite(file = ":memory:"): DataSource & AsyncDisposable {
  return guarded(sqlite(() => new Database(file)));
}
