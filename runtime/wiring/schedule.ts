// What generated code calls for `@Scheduled` and `@Async`.
export { asyncRunner } from "../schedule/async.js";
export { cron } from "../schedule/cron.js";
export { errorReporter } from "../schedule/errors.js";
export { databaseLock } from "../schedule/lock.js";
export { scheduler } from "../schedule/scheduler.js";
export { fixedDelay, fixedRate, oneRun } from "../schedule/timing.js";
