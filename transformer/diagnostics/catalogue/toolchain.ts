import type { CatalogueEntry } from "../entry.js";

export const toolchain = {
  "internal-error": {
    number: 91050,
    severity: "error",
    meaning: "The code that the compiler wrote for a file does not parse. The fault is Hairspring's.",
    remedy: "Report it with what `hairspring show` prints for the file. Until then, write this place in another way.",
  },
  "two-copies": {
    number: 91101,
    severity: "error",
    meaning:
      "The program imports two installed copies of Hairspring, which would not share scopes or transactions; " +
      "or it imports one version and is compiled by another.",
    remedy: "Find the second with `npm ls hairspring`. Run `npm dedupe`; in a library, make it a peer dependency.",
  },
} satisfies Record<string, CatalogueEntry>;
