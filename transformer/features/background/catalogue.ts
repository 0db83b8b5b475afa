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
} satisfies Record<string, CatalogueEntry>;
