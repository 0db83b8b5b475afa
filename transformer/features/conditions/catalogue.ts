import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const conditions = {
  "invalid-condition": {
    number: 91062,
    severity: "error",
    meaning: "A `@ConditionalOnProperty` has no plain key, or is on a class that has `@ImportResource`.",
    remedy: 'Write the key alone, as in `@ConditionalOnProperty("mail.enabled")`.',
  },
  "unconditional-source": {
    number: 91063,
    severity: "warning",
    meaning:
      "A conditional class has properties, messages or transaction settings, which apply whether or not its condition holds.",
    remedy: "Move that annotation to a class without a condition.",
  },
  "impossible-condition": {
    number: 91064,
    severity: "warning",
    meaning: "A bean's conditions contradict each other, so it never exists.",
    remedy: "All conditions on a bean, and on the class that brings it, must hold. Declare a bean for each value.",
  },
} satisfies Record<string, CatalogueEntry>;
