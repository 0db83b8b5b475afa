import type { CatalogueEntry } from "../entry.js";

export const weave = {
  "not-weavable": {
    number: 91203,
    severity: "error",
    meaning: "An annotation asks for advice, a transaction or validation on something that cannot be woven.",
    remedy: "Move it to an instance method of a bean. A `private` method can be woven; a `#private` one cannot.",
  },
} satisfies Record<string, CatalogueEntry>;
