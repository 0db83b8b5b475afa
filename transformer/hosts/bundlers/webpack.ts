import { pathToFileURL } from "node:url";
import { createWebpackPlugin, type UnpluginOptions } from "unplugin";
import { describe, isCandidate, rewrittenCode, stampOf, withInlineMap, type Code } from "../modules/module.js";
import { isError } from "../problems.js";
import { Bundling, checkOptions, fileOf, NAME } from "./bundling.js";
import type { HairspringOptions } from "./options.js";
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

/** ts-loader type-checks what it is given, and the wiring may call a private constructor. */
function unchecked({ code, map }: Code): Code {
  const shebang = /^#!.*\r?\n/.exec(code)?.[0] ?? "";
  const mappings = shebang ? map.mappings.replace(";", ";;") : `;${map.mappings}`;
  return { code: `${shebang}// @ts-nocheck\n${code.slice(shebang.length)}`, map: { ...map, mappings } };
}

/** esbuild-loader drops the map that the loader before it gives, but esbuild reads one from the text. */
function needsInlineMap({ sourceMap, loaders, loaderIndex }: LoaderContext): boolean {
  return sourceMap === true && /[\\/]esbuild-loader[\\/]/.test(loaders[loaderIndex - 1]?.path ?? "");
}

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
      const code = module.owner && module.rewritten && unchecked(rewrittenCode(module.owner, module.rewritten));
      return code && needsInlineMap(loaderContext) ? withInlineMap(code, pathToFileURL(file).href) : code;
    },
    webpack: () => attach(compiler, bundling),
  };
}

/** The webpack plugin. It gives TypeScript, which the project's own loader then compiles. */
export default function hairspring(options: HairspringOptions = {}): { apply(compiler: unknown): void } {
  checkOptions(options);
  return createWebpackPlugin((_options, meta) =>
    pluginFor((meta as { webpack: { compiler: WebpackCompiler } }).webpack.compiler, options),
  )(undefined) as { apply(compiler: unknown): void };
}
