// What generated code calls for retries and concurrency limits.
export { Limits } from "../resilience/limits.js";
export { Retries } from "../resilience/retries.js";
