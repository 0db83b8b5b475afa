import type { CatalogueEntry } from "../entry.js";

export const weave = {
  "plain-promise": {
    number: 91831,
    severity: "warning",
    meaning: "A cached, retried or limited method returns a thenable, such as a query builder, which is run at once.",
    remedy: "Make it `async`, since its caller gets only a promise of the result.",
  },
  "not-weavable": {
    number: 91203,
    severity: "error",
    meaning: "An annotation asks for advice, a transaction or validation on something that cannot be woven.",
    remedy: "Move it to an instance method of a bean. A `private` method can be woven; a `#private` one cannot.",
  },
} satisfies Record<string, CatalogueEntry>;
