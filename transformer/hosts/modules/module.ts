// What a host gets when it asks for one file.
import { normalize, relative } from "pathe";
import { isTestFile, locatorOf } from "../../model/location.js";
import { once } from "../../model/once.js";
import type { Edit, RewrittenFile, SourceMap } from "../../compilation.js";
import { toolchain } from "../../diagnostics/catalogue/toolchain.js";
import { diagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { digest } from "../changes/fingerprint.js";
import { diskFiles } from "../disk-files.js";
import { formatProblem, isError, problemOf, type Problem } from "../problems.js";
import { SetupError } from "../setup-error.js";
import { mentionsIn, type Mentions } from "./mentions.js";
import type { Owner, Workspace } from "./workspace.js";

export interface Module {
  /** `undefined` for a file of no project. */
  readonly owner: Owner | undefined;
  readonly rewritten: RewrittenFile | undefined;
  /** What the user must hear of when this file is loaded. With an error among them, it must not run. */
  readonly problems: readonly Problem[];
}

export interface Code {
  readonly code: string;
  readonly map: SourceMap;
}

const UNTOUCHED: Module = { owner: undefined, rewritten: undefined, problems: [] };

function mentionsOf(file: string): Mentions {
  return mentionsIn(new TextDecoder().decode(diskFiles.read(file)));
}

/** Whether a file is of a kind that the compiler may rewrite. JavaScript is only where it starts a context. */
export function isCandidate(file: string): boolean {
  if (/\.d\.[cm]?ts$|[\\/]node_modules[\\/]|^\0/.test(file)) return false;
  if (/\.[cm]?jsx?$/.test(file)) return mentionsOf(file).takesStarter;
  return /\.([cm]?ts|tsx)$/.test(file);
}

export function setupProblem(message: string): Problem {
  return { source: "hairspring", code: 0, severity: "error", message, location: undefined, related: [] };
}

/**
 * A bean's file may be loaded by the wiring alone, so a file that depends on the whole program answers for every
 * diagnostic. Those in a test concern that test only.
 */
function diagnosticsFor({ session, path }: Owner): readonly Diagnostic[] {
  const { diagnostics, rewritten } = session.compilation();
  const answersForAll = rewritten.get(path)?.dependsOnProgram;
  const hasOwnError = diagnostics.some((found) => found.location.file === path && isError(found));
  return diagnostics.filter(
    ({ location: { file } }) => file === path || ((answersForAll || hasOwnError) && !isTestFile(file)),
  );
}

/** A lookup by type is compiled to a key, which each project makes in its own way. */
function disagreement(workspace: Workspace, owner: Owner): Diagnostic[] {
  const callsIn = ({ session, path }: Owner): Edit[] =>
    session
      .compilation()
      .rewritten.get(path)
      ?.edits.filter(({ kind, code }) => kind !== "append" && /^[^\n]*#/.test(code) && !code.startsWith("import ")) ??
    [];
  const [first] = callsIn(owner);
  if (!first || workspace.sessions.length < 2) return [];
  const other = workspace
    .holdersOf(owner.path)
    .find((each) => JSON.stringify(callsIn(each)) !== JSON.stringify(callsIn(owner)));
  if (!other) return [];
  const [used, unused] = [owner, other].map(({ session }) => relative(process.cwd(), session.configPath));
  const message = `This file is compiled for ${used}, so this lookup finds nothing in a context of ${unused}.`;
  const location = locatorOf(owner.path, userText(owner))(first.start, first.end);
  return [diagnostic(toolchain["shared-file"], "shared-file", location, message)];
}

function find(workspace: Workspace, file: string): Module {
  const mentions = once(() => mentionsOf(file));
  const owner = workspace.ownerOf(file, () => mentions().importsUs);
  if (owner) {
    const diagnostics = [...diagnosticsFor(owner), ...disagreement(workspace, owner)];
    const problems = diagnostics.map((diagnostic) => problemOf(diagnostic, owner.session.directory));
    return { owner, rewritten: owner.session.compilation().rewritten.get(owner.path), problems };
  }
  if (!mentions().needsCompiling) return UNTOUCHED;
  const forScripts = /\.[cm]?jsx?$/.test(file) ? ' JavaScript also needs "allowJs".' : "";
  throw new SetupError(
    `${relative(process.cwd(), file)} uses Hairspring but is not part of the project ${workspace.configPath}. ` +
      `Add it to "include" there, or name another tsconfig. Tests outside "rootDir" need a tsconfig.json of their own.${forScripts}`,
  );
}

export function moduleOf(workspace: Workspace, file: string): Module {
  if (!isCandidate(file)) return UNTOUCHED;
  try {
    return find(workspace, normalize(file));
  } catch (error) {
    if (error instanceof SetupError) return { ...UNTOUCHED, problems: [setupProblem(error.message)] };
    throw error;
  }
}

/** Changes whenever a host's cached result for the file would be wrong, though the file itself is the same. */
export function stampOf({ rewritten, problems }: Module): string {
  return rewritten || problems.length > 0 ? digest(`${rewritten?.text}\0${describe(problems)}`) : "";
}

export function describe(problems: readonly Problem[]): string {
  return problems.map((problem) => formatProblem(problem, process.cwd())).join("\n\n");
}

/** Keeps each problem from being shown twice, when several files answer for it. */
export class Novelty {
  readonly #seen = new Set<string>();

  /** Those that it has not been given before. */
  of(problems: readonly Problem[]): Problem[] {
    return problems.filter((problem) => this.#seen.size < this.#seen.add(describe([problem])).size);
  }
}

/** An error for a host to throw. Its stack would only show the compiler, so it has none. */
export function failure(errors: readonly Problem[]): Error {
  const message = describe(errors);
  return Object.assign(new Error(message), { stack: message });
}

export function userText({ session, path }: Owner): string {
  return session.program().sourceFile(path)!.text;
}

/** The rewritten TypeScript, with a map that leads to the user's text. */
export function rewrittenCode(owner: Owner, rewritten: RewrittenFile): Code {
  const { names, mappings } = rewritten.map();
  const map = { version: 3, sources: [owner.path], sourcesContent: [userText(owner)], names, mappings };
  return { code: rewritten.text, map };
}

export function withInlineMap({ code, map }: Code, source: string): string {
  const json = JSON.stringify({ ...map, sources: [source] });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}\n`;
}
