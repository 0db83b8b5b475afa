// `node --import hairspring/register src/main.ts`. tsx resolves imports, and compiles the files that we leave alone.
import { createRequire, register } from "node:module";
import { SetupError } from "../setup-error.js";
import { chooseConfig } from "./config.js";
import { initialize, loadSync } from "./import-hooks.js";
import { fail, Sources } from "./sources.js";
import { nodeHooks, registerTsx } from "./tsx.js";

interface CommonJsModule extends NodeJS.Module {
  _compile(code: string, file: string): unknown;
}

function hookRequire(sources: Sources): void {
  const { extensions } = createRequire(import.meta.url);
  // Node gives an extension that has no loader of its own, such as .cts, to that of .js.
  for (const extension of [".js", ".ts", ".tsx", ".cts", ".mts"]) {
    const next = extensions[extension];
    if (!next) continue;
    extensions[extension] = (module, file): unknown => {
      const code = sources.get(file, "commonjs");
      return code === undefined ? next(module, file) : (module as CommonJsModule)._compile(code, file);
    };
  }
}

try {
  const tsconfig = chooseConfig();
  const sources = new Sources(tsconfig);
  if ((await registerTsx(tsconfig)) === "main-thread") {
    initialize(sources);
    nodeHooks.registerHooks!({ load: loadSync });
  } else register("./import-hooks.js", import.meta.url, { data: { tsconfig } });
  hookRequire(sources);
} catch (error) {
  if (error instanceof SetupError) fail(`hairspring: ${error.message}`);
  throw error;
}
