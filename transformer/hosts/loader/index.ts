import { checkOptions } from "../bundlers/bundling.js";
import type { HairspringOptions } from "../bundlers/options.js";
import { closingOnReload } from "../modules/hot-reload.js";
import type { LoaderContext } from "./context.js";
import { runLoader } from "./run.js";

export type { HairspringOptions };

/** A loader for webpack, Rspack and Turbopack. It must run first, and gives TypeScript to the loader after it. */
export default function loader(this: unknown, source: string): void {
  const context = this as LoaderContext;
  const options: HairspringOptions = context.getOptions();
  checkOptions(options);
  runLoader(context, source, { tsconfig: options.tsconfig, amendments: context.hot ? [closingOnReload()] : [] });
}
