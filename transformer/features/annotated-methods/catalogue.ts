import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const annotatedMethods = {
  "invalid-method-list": {
    number: 91065,
    severity: "error",
    meaning: "A point asks for `AnnotatedMethod` other than as an array, or does not name an annotation by `typeof`.",
    remedy: "Write `AnnotatedMethod<typeof Mine, Handler>[]`, where `Mine` is made by `annotation()`.",
  },
  "method-mismatch": {
    number: 91066,
    severity: "error",
    meaning: "A method with an annotation cannot be called as the `AnnotatedMethod` that asks for it says.",
    remedy: "Make it a named instance method that takes those arguments and gives that result.",
  },
} satisfies Record<string, CatalogueEntry>;
