import fs from "node:fs";
import { join } from "pathe";
import { compareText } from "../model/location.js";
import type { FileReader } from "../model/project.js";

const ABSENT = new Set(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"]);

/** `undefined` where there is nothing to read. A file that exists and cannot be read must not pass for a missing one. */
export function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

/** `ancestors` are real paths: a link that leads back to one of them is not followed. */
function filesUnder(folder: string, ancestors: readonly string[]): string[] {
  const real = unlessAbsent(() => fs.realpathSync.native(folder));
  if (real === undefined || ancestors.includes(real)) return [];
  return (unlessAbsent(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    if (entry.name === "node_modules") return [];
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? unlessAbsent(() => fs.statSync(path)) : entry;
    if (target?.isDirectory()) return filesUnder(path, [...ancestors, real]);
    return target?.isFile() ? [path] : [];
  });
}

/** The `FileReader` of every host that runs on Node. */
export const diskFiles: FileReader = {
  read: (path) => unlessAbsent(() => fs.readFileSync(path)),
  list: (folder) => filesUnder(folder, []).sort(compareText),
};
