import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const libraries = {
  "newer-manifest": {
    number: 91701,
    severity: "error",
    meaning: "A library was built by a Hairspring that writes a newer manifest than this one reads.",
    remedy: "Upgrade `hairspring`, or use an older release of the library.",
  },
  "invalid-manifest": {
    number: 91702,
    severity: "error",
    meaning: "A library's manifest is damaged.",
    remedy: "Install or build the library again.",
  },
  "missing-manifest": {
    number: 91703,
    severity: "warning",
    meaning:
      "A class comes from a package that uses Hairspring but has no manifest for it, so its annotations are unknown.",
    remedy:
      "Build the library with Hairspring, export the class from an entry point, and publish `hairspring.manifest.json`.",
  },
  "unpublished-mixin": {
    number: 91704,
    severity: "error",
    meaning: "A class extends what a library's mixin makes, and would lose the mixin's annotations.",
    remedy:
      "Apply the mixin in the library, and export the result as a class: `export class Base extends Mixin(Object) {}`.",
  },
} satisfies Record<string, CatalogueEntry>;
