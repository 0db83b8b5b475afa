import type { CatalogueEntry } from "../entry.js";

export const toolchain = {
  "two-copies": {
    number: 91101,
    severity: "error",
    meaning:
      "The program imports two installed copies of Hairspring, which would not share scopes or transactions; " +
      "or it imports one version and is compiled by another.",
    remedy: "Find the second with `npm ls hairspring`. Run `npm dedupe`; in a library, make it a peer dependency.",
  },
} satisfies Record<string, CatalogueEntry>;
