import { createWebpackPlugin, type UnpluginOptions } from "unplugin";
import { amended } from "../modules/amendments.js";
import { closingOnReload } from "../modules/hot-reload.js";
import { describe, isCandidate, stampOf } from "../modules/module.js";
import { isError } from "../problems.js";
import { Bundling, checkOptions, fileOf, NAME } from "./bundling.js";
import { loaderOutput } from "./loader-output.js";
import type { HairspringOptions } from "./options.js";
import rspack from "./rspack.js";
import { StaleWatcher } from "./stale-watcher.js";
import type { LoaderContext, WebpackCompilation, WebpackCompiler, WebpackModule } from "./webpack-types.js";

export type { HairspringOptions };

/** Generated imports name the emitted file, as TypeScript's own do. A project's own aliases win. */
const EXTENSION_ALIASES = {
  ".js": [".js", ".ts", ".tsx"],
  ".jsx": [".jsx", ".tsx"],
  ".mjs": [".mjs", ".mts"],
  ".cjs": [".cjs", ".cts"],
};

/** webpack keeps a module until its own file changes, in memory and on disk. The stamp covers the other files. */
function rebuildStaleModules({ webpack }: WebpackCompiler, compilation: WebpackCompilation, bundling: Bundling): void {
  const stamp = ({ resource = "" }: WebpackModule): string | undefined => {
    const file = fileOf(resource);
    return file && stampOf(bundling.load(file));
  };
  webpack.NormalModule.getCompilationHooks(compilation).needBuild.tap(NAME, (module) =>
    stamp(module) === module.buildInfo?.[NAME] ? undefined : true,
  );
}

function reportProblems({ webpack }: WebpackCompiler, compilation: WebpackCompilation, bundling: Bundling): void {
  compilation.hooks.finishModules.tap(NAME, (modules) => {
    const files = [...modules].flatMap(({ resource = "" }) => fileOf(resource) ?? []);
    for (const problem of bundling.unreported(files.flatMap((file) => bundling.load(file).problems))) {
      compilation[isError(problem) ? "errors" : "warnings"].push(new webpack.WebpackError(describe([problem])));
    }
  });
}

function attach(compiler: WebpackCompiler, bundling: Bundling): void {
  const { hooks, options } = compiler;
  // Loaders run last to first. Ours, which unplugin has just put at the front, reads the file and must run first.
  options.module.rules.push(options.module.rules.shift());
  options.resolve.extensionAlias = { ...EXTENSION_ALIASES, ...options.resolve.extensionAlias };

  hooks.thisCompilation.tap(NAME, () => bundling.begin());
  hooks.compilation.tap(NAME, (compilation) => {
    rebuildStaleModules(compiler, compilation, bundling);
    reportProblems(compiler, compilation, bundling);
  });

  let watcher: StaleWatcher | undefined;
  hooks.done.tap(NAME, () => {
    if (compiler.watchMode) (watcher ??= new StaleWatcher(bundling, () => compiler.watching?.invalidate())).update();
  });
  hooks.watchClose.tap(NAME, () => {
    watcher?.close();
    watcher = undefined;
  });
  hooks.shutdown.tap(NAME, () => bundling.workspace.close());
}

function pluginFor(compiler: WebpackCompiler, { tsconfig }: HairspringOptions): UnpluginOptions {
  const bundling = new Bundling(compiler.options.context ?? process.cwd(), tsconfig);
  return {
    name: NAME,
    enforce: "pre",
    loadInclude: isCandidate,
    load(id) {
      const file = fileOf(id);
      if (!file) return undefined;
      const module = bundling.load(file);
      const { loaderContext } = this.getNativeBuildContext!() as { loaderContext: LoaderContext };
      loaderContext._module.buildInfo![NAME] = stampOf(module);
      return loaderOutput(loaderContext.hot ? amended(module, closingOnReload()) : module, loaderContext);
    },
    webpack: () => attach(compiler, bundling),
  };
}

/** The webpack plugin. It gives TypeScript, which the project's own loader then compiles. */
export default function hairspring(options: HairspringOptions = {}): { apply(compiler: unknown): void } {
  checkOptions(options);
  const plugin = createWebpackPlugin((_options, meta) =>
    pluginFor((meta as { webpack: { compiler: WebpackCompiler } }).webpack.compiler, options),
  )(undefined) as { apply(compiler: unknown): void };
  // Rspack passes for webpack, but lacks the hooks that are used here.
  return { apply: (compiler) => ("rspack" in (compiler as object) ? rspack(options) : plugin).apply(compiler) };
}
