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
    meaning: "The build cannot tell the class of a factory's product, and one that it may have is `@Transactional`.",
    remedy: "Make the instance with `new` where the build can follow it, or list the classes in the return type.",
  },
  "skipped-transaction": {
    number: 91303,
    severity: "warning",
    meaning: "A function of a `@Transactional` class is made or typed so that it cannot have the transaction.",
    remedy: "Move its body to an `async` method, and have the field call that.",
  },
  "lost-thenable": {
    number: 91320,
    severity: "warning",
    meaning:
      "A transactional method returns a thenable, such as a query builder, of which its caller gets only the result.",
    remedy:
      "Make it `async` if the query is to run here. Otherwise move it out of the transaction's reach, as by `private`.",
  },
} satisfies Record<string, CatalogueEntry>;
