import { parseProperties } from "../config/formats/properties.js";
import { filenameOf, folderOf } from "../resources/paths.js";
import { decodeText } from "../text/decode.js";
import { namesIn, noSuchFile, pathOf, readFileIfPresent } from "../text/file-system.js";
import { inFile } from "../text/malformed.js";
import { bundleSuffix } from "./locales.js";
import type { Bundle } from "./message-source.js";

/** How message files on disk are read. */
export interface ReloadOptions {
  /** The files' encoding, where it is not UTF-8 or UTF-16. */
  encoding?: string;
  /** How long the texts are kept before the files are read again; 0 reads them at each call. By default, for ever. */
  cacheSeconds?: number;
  /** Told when a file cannot be read again, and its last good text stays. The default is `console.warn`. */
  onError?: (error: Error) => void;
}

/** Reads a basename's files now, throwing what is wrong with them, and again whenever they are stale. */
export function fileBundle(basename: string, options: ReloadOptions = {}): () => Bundle {
  const { encoding, cacheSeconds = Infinity, onError = (error) => console.warn(error.message) } = options;
  if (!(cacheSeconds >= 0)) throw new RangeError("cacheSeconds must be 0 or more.");
  const path = basename.startsWith("file:") ? pathOf(basename) : basename;
  const [folder, stem] = [folderOf(path), filenameOf(path) ?? ""];
  const bundle = new Map<string, ReadonlyMap<string, string>>();
  /** Every file seen so far, so that one that vanishes is missed. */
  const suffixes = new Map<string, string>();
  let lastFailures = new Set<string>();
  let readAt = 0;

  function list(): void {
    for (const name of namesIn(folder)) {
      const suffix = bundleSuffix(stem, name);
      if (suffix !== undefined) suffixes.set(folder + name, suffix);
    }
  }

  function read(file: string, suffix: string): void {
    const bytes = readFileIfPresent(file);
    if (!bytes) throw noSuchFile(file);
    const messages = inFile(`file:${file}`, () => parseProperties(decodeText(bytes, encoding)));
    bundle.set(suffix, messages);
  }

  function readAll(attempt: (step: () => void) => void): void {
    attempt(list);
    for (const [file, suffix] of suffixes) attempt(() => read(file, suffix));
    readAt = performance.now();
  }

  function reload(): void {
    const failures: Error[] = [];
    readAll((step) => {
      try {
        step();
      } catch (error) {
        failures.push(error as Error);
      }
    });
    // A file that stays broken is reported once.
    const news = failures.filter(({ message }) => !lastFailures.has(message));
    lastFailures = new Set(failures.map(({ message }) => message));
    for (const error of news) onError(error);
  }

  readAll((step) => step());
  if (bundle.size === 0) throw noSuchFile(`${path}.properties`);
  return () => {
    if (performance.now() - readAt >= cacheSeconds * 1000) reload();
    return bundle;
  };
}
