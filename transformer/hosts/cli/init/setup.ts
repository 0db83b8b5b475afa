import fs from "node:fs";
import { join } from "pathe";
import type { JsonFile } from "../json-file.js";
import type { EditedFile } from "./text-file.js";

export interface PackageJson {
  readonly type?: string;
  readonly private?: boolean;
  readonly scripts?: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

/** The changes that `init` has gathered. None is saved before all are made. */
export interface Setup {
  readonly directory: string;
  readonly manifest: JsonFile<PackageJson>;
  readonly files: EditedFile[];
  /** What is left for the user to do, each step in full. */
  readonly steps: string[];
}

export function firstExisting({ directory }: Setup, names: readonly string[]): string | undefined {
  return names.map((name) => join(directory, name)).find((path) => fs.existsSync(path));
}

export function buildScript({ manifest }: Setup): string | undefined {
  const script = manifest.value.scripts?.["build"];
  return typeof script === "string" ? script : undefined;
}
