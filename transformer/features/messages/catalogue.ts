import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const messages = {
  "malformed-message": {
    number: 91410,
    severity: "warning",
    meaning: "A message is not a well-formed pattern, or a lone apostrophe hides one of its arguments.",
    remedy: "Write an argument as {0}, a literal brace as '{', and an apostrophe as ''.",
  },
  "unknown-message": {
    number: 91411,
    severity: "warning",
    meaning: "A literal code, asked for without a default, is in no bundle.",
    remedy: "Correct the code, add the message, or pass a default.",
  },
} satisfies Record<string, CatalogueEntry>;
