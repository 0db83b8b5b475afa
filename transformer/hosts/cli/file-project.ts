import { dirname, resolve } from "pathe";
import { statOf } from "../changes/fingerprint.js";
import { findConfig, findUp } from "../config.js";
import { SetupError } from "../setup-error.js";

/** The tsconfig for a command that is given a file: `project`, or else the one nearest to the file. */
export function configForFile(file: string, project: string | undefined): string {
  const path = resolve(file);
  if (!statOf(path)?.isFile()) throw new SetupError(`There is no file ${file}.`);
  return findConfig(process.cwd(), project ?? findUp(dirname(path), "tsconfig.json"));
}
