import type { TransactionManager, TransactionManagerOptions } from "../tx/contracts.js";
import { DriverTransactionManager } from "../tx/manager.js";
import type { DataSource } from "./data-source.js";
import { Source } from "./source.js";

/** The transaction manager of a SQL database. Every `SqlTemplate` on the same `DataSource` takes part. */
export class DataSourceTransactionManager extends DriverTransactionManager implements TransactionManager {
  constructor(dataSource: DataSource, options?: TransactionManagerOptions) {
    super(Source.of(dataSource), options);
  }
}
