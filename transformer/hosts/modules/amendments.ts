// Changes to the rewritten text that only some hosts need.
import { dirname, extname, resolve } from "pathe";
import type { Edit } from "../../compilation.js";
import { rewrittenFile } from "../../compile.js";
import { userText, type Module } from "./module.js";
import { sourceFileFor } from "./source-file.js";
import type { Owner } from "./workspace.js";

/** Takes a file's edits, which may be none, and gives them back unless it has something to change. */
export type Amendment = (edits: readonly Edit[], owner: Owner) => readonly Edit[];

/** One rewritten call of `createContext` or `createContextSync`. */
export interface StartCall {
  /** Code for the function that is called. */
  readonly starter: string;
  readonly index: number;
  readonly isAsync: boolean;
}

const GENERATED_IMPORT = /^(import (?:\{.*\} from )?)(".*");$/gm;
const WIRING_IMPORT = /^import \{(.*)\} from "hairspring\/wiring";$/m;

export function amended(module: Module, ...amendments: readonly Amendment[]): Module {
  const { owner, rewritten } = module;
  if (!owner) return module;
  const given = rewritten?.edits ?? [];
  const edits = amendments.reduce((each, amend) => amend(each, owner), given);
  if (edits === given) return module;
  const dependsOnProgram = rewritten?.dependsOnProgram ?? false;
  return { ...module, rewritten: rewrittenFile(owner.path, userText(owner), edits, dependsOnProgram) };
}

/** Generated imports name `./a.js`, as TypeScript's own do. Turbopack and Deno want the file that is there. */
export const importingSources: Amendment = (edits, { path }) => {
  const toSource = (statement: string, head: string, literal: string): string => {
    const specifier = JSON.parse(literal) as string;
    const source = specifier.startsWith(".") && sourceFileFor(resolve(dirname(path), specifier));
    return source ? `${head}${JSON.stringify(specifier.replace(/\.[cm]?jsx?$/, extname(source)))};` : statement;
  };
  if (!edits.some(({ kind }) => kind === "insert")) return edits;
  return edits.map((edit) =>
    edit.kind === "insert" ? { ...edit, code: edit.code.replace(GENERATED_IMPORT, toSource) } : edit,
  );
};

export function appendix(code: string): Edit {
  return { kind: "append", start: 0, end: 0, code: `\n${code}\n` };
}

/** The name that `helperImport` gives to an export of hairspring/wiring/hosts. */
export function helper(name: string): string {
  return `__hairspring_host_${name}`;
}

export function helperImport(name: string): string {
  return `import { ${name} as ${helper(name)} } from "hairspring/wiring/hosts";`;
}

/** Whether each local name of `start` and `startSync` is the asynchronous one. */
function startersIn(edits: readonly Edit[]): Map<string, boolean> {
  const bindings = edits.flatMap(
    ({ kind, code }) => (kind === "insert" && WIRING_IMPORT.exec(code)?.[1]?.split(",")) || [],
  );
  const names = bindings.map((binding) => binding.trim().split(" as "));
  return new Map(
    names.flatMap((name) => (/^start(Sync)?$/.test(name[0]!) ? [[name.at(-1)!, name[0] === "start"]] : [])),
  );
}

export function startsContext(edits: readonly Edit[]): boolean {
  return startersIn(edits).size > 0;
}

/** Adds statements after the generated imports, and so before any call that starts a context. */
export function beforeStarts(edits: readonly Edit[], statements: readonly string[]): Edit[] {
  return edits.map((edit) =>
    edit.kind === "insert" && WIRING_IMPORT.test(edit.code)
      ? { ...edit, code: `${edit.code}\n${statements.join("\n")}\n` }
      : edit,
  );
}

/** Has each call start its context through the function that `wrap` gives the code for. */
export function wrapStarts(edits: readonly Edit[], wrap: (call: StartCall) => string): Edit[] {
  const starters = startersIn(edits);
  let index = 0;
  return edits.map((edit) => {
    const starter = edit.kind === "replace" && /^([\w$]+)\(/.exec(edit.code)?.[1];
    if (!starter || !starters.has(starter)) return edit;
    const code = wrap({ starter, index: index++, isAsync: starters.get(starter)! }) + edit.code.slice(starter.length);
    return { ...edit, code };
  });
}
