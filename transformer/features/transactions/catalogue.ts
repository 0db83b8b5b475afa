import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const transactions = {
  "bad-transaction": {
    number: 91301,
    severity: "error",
    meaning: "A transaction's definition has an unknown option or an impossible value, or two settings conflict.",
    remedy: "Correct the value, or remove it to take the default.",
  },
  "hidden-transactional": {
    number: 91302,
    severity: "warning",
    meaning: "A `@Bean` method's return type hides the `@Transactional` of a class that it may return.",
    remedy: "Declare the class itself as the return type: the bean still matches its interfaces and base classes.",
  },
  "skipped-transaction": {
    number: 91303,
    severity: "warning",
    meaning:
      "A call through `super`, or a field that wraps its function, runs without the transaction that is asked for.",
    remedy: "Call the method on `this`, or put the same `@Transactional` on the caller.",
  },
} satisfies Record<string, CatalogueEntry>;
