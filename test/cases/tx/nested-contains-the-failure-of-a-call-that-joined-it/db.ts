import Database from "libsql";
import { Bean, Configuration } from "hairspring";
import { DataSourceTransactionManager, SqlTemplate, type DataSource } from "hairspring/sql";
import { sqlite } from "hairspring/sql/sqlite";
@Configuration
export class Db {
  @Bean dataSource() {
    return sqlite(() => new Database("test.db"));
  }
  @Bean transactionManager(source: DataSource) {
    return new DataSourceTransactionManager(source);
  }
  @Bean async sql(source: DataSource) {
    const sql = new SqlTemplate(source);
    await sql.execute("create table t (v text)");
    return sql;
  }
}
export const rows = async (sql: SqlTemplate) =>
  "[" + (await sql.query("select v from t order by v", [], (r) => r.v)).join() + "]";
