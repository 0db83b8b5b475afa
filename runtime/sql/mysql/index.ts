import type { DataSource } from "../data-source.js";
import { sourceOf } from "./source.js";

export { transactionAwarePool } from "./aware-pool.js";

/** MySQL or MariaDB, through a `mysql2` pool, which stays the caller's to end. One pool always gives the same `DataSource`. */
export function mysql(pool: object): DataSource {
  return sourceOf(pool);
}
