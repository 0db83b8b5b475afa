// One file's JavaScript, made by the project's own TypeScript, for hosts that cannot make it themselves.
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import { basename } from "pathe";
import type { RewrittenFile } from "../../compilation.js";
import type { Compiler, CompilerOptions } from "../compilers/compiler.js";
import { failure, userText, type Code } from "./module.js";
import type { Owner } from "./workspace.js";

/** The compilers agree on these numbers. */
const MODULE_KINDS = { module: 99, commonjs: 100, "commonjs-only": 1 };
const [ES2022, JSX_PRESERVE, JSX_REACT, JSX_REACT_NATIVE] = [9, 1, 2, 3];
/** TypeScript's helpers look for themselves on `this`, which Rollup warns of. Their lines have no mappings to shift. */
const SHARED_HELPER = /^(var (__\w+) = )\(this && this\.\2\) \|\| /gm;
const EMIT_OPTIONS = [
  "experimentalDecorators",
  "emitDecoratorMetadata",
  "verbatimModuleSyntax",
  "importHelpers",
  "jsx",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
];

export interface Output {
  /** "commonjs-only" also turns `import()` into `require`. */
  readonly format: keyof typeof MODULE_KINDS;
  /** Whether JSX is left to the host, or turned into calls. By default, as the tsconfig says. */
  readonly jsx?: "keep" | "compile";
}

function jsxFor({ jsx: wanted }: Output, configured: unknown): unknown {
  const keeps = configured === undefined || configured === JSX_PRESERVE || configured === JSX_REACT_NATIVE;
  return wanted === "keep" ? JSX_PRESERVE : wanted === "compile" && keeps ? JSX_REACT : configured;
}

/** `undefined` for text with syntax errors. */
export function transpile(
  compiler: Compiler,
  project: CompilerOptions,
  file: string,
  text: string,
  output: Output,
): Code | undefined {
  // ES2022 is the last target for which decorators and `using` are lowered; no supported Node runs them.
  const target = Math.min((project["target"] as number | undefined) ?? ES2022, ES2022);
  const options = {
    ...Object.fromEntries(EMIT_OPTIONS.map((name) => [name, project[name]])),
    target: ES2022,
    module: MODULE_KINDS[output.format],
    jsx: jsxFor(output, project["jsx"]),
    useDefineForClassFields: project["useDefineForClassFields"] ?? target === ES2022,
    esModuleInterop: true,
    sourceMap: true,
  };
  // The format is the host's to choose, so the extension must not decide it.
  const result = compiler.transpile(text, basename(file).replace(/\.[cm]([jt]s)$/, ".$1"), options);
  if (result.hasSyntaxErrors) return undefined;
  const { names, mappings } = JSON.parse(result.map) as Code["map"];
  const code = result.code.replace(/\/\/# sourceMappingURL=.*\s*$/, "").replace(SHARED_HELPER, "$1");
  return { code, map: { version: 3, sources: [file], sourcesContent: [text], names, mappings } };
}

/** Throws for a file with syntax errors. */
export function javaScriptOf(owner: Owner, rewritten: RewrittenFile | undefined, output: Output): Code {
  const { session, path } = owner;
  const text = userText(owner);
  const result = transpile(session.compiler, session.config.options, path, rewritten?.text ?? text, output);
  if (!result) {
    // Asked again, so that positions are those of the user's text.
    const errors = session.typeErrors([]).filter(({ location }) => location?.file === path);
    throw errors.length > 0 ? failure(errors) : new Error(`Hairspring wrote invalid code for ${path}.`);
  }
  if (!rewritten) return result;
  const { names, mappings } = remapping([result.map, rewritten.map()] as SourceMapInput[], () => null, true);
  return { code: result.code, map: { ...result.map, sourcesContent: [text], names, mappings: mappings as string } };
}
