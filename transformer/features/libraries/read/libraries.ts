// Answers what the reader asks about libraries.
import { join, relative } from "pathe";
import type { FileReader, SourceLibraries } from "../../../model/project.js";
import type { Libraries, Reader } from "../../../read/reader.js";
import { describeLibrary, findLibraries } from "./installed.js";
import { checkMixins } from "./mixins.js";
import { withLibraryFiles, withLibraryNames } from "./overlay.js";
import { unseenAnnotations } from "./unseen.js";

export function openLibraries(reader: Reader, watchedFiles: FileReader, sources?: SourceLibraries): Libraries {
  const installed = findLibraries(reader, watchedFiles, sources);
  return {
    libraryOf: installed.libraryOf,
    canonicalPath(path) {
      const { folder, declarationFolder } = sources?.ofFile(path) ?? {};
      return folder && declarationFolder ? join(declarationFolder, relative(folder, path)) : path;
    },
    unseenAnnotations: unseenAnnotations(reader, installed),
    list: () => installed.all().map(describeLibrary),
    withFiles: (own) => withLibraryFiles(own, installed),
    withNames: (own) => withLibraryNames(own, installed),
    checkBase: (base) => checkMixins(reader, installed, base),
  };
}
