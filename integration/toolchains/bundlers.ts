// The real bundlers behind one interface. Each bundles src/main.ts of the current folder into <out>/main.js.
import { createRequire } from "node:module";
import path from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import typescript from "@rollup/plugin-typescript";
import * as esbuild from "esbuild";
import forEsbuild from "hairspring/esbuild";
import forRollup, { type HairspringOptions } from "hairspring/rollup";
import forVite from "hairspring/vite";
import forWebpack from "hairspring/webpack";
import * as rollup from "rollup";
import * as vite8 from "vite";
import * as vite7 from "vite7";
import webpack from "webpack";
import { CLASSIC, NATIVE, type Builder } from "../../test/support/builders.js";

/** What one build told the user. */
export interface Report {
  errors: string;
  warnings: string;
}

type Stop = () => Promise<unknown>;

export interface Bundler {
  name: string;
  /** Says which TypeScript its projects have. */
  compiler: Builder;
  build(out: string, options?: HairspringOptions): Promise<Report>;
  watch(out: string, onBuild: (report: Report) => void): Promise<Stop>;
}

const require = createRequire(import.meta.url);

function onEsbuild(compiler: Builder): Bundler {
  const config = (out: string, ...plugins: esbuild.Plugin[]): esbuild.BuildOptions => ({
    ...{ absWorkingDir: process.cwd(), entryPoints: ["src/main.ts"], outdir: out, plugins, logLevel: "silent" },
    ...{ bundle: true, sourcemap: true, format: "esm", platform: "node", target: "node20" },
  });
  const text = (messages: esbuild.Message[]) =>
    messages
      .map(({ location: at, text }) => `${at ? `${at.file}:${at.line}:${at.column + 1} ` : ""}${text}`)
      .join("\n");
  const reportOf = ({ errors, warnings }: esbuild.BuildResult) => ({ errors: text(errors), warnings: text(warnings) });
  return {
    name: "esbuild",
    compiler,
    build: (out, options) => esbuild.build(config(out, forEsbuild(options))).then(reportOf, reportOf),
    async watch(out, onBuild) {
      const setup = (build: esbuild.PluginBuild) => build.onEnd((result) => onBuild(reportOf(result)));
      const context = await esbuild.context(config(out, forEsbuild(), { name: "report", setup }));
      await context.watch();
      return () => context.dispose();
    },
  };
}

/** Rollup and Vite throw their first error, and print it with its stack. */
async function reportOn(build: (warn: (message: string) => void) => Promise<unknown>): Promise<Report> {
  const warnings: string[] = [];
  const errors = await build((message) => warnings.push(message)).then(
    () => "",
    (error: Error) => (error.stack?.includes(error.message) ? error.stack : error.message),
  );
  return { errors, warnings: warnings.join("\n") };
}

function listen(watcher: rollup.RollupWatcher, onBuild: (report: Report) => void): Stop {
  watcher.on("event", async (event) => {
    if (event.code !== "BUNDLE_END" && event.code !== "ERROR") return;
    onBuild({ errors: event.code === "ERROR" ? event.error.message : "", warnings: "" });
    await event.result?.close();
  });
  return () => watcher.close();
}

function onRollup(name: string, compiler: Builder, others: (out: string) => rollup.Plugin[]): Bundler {
  const config = (out: string, options?: HairspringOptions, warn = (_message: string) => {}) => ({
    input: "src/main.ts",
    output: { dir: out, sourcemap: true },
    plugins: [...others(out), forRollup(options), nodeResolve({ exportConditions: ["node"] })],
    onwarn: ({ message }: rollup.RollupLog) => warn(message),
  });
  return {
    name,
    compiler,
    build: (out, options) =>
      reportOn(async (warn) => {
        const settings = config(out, options, warn);
        await using bundle = await rollup.rollup(settings);
        await bundle.write(settings.output);
      }),
    watch: async (out, onBuild) => listen(rollup.watch(config(out)), onBuild),
  };
}

function onVite(vite: typeof vite8, compiler: Builder): Bundler {
  const build = (outDir: string, watch: object | null, options?: HairspringOptions, warn = (_message: string) => {}) =>
    vite.build({
      configFile: false,
      customLogger: { ...vite.createLogger("silent"), warn },
      logLevel: "warn",
      plugins: [forVite(options)],
      build: { ssr: "src/main.ts", outDir, sourcemap: true, target: "node20", watch },
    });
  return {
    name: `Vite ${parseInt(vite.version)}`,
    compiler,
    build: (out, options) => reportOn((warn) => build(out, null, options, warn)),
    watch: async (out, onBuild) => listen((await build(out, {})) as never, onBuild),
  };
}

function onWebpack(loader: string, compiler: Builder, loaderOptions: object, cachesOnDisk: boolean): Bundler {
  const create = (out: string, options?: HairspringOptions) =>
    webpack({
      ...{ mode: "none", target: "node20", devtool: "source-map", entry: "./src/main.ts" },
      // Numbers would depend on the order in which a watcher met the modules.
      optimization: { moduleIds: "named" },
      cache: cachesOnDisk ? { type: "filesystem", cacheDirectory: path.resolve(".cache") } : true,
      experiments: { outputModule: true },
      output: { path: path.resolve(out), filename: "main.js", module: true },
      resolve: { extensions: [".ts", ".tsx", ".js"] },
      module: { rules: [{ test: /\.([cm]?ts|tsx)$/, loader: require.resolve(loader), options: loaderOptions }] },
      plugins: [forWebpack(options)],
    });
  const reportOf = (error: Error | null, stats?: webpack.Stats): Report => {
    const { errors = [], warnings = [] } = stats?.toJson({ all: false, errors: true, warnings: true }) ?? {};
    const text = (problems: webpack.StatsError[]) => problems.map(({ message }) => message).join("\n");
    return { errors: error?.stack ?? text(errors), warnings: text(warnings) };
  };
  return {
    name: `webpack with ${loader}`,
    compiler,
    build: (out, options) =>
      new Promise((resolve) => {
        const running = create(out, options);
        running.run((error, stats) => running.close(() => resolve(reportOf(error, stats))));
      }),
    async watch(out, onBuild) {
      const running = create(out);
      const watching = running.watch({}, (error, stats) => onBuild(reportOf(error, stats)))!;
      return () => new Promise((resolve) => watching.close(() => running.close(resolve)));
    },
  };
}

export const ESBUILD = onEsbuild(NATIVE);
export const ROLLUP = onRollup("Rollup", NATIVE, () => []);
export const ROLLUP_TYPESCRIPT = onRollup("Rollup with its TypeScript plugin", CLASSIC, (outDir) => [
  typescript({ outDir, sourceMap: true }),
]);
export const VITE = onVite(vite8, NATIVE);
export const VITE_7 = onVite(vite7 as never, CLASSIC);
export const WEBPACK = onWebpack("esbuild-loader", NATIVE, { target: "es2022" }, false);
export const WEBPACK_TS_LOADER = onWebpack("ts-loader", CLASSIC, {}, true);
