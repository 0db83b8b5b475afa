import { join, relative } from "pathe";
import { isPattern } from "../../../../runtime/resources/patterns.js";
import { filesMatching, type FileHost } from "./user-files.js";

/** A file that `classpath:` can name. */
export interface ClasspathFile {
  /** Below the root, with forward slashes. */
  readonly path: string;
  /** The package that it comes from; `undefined` for the program's own. */
  readonly library: string | undefined;
  read(): Uint8Array;
}

function filesBelow(host: FileHost, root: string, library: string | undefined, pattern: string): ClasspathFile[] {
  const matching = isPattern(pattern) ? filesMatching(host, root, pattern) : [join(root, pattern)];
  return matching.flatMap((file) => {
    const bytes = host.project.files.read(file);
    return bytes ? { path: relative(root, file), library, read: () => bytes } : [];
  });
}

/** Every file that a path or pattern below the root matches, the program's own first. All embedding reads through this. */
export function classpathFiles(host: FileHost, pattern: string): ClasspathFile[] {
  const { settings, libraries } = host.project;
  const ofLibraries = libraries.flatMap(({ folder, name }) => filesBelow(host, folder, name ?? "library", pattern));
  return [...filesBelow(host, settings.sourceRoot, undefined, pattern), ...ofLibraries];
}
