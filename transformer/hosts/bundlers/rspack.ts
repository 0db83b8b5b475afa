import { join } from "pathe";
import { loaderRule } from "../loader/rule.js";
import { checkOptions } from "./bundling.js";
import type { HairspringOptions } from "./options.js";
import type { WebpackCompiler } from "./webpack-types.js";

export type { HairspringOptions };

/** The Rspack plugin. It gives TypeScript, which the project's own loader then compiles. */
export default function hairspring(options: HairspringOptions = {}): { apply(compiler: unknown): void } {
  checkOptions(options);
  const rule = loaderRule(join(import.meta.dirname, "../loader/index.js"), options);
  return { apply: (compiler) => void (compiler as WebpackCompiler).options.module.rules.push(rule) };
}
