import { join } from "pathe";
import type { FileReader, PackageFile } from "../model/project.js";

/** The package whose package.json is in this very folder. */
export function packageAt(files: FileReader, folder: string): PackageFile | undefined {
  try {
    const described = JSON.parse(new TextDecoder().decode(files.read(join(folder, "package.json")))) as PackageFile;
    return typeof described.name === "string" ? { ...described, folder } : undefined;
  } catch {
    // Absent or broken: the folder is then no package, and TypeScript and Node have their own say.
    return undefined;
  }
}
