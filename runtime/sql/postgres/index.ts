import type { DataSource } from "../data-source.js";
import { sourceOf } from "./source.js";

export { transactionAwarePool } from "./aware-pool.js";
export { transactionAwarePrisma } from "./prisma.js";

/** PostgreSQL, through a `pg` pool, which stays the caller's to end. One pool always gives the same `DataSource`. */
export function postgres(pool: object): DataSource {
  return sourceOf(pool);
}
