// Stands in front of tsx's hook for `import`: on the hooks' own thread, or on the main one where tsx is there too.
import type { LoadFnOutput, LoadHook, LoadHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { isCandidate } from "../modules/module.js";
import { Sources } from "./sources.js";

/** A CommonJS module that comes with its source gets a `require` that knows nothing of TypeScript. */
const REAL_REQUIRE = 'require = require("node:module").createRequire(__filename);';

let sources: Sources;
let isEntry = true;

function fileOf(url: string): string | undefined {
  // To tell modules apart, tsx may put a query into the path.
  const file = url.startsWith("file:") ? fileURLToPath(url).replace(/\?[^/\\]*$/, "") : undefined;
  return file && isCandidate(file) ? file : undefined;
}

/** `loaded` is what tsx made of the user's text, or the error that it threw. */
function replace(url: string, file: string, context: LoadHookContext, loaded: LoadFnOutput | Error): LoadFnOutput {
  const given = loaded instanceof Error ? undefined : loaded;
  const isCommonJs = String(given?.format ?? context.format).startsWith("commonjs");
  // Node hands this on to `require`. Answering here as well would compile the project on two threads.
  const isLeftToRequire = given && isCommonJs && !given.source && isEntry;
  isEntry = false;
  if (isLeftToRequire) return given;
  const source = sources.get(file, isCommonJs ? "commonjs" : "module");
  if (source === undefined) {
    if (given) return given;
    throw loaded;
  }
  if (!isCommonJs) return { format: "module", source, shortCircuit: true };
  const withRequire = source.replace(/^(#!.*\n)?("use strict";)?/, `$&${REAL_REQUIRE}`);
  return { ...given, format: "commonjs", source: withRequire, responseURL: url, shortCircuit: true } as LoadFnOutput;
}

export function initialize(data: { tsconfig: string } | Sources): void {
  sources = data instanceof Sources ? data : new Sources(data.tsconfig);
}

export const load: LoadHook = async (url, context, next) => {
  const file = fileOf(url);
  if (!file) return next(url, context);
  return replace(url, file, context, await Promise.resolve(next(url, context)).catch((error: Error) => error));
};

export function loadSync(
  url: string,
  context: LoadHookContext,
  next: (url: string, context: LoadHookContext) => LoadFnOutput,
): LoadFnOutput {
  const file = fileOf(url);
  if (!file) return next(url, context);
  let loaded: LoadFnOutput | Error;
  try {
    loaded = next(url, context);
  } catch (error) {
    loaded = error as Error;
  }
  return replace(url, file, context, loaded);
}
