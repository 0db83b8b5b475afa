export { transactionAwareDrizzle, transactionAwareKnex, transactionAwareKysely } from "./query-builders.js";
export { transactionAwareTypeOrm } from "./typeorm.js";
