import { SetupError } from "../setup-error.js";
import type { Compiler } from "./compiler.js";

/** Throws a `SetupError` for a version of TypeScript that is not supported. */
export function kindOfVersion(version: string): Compiler["kind"] {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major === 6 || (major === 5 && minor >= 9)) return "classic";
  if (major > 7 || (major === 7 && minor >= 1)) return "native";
  const reason = major === 7 ? "has no API for tools" : "is not supported";
  throw new SetupError(
    `TypeScript ${version} ${reason}. Install 7.1 or later (npm install -D typescript@latest), or 6.0 or 5.9.`,
  );
}
