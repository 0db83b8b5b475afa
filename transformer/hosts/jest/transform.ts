// A Jest transform. It compiles the project's TypeScript, and this package's own ES modules where Jest runs CommonJS.
import fs from "node:fs";
import { normalize, resolve } from "pathe";
import { digest } from "../changes/fingerprint.js";
import { loadCompiler } from "../compilers/load.js";
import { javaScriptOf, transpile, type Output } from "../modules/javascript.js";
import {
  describe,
  failure,
  moduleOf,
  Novelty,
  setupProblem,
  stampOf,
  type Code,
  type Module,
} from "../modules/module.js";
import { Workspace } from "../modules/workspace.js";
import { isError } from "../problems.js";
import { hoistMocks } from "./hoist.js";

/** What Jest says about the file that it wants. */
export interface JestRequest {
  readonly config: { readonly rootDir: string };
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
  /** New for each test file. */
  readonly cacheFS: object;
}

/** What Jest's `transform` setting expects. */
export interface JestTransformer {
  getCacheKey(text: string, file: string, request: JestRequest): string;
  process(text: string, file: string, request: JestRequest): { code: string; map: object };
}

const ownManifest = fs.readFileSync(resolve(import.meta.dirname, "../../../../package.json"), "utf8");

function createTransformer({ tsconfig }: { readonly tsconfig?: string } = {}): JestTransformer {
  const novelty = new Novelty();
  let workspace: Workspace | undefined;
  let testFile: object | undefined;

  function load(file: string, { config, cacheFS }: JestRequest): Module {
    workspace ??= new Workspace({ cwd: config.rootDir, tsconfig: tsconfig?.replace("<rootDir>", config.rootDir) });
    // Under --watch the transform outlives a run, and is told of no change.
    if (cacheFS !== testFile) workspace.refresh();
    testFile = cacheFS;
    const module = moduleOf(workspace, normalize(file));
    if (module.problems.some(isError)) throw failure(module.problems);
    for (const warning of novelty.of(module.problems)) process.stderr.write(`${describe([warning])}\n`);
    return module;
  }

  return {
    getCacheKey(text, file, request) {
      const module = load(file, request);
      const { config, configString, instrument, supportsStaticESM } = request;
      const compiler = [loadCompiler(config.rootDir).version, module.owner?.session.config.options];
      return digest(
        JSON.stringify([
          text,
          file,
          stampOf(module),
          compiler,
          ownManifest,
          configString,
          instrument,
          supportsStaticESM,
        ]),
      );
    },

    process(text, file, request): Code {
      const { owner, rewritten } = load(file, request);
      const output: Output = { format: request.supportsStaticESM ? "module" : "commonjs-only", jsx: "compile" };
      const code = owner
        ? javaScriptOf(owner, rewritten, output)
        : transpile(loadCompiler(request.config.rootDir), {}, file, text, output);
      if (!code) throw failure([setupProblem(`${file} has syntax errors.`)]);
      return request.supportsStaticESM ? code : hoistMocks(code, file, request);
    },
  };
}

/** For Jest's `transform` setting; the preset "hairspring" sets it up. It takes the option `tsconfig`. */
export default { createTransformer };
