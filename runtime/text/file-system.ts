import type * as NodeFileSystem from "node:fs";
import { HairspringError } from "../core/error.js";

/** Node's `fs`, or `undefined` in a browser. No bundler sees an import, so none tries to resolve one. */
export function fileSystem(): typeof NodeFileSystem | undefined {
  return globalThis.process?.getBuiltinModule?.("fs");
}

/** The path in `file:relative`, `file:/absolute` or the URL `file:///absolute`. */
export function pathOf(location: string): string {
  const path = location.slice("file:".length);
  if (!path.startsWith("//")) return path;
  const escaped = path.replace(/^\/\/(localhost)?(?=\/)/, "").replace(/^\/(?=[a-z]:)/i, "");
  try {
    return decodeURIComponent(escaped);
  } catch {
    return escaped;
  }
}

export function isAbsent(error: unknown): boolean {
  return /^(ENOENT|ENOTDIR|EISDIR|ERR_INVALID_ARG_VALUE)$/.test((error as { code?: string }).code ?? "");
}

function isFolder(path: string): boolean {
  try {
    return fileSystem()?.statSync(path).isDirectory() === true;
  } catch {
    return false;
  }
}

export function noSuchFile(path: string): HairspringError {
  if (isFolder(path)) return new HairspringError("no-such-resource", `file:${path} is a folder, not a file.`);
  const hint = !fileSystem()
    ? ": this platform has no file system"
    : /^([a-z]:)?[\\/]/i.test(path)
      ? ""
      : ` (the path is relative to the working directory, ${globalThis.process.cwd()})`;
  return new HairspringError("no-such-resource", `file:${path} does not exist${hint}.`);
}

export function fileError(path: string, cause: unknown): HairspringError {
  if (isAbsent(cause)) return noSuchFile(path);
  const message = `file:${path} cannot be read: ${(cause as Error).message}`;
  return new HairspringError("resource-unreadable", message, { cause });
}

/** A file's bytes, or `undefined` where there is no such file. */
export function readFileIfPresent(path: string): Uint8Array | undefined {
  try {
    return fileSystem()?.readFileSync(path);
  } catch (error) {
    if (isAbsent(error)) return undefined;
    throw fileError(path, error);
  }
}

/** The names in a folder; none where there is no such folder. */
export function namesIn(folder: string): string[] {
  try {
    return fileSystem()?.readdirSync(folder || ".") ?? [];
  } catch (error) {
    if (isAbsent(error)) return [];
    throw fileError(folder, error);
  }
}
