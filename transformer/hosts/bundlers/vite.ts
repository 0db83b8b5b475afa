import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { hasStandardDecorators } from "../modules/decorators.js";
import { javaScriptOf } from "../modules/javascript.js";
import { rewrittenCode, stampOf, userText, type Code, type Module } from "../modules/module.js";
import { Bundling, checkOptions, fileOf, NAME } from "./bundling.js";
import type { HairspringOptions } from "./options.js";
import { buildHooks, loadOrThrow, type RollupContext } from "./rollup-hooks.js";
import { ServerUpdates } from "./vite-server.js";

export type { HairspringOptions };

interface VitestContext {
  experimental_defineCacheKeyGenerator?(key: (module: { id: string }) => string | undefined): void;
}

function codeOf({ owner, rewritten }: Module): Code | undefined {
  if (!owner) return undefined;
  // Vite leaves other libraries' standard decorators as they are, and no engine runs them.
  if (hasStandardDecorators(owner, rewritten?.text ?? userText(owner))) {
    return javaScriptOf(owner, rewritten, { format: "module", jsx: "keep" });
  }
  return rewritten && rewrittenCode(owner, rewritten);
}

/** The Vite plugin, for builds, the development server and Vitest. */
export default function hairspring(options: HairspringOptions = {}): Plugin {
  checkOptions(options);
  let bundling: Bundling;
  let updates: ServerUpdates | undefined;
  let root: string | undefined;

  function load(this: RollupContext, id: string): Code | undefined {
    const file = fileOf(id);
    if (!file) return undefined;
    if (updates) updates.catchUp();
    else this.addWatchFile(file);
    try {
      const code = codeOf(loadOrThrow(this, bundling, file));
      updates?.failed.delete(file);
      return code;
    } catch (error) {
      updates?.failed.add(file);
      throw error;
    } finally {
      updates?.watchNewProjects();
    }
  }

  const hooks = {
    // The scan for dependencies cannot see the imports of generated code, and a late find would reload the page.
    config: () => ({ optimizeDeps: { exclude: [NAME] } }),
    configResolved(config) {
      // One plugin may be resolved several times: for a client and a server build, or on a restart.
      if (config.root !== root) bundling = new Bundling((root = config.root), options.tsconfig);
    },
    configureServer(server) {
      updates?.close();
      bundling.begin();
      updates = new ServerUpdates(server, bundling);
    },
    configureVitest(context: VitestContext) {
      // Vitest's cache on disk knows only a file's own text.
      context.experimental_defineCacheKeyGenerator?.(({ id }) => {
        const file = fileOf(id);
        updates?.catchUp();
        return file && stampOf(bundling.load(file));
      });
    },
    ...buildHooks(
      () => bundling,
      () => !updates,
    ),
    load,
  } as Partial<Plugin>;
  return createVitePlugin(() => ({ name: NAME, enforce: "pre", vite: hooks }))(undefined) as Plugin;
}
