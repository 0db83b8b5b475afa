import fs from "node:fs";
import type { HairspringError, Qualified } from "hairspring";
import type { SqlTemplate } from "hairspring/sql";
import { sharedContext, withContext } from "hairspring/test";
import { add, Db } from "./db.js";

for (const file of ["main.db", "audit.db"]) fs.rmSync(file, { force: true });

console.log(await withContext(Db, { rollback: true }, (sql: SqlTemplate) => add(sql, "a")));
await withContext(Db, { rollback: true }, async (sql: SqlTemplate) => {
  throw new Error(await add(sql, "b"));
}).catch((error: Error) => console.log(error.message));
for (const rollback of [true, false])
  console.log(await withContext(Db, { rollback }, (sql: SqlTemplate) => add(sql, "c")));

const app = sharedContext(Db, { rollback: true });
console.log(await withContext(app, (sql: SqlTemplate) => add(sql, "d")));
console.log(await withContext(app, { rollback: false }, (sql: SqlTemplate) => add(sql, "e")));
console.log(await withContext(app, (sql: SqlTemplate) => add(sql, "f")));
for (const text of ["g", "h"]) {
  console.log(
    await withContext(app, { manager: "auditManager" }, (sql: Qualified<SqlTemplate, "auditSql">) => add(sql, text)),
  );
}
await app.close();

const hidden = (): { properties: Record<string, string> } => Object.assign({ properties: {} }, { rollback: true });
await withContext(Db, hidden(), (sql: SqlTemplate) => add(sql, "i")).catch((error: HairspringError) =>
  console.log(error.code),
);
