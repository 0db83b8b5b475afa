import { dirname, resolve } from "pathe";
import { findConfig, findUp } from "../config.js";
import { SetupError } from "../setup-error.js";
import { fail } from "./sources.js";

/** Ends the process where there is none. */
export function chooseConfig(): string {
  const { HAIRSPRING_TSCONFIG, TSX_TSCONFIG_PATH } = process.env;
  const nearest = (folder: string): string | undefined => findUp(resolve(folder), "tsconfig.json");
  const given = HAIRSPRING_TSCONFIG || TSX_TSCONFIG_PATH || nearest(".") || nearest(dirname(process.argv[1] ?? "."));
  try {
    return findConfig(process.cwd(), given);
  } catch (error) {
    if (error instanceof SetupError) fail(`hairspring: ${error.message}`);
    throw error;
  }
}
