import { randomUUID } from "node:crypto";
import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { amended } from "../modules/amendments.js";
import { hasStandardDecorators } from "../modules/decorators.js";
import { closingOnReload } from "../modules/hot-reload.js";
import { javaScriptOf } from "../modules/javascript.js";
import { rewrittenCode, stampOf, type Code, type Module } from "../modules/module.js";
import { Bundling, checkOptions, fileOf, NAME } from "./bundling.js";
import type { HairspringOptions } from "./options.js";
import { buildHooks, loadOrThrow, type RollupContext } from "./rollup-hooks.js";
import { ServerUpdates } from "./vite-server.js";

export type { HairspringOptions };

type DefineCacheKey = (key: (module: { id: string }) => string | undefined) => void;

interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  /** Its name until Vitest 5. */
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

interface ViteContext extends RollupContext {
  readonly environment?: { readonly name: string };
}

function codeOf({ owner, rewritten }: Module): Code | undefined {
  if (!owner) return undefined;
  // Vite leaves other libraries' standard decorators as they are, and no engine runs them.
  if (hasStandardDecorators(owner, rewritten)) {
    return javaScriptOf(owner, rewritten, { format: "module", jsx: "keep" });
  }
  return rewritten && rewrittenCode(owner, rewritten);
}

const serverIds = new WeakMap<object, string>();

/** A framework may run a second server in the same process, whose loads are no reloads. A restart keeps the id. */
function idOf(inlineConfig: object): string {
  if (!serverIds.has(inlineConfig)) serverIds.set(inlineConfig, randomUUID());
  return serverIds.get(inlineConfig)!;
}

/** The Vite plugin, for builds, the development server and Vitest. */
export default function hairspring(options: HairspringOptions = {}): Plugin {
  checkOptions(options);
  let bundling: Bundling;
  let updates: ServerUpdates | undefined;
  let root: string | undefined;
  let isInLibraryMode = false;
  // A test may load a module afresh while it still uses the context of an earlier load.
  let isUnderTest = false;
  let serverId = "";

  function load(this: ViteContext, id: string): Code | undefined {
    const file = fileOf(id);
    if (!file) return undefined;
    if (updates) updates.catchUp();
    else this.addWatchFile(file);
    try {
      const module = loadOrThrow(this, bundling, file);
      const copy = `${serverId} ${this.environment?.name ?? ""}${id.slice(file.length)}`;
      const code = codeOf(updates && !isUnderTest ? amended(module, closingOnReload(copy)) : module);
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
    config: () => ({
      // The scan for dependencies cannot see the imports of generated code, and a late find would reload the page.
      optimizeDeps: { exclude: [NAME] },
      // A build bundles each worker with these plugins alone. The project that is open already serves them too.
      worker: { plugins: () => [{ name: NAME, enforce: "pre", load }] },
    }),
    configResolved(config) {
      isUnderTest ||= config.plugins.some(({ name }) => /^vitest(:|$)/.test(name));
      isInLibraryMode = Boolean(config.build.lib);
      // One plugin may be resolved several times: for a client and a server build, or on a restart.
      if (config.root !== root) bundling = new Bundling((root = config.root), options.tsconfig);
    },
    configureServer(server) {
      updates?.close();
      serverId = idOf(server.config.inlineConfig);
      bundling.begin();
      updates = new ServerUpdates(server, bundling);
    },
    configureVitest(context: VitestContext) {
      // Vitest's cache on disk knows only a file's own text.
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.(({ id }) => {
        const file = fileOf(id);
        updates?.catchUp();
        return file && stampOf(bundling.load(file));
      });
    },
    ...buildHooks(
      () => bundling,
      () => !updates,
      () => isInLibraryMode,
    ),
    load,
  } as Partial<Plugin>;
  return createVitePlugin(() => ({ name: NAME, enforce: "pre", vite: hooks }))(undefined) as Plugin;
}
