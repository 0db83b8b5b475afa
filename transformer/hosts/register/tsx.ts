import Module, { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { join } from "pathe";
import { findPackage } from "../compilers/load.js";
import { SetupError } from "../setup-error.js";

/** Node 22.15 and later. */
export const nodeHooks = Module as { registerHooks?: (hooks: object) => unknown };

interface TsxApi {
  register(): unknown;
}

/** Registers the project's own tsx, and says where it has put its hook for `import`. Ours must be in the same place. */
export async function registerTsx(tsconfig: string): Promise<"main-thread" | "hooks-thread"> {
  const installed = findPackage(join(tsconfig, ".."), "tsx") ?? findPackage(import.meta.dirname, "tsx");
  if (!installed)
    throw new SetupError("hairspring/register runs on tsx, which is not installed. Run: npm install -D tsx");
  const require = createRequire(installed.manifest);
  // By URL: the build that `require` would pick cannot find its own hooks.
  const { exports } = require("./package.json") as { exports: Record<string, { import: { default: string } }> };
  const api = (entry: string): Promise<TsxApi> =>
    import(new URL(exports[entry]!.import.default, pathToFileURL(installed.manifest)).href) as Promise<TsxApi>;
  const [commonJs, esm] = await Promise.all([api("./cjs/api"), api("./esm/api")]);

  const { registerHooks } = nodeHooks;
  const { TSX_TSCONFIG_PATH } = process.env;
  let place: "main-thread" | "hooks-thread" = "hooks-thread";
  // Which it picks depends on the versions of both tsx and Node, so it is observed.
  if (registerHooks) {
    nodeHooks.registerHooks = (hooks) => {
      place = "main-thread";
      return registerHooks(hooks);
    };
  }
  process.env["TSX_TSCONFIG_PATH"] = tsconfig;
  try {
    commonJs.register();
    (esm.register as (options: object) => unknown)({ tsconfig });
  } finally {
    if (registerHooks) nodeHooks.registerHooks = registerHooks;
    if (TSX_TSCONFIG_PATH === undefined) delete process.env["TSX_TSCONFIG_PATH"];
    else process.env["TSX_TSCONFIG_PATH"] = TSX_TSCONFIG_PATH;
  }
  return place;
}
