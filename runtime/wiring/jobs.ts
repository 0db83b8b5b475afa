// What generated code calls for `@DurableEventListener`.
export { deadLetters } from "../jobs/dead-letters.js";
export { deliveries } from "../jobs/delivery.js";
export { EventStore } from "../jobs/store.js";
