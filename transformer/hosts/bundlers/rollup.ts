import fs from "node:fs";
import { dirname, resolve } from "pathe";
import { createRollupPlugin } from "unplugin";
import { javaScriptOf } from "../modules/javascript.js";
import { isCandidate, userText, type Code } from "../modules/module.js";
import { sourceFileFor } from "../modules/source-file.js";
import { Bundling, checkOptions, fileOf, NAME } from "./bundling.js";
import type { HairspringOptions } from "./options.js";
import { buildHooks, loadOrThrow, type RollupContext } from "./rollup-hooks.js";

export type { HairspringOptions };

/** The Rollup plugin. It gives JavaScript, so it works with a TypeScript plugin or without one. */
export default function hairspring(options: HairspringOptions = {}): { name: string } {
  checkOptions(options);
  const bundling = new Bundling(process.cwd(), options.tsconfig);

  // tsdown makes declarations from what is loaded, so there the user's text is loaded, and replaced only afterwards.
  let keepsUserText = false;

  function takeOptions({ plugins }: { plugins?: unknown }): void {
    const names = [plugins].flat(Infinity).map((plugin) => String((plugin as { name?: string } | undefined)?.name));
    keepsUserText = names.some((name) => name.startsWith("rolldown-plugin-dts"));
  }

  // Ahead of the others, since @rollup/plugin-typescript loads each file from the disk by itself.
  function load(this: RollupContext, id: string): Code | undefined {
    return keepsUserText ? undefined : compiled.call(this, id);
  }

  function compiled(this: RollupContext, id: string): Code | undefined {
    const file = fileOf(id);
    if (!file) return undefined;
    this.addWatchFile(file);
    const { owner, rewritten } = loadOrThrow(this, bundling, file);
    return owner && rewritten && javaScriptOf(owner, rewritten, { format: "module" });
  }

  // This and `resolveId` come last, and do what no other plugin has done.
  function transform(this: RollupContext, code: string, id: string): Code | undefined {
    // A pass that makes declarations alone has emptied the module.
    const replaced = keepsUserText && !/^export {\s*};?$/.test(code) && compiled.call(this, id);
    if (replaced) return replaced;
    const file = fileOf(id);
    const { owner, rewritten } = file ? bundling.load(file) : {};
    if (!owner || rewritten || code !== userText(owner).replace(/^\uFEFF/, "")) return undefined;
    return javaScriptOf(owner, undefined, { format: "module" });
  }

  function resolveId(specifier: string, importer: string | undefined): string | undefined {
    if (!importer || !isCandidate(importer) || !specifier.startsWith(".")) return undefined;
    const file = sourceFileFor(resolve(dirname(importer), specifier));
    return file && fs.realpathSync(file);
  }

  return createRollupPlugin(() => ({
    name: NAME,
    rollup: {
      ...buildHooks(() => bundling),
      options: takeOptions,
      load: { order: "pre", handler: load },
      transform: { order: "post", handler: transform },
      resolveId: { order: "post", handler: resolveId },
    },
  }))(undefined) as { name: string };
}
