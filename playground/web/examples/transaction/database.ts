import { Bean, Configuration } from "hairspring";
import {
  DataSourceTransactionManager,
  guarded,
  SqlTemplate,
  type DataSource,
} from "hairspring/sql";
import { fromSqlJs, sqlite } from "hairspring/sql/sqlite";
import type { TransactionManager } from "hairspring/tx";
import initSqlJs from "sql.js";

@Configuration
export class Database {
  @Bean
  async dataSource(): Promise<DataSource> {
    const SQL = await initSqlJs();
    const database = new SQL.Database();
    database.run(`
      CREATE TABLE account (name TEXT, balance INT CHECK (balance >= 0));
      INSERT INTO account VALUES ('Ada', 100), ('Grace', 20);
    `);
    return guarded(sqlite(() => fromSqlJs(database)));
  }

  @Bean
  sql(dataSource: DataSource) {
    return new SqlTemplate(dataSource);
  }

  @Bean
  transactions(dataSource: DataSource): TransactionManager {
    // A browser cannot follow `await`, so transactions take turns.
    return new DataSourceTransactionManager(dataSource, {
      sequential: true,
    });
  }
}
