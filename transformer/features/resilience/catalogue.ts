import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const resilience = {
  "skipped-method": {
    number: 91830,
    severity: "warning",
    meaning: "A class's `@Retryable` or `@ConcurrencyLimit` leaves out a method that only may return a promise.",
    remedy: "Make it an `async` method, or give it a type that is no promise.",
  },
} satisfies Record<string, CatalogueEntry>;
