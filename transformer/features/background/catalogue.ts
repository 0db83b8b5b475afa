import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const background = {
  "bad-schedule": {
    number: 91801,
    severity: "error",
    meaning: "A `@Scheduled` has a wrong value, options that conflict, or a method or bean that cannot be scheduled.",
    remedy: 'Correct it. A schedule is such as `{ cron: "0 30 9 * * MON-FRI" }` or `{ fixedDelayMs: 5000 }`.',
  },
  "bad-async": {
    number: 91802,
    severity: "error",
    meaning: "An `@Async` method has a result that no caller could get, or must be waited for by whatever calls it.",
    remedy: "Have it return nothing or a promise, or move the work to an `@Async` method of its own.",
  },
  "hidden-background-work": {
    number: 91803,
    severity: "warning",
    meaning: "The build cannot tell the class of a factory's product, and one that it may have has background work.",
    remedy: "Make the instance with `new` where the build can follow it, or list the classes in the return type.",
  },
  "bad-durable-listener": {
    number: 91810,
    severity: "error",
    meaning: "A `@DurableEventListener` has a wrong option or name, or is on a method that cannot take stored events.",
    remedy: "Put it on a singleton's method whose parameter is the event's class, with no other listener annotation.",
  },
  "unstorable-event": {
    number: 91811,
    severity: "error",
    meaning: "The event of a durable listener holds something that could not be read back from the database.",
    remedy: "Keep only data in the event, in fields with exact types: an id, say, in the place of a live object.",
  },
  "missing-pg-boss": {
    number: 91812,
    severity: "warning",
    meaning: "Durable events are used, and the package that keeps them is not installed, so the start will fail.",
    remedy: "Run `npm install pg-boss`, or on Node 20 `npm install pg-boss@10`.",
  },
} satisfies Record<string, CatalogueEntry>;
