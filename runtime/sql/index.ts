export type { DataSource } from "./data-source.js";
export type { SqlErrorCode } from "./errors.js";
export { guarded } from "./guard/index.js";
export { DataSourceTransactionManager } from "./manager.js";
export { rowMapper } from "./row-mapper.js";
export { SqlTemplate } from "./template.js";
