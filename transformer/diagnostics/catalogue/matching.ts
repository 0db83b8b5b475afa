import type { CatalogueEntry } from "../entry.js";

export const matching = {
  "passed-over": {
    number: 91030,
    severity: "warning",
    meaning: "An optional point or a collection does not get a bean that is evidently meant for it.",
    remedy: "Give the bean and the point the same type.",
  },
  "uncertain-match": {
    number: 91031,
    severity: "warning",
    meaning: "The type checker cannot be asked whether a bean fits a point.",
    remedy:
      "Write the type out on the bean's own class and on the point. If either is a library's, rebuild the library.",
  },
  "unknown-base": {
    number: 91032,
    severity: "warning",
    meaning: "Only the run can tell what a class extends, so the annotations of a possible base do not count.",
    remedy: "Apply each mixin by a call of its own that returns one class, or choose among beans with `@Profile`.",
  },
  "indistinct-lookups": {
    number: 91033,
    severity: "error",
    meaning: "Two lookups by type get different beans, but their types differ too deep inside for a key to tell.",
    remedy: "Give one of the types a name, or look the bean up by its name.",
  },
} satisfies Record<string, CatalogueEntry>;
