import { fileSystem } from "../text/file-system.js";
import { spent } from "./memory.js";
import type { Resource } from "./resource.js";

/** Whether a resource exists and may be read, without reading it. A refusal or a failure gives `false`. */
export async function isReadable(resource: Resource): Promise<boolean> {
  try {
    if (spent.has(resource) || !(await resource.exists())) return false;
    const files = fileSystem();
    if (resource.filePath !== undefined) await files?.promises.access(resource.filePath, files.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}
