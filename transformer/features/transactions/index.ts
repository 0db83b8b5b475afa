export { transactions } from "./plugin.js";
export { addTransactionRules, enableTransactions, type DeclaredDefinition } from "./resolve/declared.js";
export { managerPoint } from "./resolve/manager.js";
