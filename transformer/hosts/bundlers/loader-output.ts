// What is handed to the project's own TypeScript loader, which runs after ours.
import { pathToFileURL } from "node:url";
import { rewrittenCode, withInlineMap, type Code, type Module } from "../modules/module.js";
import type { LoaderContext } from "./webpack-types.js";

type Chain = Omit<LoaderContext, "_module">;

/** ts-loader type-checks what it is given, and the wiring may call a private constructor. */
function unchecked({ code, map }: Code): Code {
  const shebang = /^#!.*\r?\n/.exec(code)?.[0] ?? "";
  const mappings = shebang ? map.mappings.replace(";", ";;") : `;${map.mappings}`;
  return { code: `${shebang}// @ts-nocheck\n${code.slice(shebang.length)}`, map: { ...map, mappings } };
}

/** esbuild-loader drops the map that the loader before it gives, but esbuild reads one from the text. */
function needsInlineMap({ sourceMap, loaders, loaderIndex }: Chain): boolean {
  return sourceMap === true && /[\\/]esbuild-loader[\\/]/.test(loaders[loaderIndex - 1]?.path ?? "");
}

/** `undefined` for a file that is not rewritten. */
export function loaderOutput({ owner, rewritten }: Module, chain: Chain): Code | string | undefined {
  if (!owner || !rewritten) return undefined;
  const code = unchecked(rewrittenCode(owner, rewritten));
  return needsInlineMap(chain) ? withInlineMap(code, pathToFileURL(owner.path).href) : code;
}
