import { Bean, ComponentScan, Configuration } from "hairspring";
import { DataSourceTransactionManager, SqlTemplate, type DataSource } from "hairspring/sql";
import type { TransactionManager } from "hairspring/tx";

/** Everything in this folder. Whoever imports it supplies the `DataSource`. */
@Configuration
@ComponentScan
export class ShopConfig {
  @Bean sql(dataSource: DataSource): SqlTemplate {
    return new SqlTemplate(dataSource);
  }

  @Bean transactionManager(dataSource: DataSource): TransactionManager {
    return new DataSourceTransactionManager(dataSource);
  }
}
