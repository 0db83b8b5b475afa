import { pathToFileURL } from "node:url";
import { normalize } from "pathe";
import { amended } from "../modules/amendments.js";
import { keepingLines } from "../modules/kept-lines.js";
import { describe, failure, isCandidate, rewrittenCode, withInlineMap } from "../modules/module.js";
import { isError } from "../problems.js";
import { Bundling, checkOptions, NAME } from "./bundling.js";
import type { HairspringOptions } from "./options.js";

export type { HairspringOptions };

/** As much of Bun's plugin API as is used, so that building this package does not need Bun's types. */
interface Builder {
  readonly config?: { readonly tsconfig?: string };
  onStart?(listener: () => void): void;
  onLoad(options: { filter: RegExp; namespace: string }, load: (file: { path: string }) => object | undefined): void;
}

function setup(builder: Builder, { tsconfig }: HairspringOptions): void {
  const bundling = new Bundling(process.cwd(), tsconfig ?? builder.config?.tsconfig);
  builder.onStart?.(() => bundling.begin());
  builder.onLoad({ filter: /\.([cm]?[jt]s|[jt]sx)$/, namespace: "file" }, ({ path }) => {
    if (!isCandidate(path)) return undefined;
    const { owner, rewritten, problems } = amended(bundling.load(normalize(path)), keepingLines);
    if (problems.some(isError)) throw failure(problems.filter(isError));
    for (const warning of bundling.unreported(problems)) console.warn(describe([warning]));
    if (!owner || !rewritten) return undefined;
    const contents = withInlineMap(rewrittenCode(owner, rewritten), pathToFileURL(path).href);
    return { contents, loader: path.endsWith("x") ? "tsx" : "ts" };
  });
}

/** The plugin for `Bun.build`. To run without a build, preload hairspring/register. */
export default function hairspring(options: HairspringOptions = {}): { name: string; setup(builder: unknown): void } {
  checkOptions(options);
  return { name: NAME, setup: (builder) => setup(builder as Builder, options) };
}
