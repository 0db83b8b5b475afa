import { join, relative } from "pathe";
import { isPattern } from "../../../runtime/resources/patterns.js";
import { filesMatching, type FileHost } from "./user-files.js";

/** A file that `classpath:` can name. */
export interface ClasspathFile {
  /** Below the root, with forward slashes. */
  readonly path: string;
  /** The package that it comes from; `undefined` for the program's own. */
  readonly library: string | undefined;
  read(): Uint8Array;
}

function ownFiles(host: FileHost, pattern: string): ClasspathFile[] {
  const { files, settings } = host.project;
  const absolute = join(settings.sourceRoot, pattern);
  const bytes = isPattern(pattern) ? undefined : files.read(absolute);
  if (bytes) return [{ path: pattern, library: undefined, read: () => bytes }];
  return (isPattern(pattern) ? filesMatching(host, settings.sourceRoot, pattern) : []).map((file) => ({
    path: relative(settings.sourceRoot, file),
    library: undefined,
    read: () => files.read(file) ?? new Uint8Array(),
  }));
}

/** Every file that a path or pattern below the root matches, the program's own first. All embedding reads through this. */
export function classpathFiles(host: FileHost, pattern: string): ClasspathFile[] {
  return ownFiles(host, pattern);
}
