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
  "unresolved-import": {
    number: 91102,
    severity: "error",
    meaning: "TypeScript cannot resolve an import of Hairspring, so the file's annotations and calls cannot be read.",
    remedy:
      "Correct the name, or install `hairspring` where this file finds it. Remove any `declare module` for it, " +
      'and set `moduleResolution` to "nodenext" or "bundler".',
  },
  "unscanned-file": {
    number: 91103,
    severity: "warning",
    meaning: "A scanned folder holds a file with a decorated class, which the tsconfig neither includes nor excludes.",
    remedy: "Add it to `include` in the tsconfig for the scan to find its beans, or to `exclude` to leave it out.",
  },
  "source-package": {
    number: 91104,
    severity: "warning",
    meaning: "The emitted JavaScript imports a package's TypeScript source, which this build does not compile.",
    remedy: "Use a bundler's plugin or `hairspring build --outDir`; or build the package, and export its output.",
  },
  "shared-file": {
    number: 91105,
    severity: "warning",
    meaning: "Two projects in one bundler hold the same file, and its calls compile differently in each.",
    remedy: "Give the file a project of its own, and name that in the `references` of both.",
  },
} satisfies Record<string, CatalogueEntry>;
