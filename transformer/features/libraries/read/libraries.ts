// Answers what the reader asks about libraries.
import type { OpenLibraries } from "../../../read/reader.js";
import { describeLibrary, findLibraries } from "./installed.js";
import { checkMixins } from "./mixins.js";
import { withLibraryFiles, withLibraryNames } from "./overlay.js";

export const openLibraries: OpenLibraries = (reader, watchedFiles) => {
  const installed = findLibraries(reader, watchedFiles);
  return {
    libraryOf: installed.libraryOf,
    list: () => installed.all().map(describeLibrary),
    withFiles: (own) => withLibraryFiles(own, installed),
    withNames: (own) => withLibraryNames(own, installed),
    checkBase: (base) => checkMixins(reader, installed, base),
  };
};
