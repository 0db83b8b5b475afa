import type { FileReader } from "../../model/project.js";
import { diskFiles } from "../disk-files.js";
import { ABSENT, digest, fingerprintOf } from "./fingerprint.js";

/** A `FileReader` that remembers its answers, and so can tell when a compilation is out of date. */
export class EmbeddedFiles implements FileReader {
  /** Fingerprints, by path. */
  readonly files = new Map<string, string>();
  readonly folders = new Map<string, string>();

  read(path: string): Uint8Array | undefined {
    const content = diskFiles.read(path);
    if (!this.files.has(path)) this.files.set(path, content ? digest(content) : ABSENT);
    return content;
  }

  list(folder: string): readonly string[] {
    const paths = diskFiles.list(folder);
    if (!this.folders.has(folder)) this.folders.set(folder, listingFingerprint(folder, paths));
    return paths;
  }

  haveChanged(): boolean {
    return (
      [...this.files].some(([path, fingerprint]) => fingerprintOf(path) !== fingerprint) ||
      [...this.folders].some(([folder, fingerprint]) => listingFingerprint(folder) !== fingerprint)
    );
  }
}

export function listingFingerprint(folder: string, paths = diskFiles.list(folder)): string {
  return digest(paths.map((path) => path.slice(folder.length)).join("\n"));
}
