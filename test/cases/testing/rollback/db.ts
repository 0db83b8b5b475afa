import Database from "libsql";
import { Bean, Configuration, Primary, type Qualified } from "hairspring";
import { DataSourceTransactionManager, SqlTemplate, type DataSource } from "hairspring/sql";
import { sqlite } from "hairspring/sql/sqlite";

async function withTable(source: DataSource) {
  const sql = new SqlTemplate(source);
  await sql.execute("create table if not exists notes (text text)");
  return sql;
}

@Configuration
export class Db {
  @Bean @Primary main() {
    return sqlite(() => new Database("main.db"));
  }
  @Bean audit() {
    return sqlite(() => new Database("audit.db"));
  }
  @Bean @Primary mainManager(source: DataSource) {
    return new DataSourceTransactionManager(source);
  }
  @Bean auditManager(source: Qualified<DataSource, "audit">) {
    return new DataSourceTransactionManager(source);
  }
  @Bean @Primary sql(source: DataSource) {
    return withTable(source);
  }
  @Bean auditSql(source: Qualified<DataSource, "audit">) {
    return withTable(source);
  }
}

export async function add(sql: SqlTemplate, text: string) {
  await sql.update("insert into notes values (?)", [text]);
  return (await sql.query("select text from notes order by text", [], (row) => row.text)).join();
}
