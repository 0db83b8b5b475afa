import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const resources = {
  "missing-resource": {
    number: 91401,
    severity: "error",
    meaning: "A file that the build must embed does not exist.",
    remedy: "Correct the location. For a file that only exists where the program runs, use `file:`.",
  },
  "malformed-file": {
    number: 91402,
    severity: "error",
    meaning: "A property or message file is not in its encoding, or breaks the rules of its format.",
    remedy: "Correct the file.",
  },
  "invalid-location": {
    number: 91403,
    severity: "error",
    meaning: "A location climbs out of the source root, or is of a kind or format that cannot be read there.",
    remedy: "Write a path relative to this file, a `classpath:` path below the source root, or a `file:` path.",
  },
  "resource-too-large": {
    number: 91404,
    severity: "error",
    meaning: "An embedded file is larger than 8 MiB, or a context's embedded resources pass 32 MiB.",
    remedy: "Deploy it beside the program and read it with `file:`, or serve it over HTTP.",
  },
  "empty-pattern": {
    number: 91409,
    severity: "warning",
    meaning: "A literal pattern matches no file.",
    remedy: "Correct the pattern: `*` stays within one folder, and `**` stands for any number of them.",
  },
} satisfies Record<string, CatalogueEntry>;
