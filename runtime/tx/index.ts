export * from "./annotations.js";
export type * from "./contracts.js";
export type { Isolation, Propagation, TransactionDefinition } from "./definition.js";
export type * from "./driver.js";
export { DriverTransactionManager } from "./manager.js";
export { currentTransaction } from "./status.js";
export { useStore, type StoreOperation } from "./use.js";
