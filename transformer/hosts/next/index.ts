import { randomUUID } from "node:crypto";
import { join } from "pathe";
import { checkOptions, NAME } from "../bundlers/bundling.js";
import type { HairspringOptions } from "../bundlers/options.js";
import { findPackage } from "../compilers/load.js";
import { loaderRule } from "../loader/rule.js";
import { SetupError } from "../setup-error.js";
import type { NextLoaderOptions } from "./loader.js";

export type { HairspringOptions };

interface WebpackConfig {
  readonly module: { readonly rules: unknown[] };
}

/** As much of Next's configuration as is read or changed. */
interface NextConfig {
  readonly typescript?: { readonly tsconfigPath?: string };
  readonly transpilePackages?: readonly string[];
  readonly serverExternalPackages?: readonly string[];
  readonly turbopack?: { readonly rules?: Record<string, unknown> };
  readonly webpack?: ((config: WebpackConfig, build: { dev: boolean; isServer: boolean }) => WebpackConfig) | null;
}

const LOADER = join(import.meta.dirname, "loader.js");
const GLOB = "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";

function turbopackRules(tsconfig: string | undefined): unknown[] {
  const isDevelopment = process.env["NODE_ENV"] === "development";
  return [true, false].map((isServer) => {
    const options: NextLoaderOptions = { ...(tsconfig && { tsconfig }), isServer, isDevelopment };
    return {
      condition: { all: [{ not: "foreign" }, isServer ? { not: "browser" } : "browser"] },
      // Turbopack's cache on disk knows of no file that is new in the project's own folder, so each start goes past it.
      loaders: [{ loader: LOADER, options: { ...options, start: randomUUID() } }],
    };
  });
}

function withTurbopack({ turbopack }: NextConfig, tsconfig: string | undefined): NextConfig {
  const version = findPackage(process.cwd(), "next")?.version;
  if (version && parseInt(version) < 16) {
    if (!process.env["TURBOPACK"]) return {};
    throw new SetupError(`With Turbopack, hairspring/next needs Next.js 16, not ${version}. Upgrade, or use webpack.`);
  }
  // Last, since loaders run from last to first.
  const { [GLOB]: own = [], ...others } = turbopack?.rules ?? {};
  return { turbopack: { ...turbopack, rules: { ...others, [GLOB]: [own, turbopackRules(tsconfig)].flat() } } };
}

function extend(config: NextConfig, options: HairspringOptions): NextConfig {
  if (typeof config !== "object" || config === null) {
    throw new SetupError("hairspring/next takes Next's configuration: an object, or a function that gives one.");
  }
  if (config.transpilePackages?.includes(NAME)) {
    throw new SetupError('Take "hairspring" out of transpilePackages: routes and pages must share one copy of it.');
  }
  const tsconfig = options.tsconfig ?? config.typescript?.tsconfigPath;
  return {
    ...config,
    ...withTurbopack(config, tsconfig),
    // Bundled, routes and pages would each have their own current scope, locale and transaction.
    serverExternalPackages: [...new Set([...(config.serverExternalPackages ?? []), NAME])],
    webpack(given, build) {
      const result = config.webpack ? config.webpack(given, build) : given;
      result.module.rules.push(loaderRule(LOADER, { tsconfig, isServer: build.isServer, isDevelopment: build.dev }));
      return result;
    },
  };
}

/** Adds Hairspring to Next's configuration, for Turbopack and for webpack. It may be an object or a function. */
export default function hairspring<Config extends object = object>(
  config: Config = {} as Config,
  options: HairspringOptions = {},
): Config {
  checkOptions(options);
  const extendLater = async (given: unknown): Promise<NextConfig> => extend((await given) as NextConfig, options);
  if (typeof config === "function")
    return ((...given: unknown[]) => extendLater(Reflect.apply(config, undefined, given))) as Config;
  return (config instanceof Promise ? extendLater(config) : extend(config, options)) as Config;
}
