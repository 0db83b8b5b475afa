// Carries a compilation over edits to method bodies, which are most edits, without reading the whole program again.
// A file's skeleton holds all that the model takes from it. So while an edit leaves the skeleton as it was, the model,
// the plans and the edits are the same too, and only their offsets move. In any doubt, the caller compiles afresh.
import { basename, relative } from "pathe";
import type { Compilation, CompileInput, RewrittenFile } from "./compilation.js";
import { compile } from "./compile.js";
import { placesShownBy } from "./diagnostics/diagnostic.js";
import { rewrittenFile } from "./emit/rewritten.js";
import { MANIFEST_NAME, openLibraries, withPlacesMoved } from "./features/libraries/index.js";
import { locatorOf, type Locator } from "./model/location.js";
import { once } from "./model/once.js";
import { readSkeleton, type Skeleton } from "./read/skeleton.js";

/** Beyond this, comparing files costs about as much as compiling. */
const MOST_FILES = 20;

/** By path. */
export type Skeletons = ReadonlyMap<string, Skeleton>;

/** What `recompile` must know of the edited files as they were; `undefined` if it cannot help. */
export function skeletonsOf({ program, files }: CompileInput, paths: readonly string[]): Skeletons | undefined {
  if (paths.length > MOST_FILES) return undefined;
  const skeletons = new Map<string, Skeleton>();
  for (const path of paths) {
    const skeleton = readSkeleton(program, files, openLibraries, path);
    if (!skeleton) return undefined;
    skeletons.set(path, skeleton);
  }
  return skeletons;
}

/** Turns an offset outside the bodies into the same place after the edit. */
function mover(before: Skeleton, after: Skeleton): (offset: number) => number {
  return (offset) => {
    const last = before.bodies.findLastIndex(({ end }) => end < offset);
    return last < 0 ? offset : offset + after.bodies[last]!.end - before.bodies[last]!.end;
  };
}

/** The old and the new text of each body that differs. */
function editedBodies(before: Skeleton, after: Skeleton): string[] {
  const textsOf = ({ text, bodies }: Skeleton): string[] => bodies.map(({ start, end }) => text.slice(start, end));
  const now = textsOf(after);
  return textsOf(before).flatMap((old, index) => (old === now[index] ? [] : [old, now[index]!]));
}

function moved(path: string, file: RewrittenFile, before: Skeleton, after: Skeleton): RewrittenFile | undefined {
  // Generated names keep clear of the user's, so one that comes or goes may change them.
  const generated = new Set(file.edits.flatMap(({ code }) => code.match(/\w+/g) ?? []));
  const changed = [...before.names, ...after.names].filter((name) => before.names.has(name) !== after.names.has(name));
  if (changed.some((name) => generated.has(/\w*/.exec(name)![0]))) return undefined;
  const touchesBody = file.edits.some(({ start, end }) =>
    before.bodies.some((body) => start <= body.end && body.start <= end),
  );
  if (touchesBody) return undefined;

  const move = mover(before, after);
  const edits = file.edits.map((edit) => ({
    ...edit,
    start: move(edit.start),
    end: move(edit.end),
    ...(edit.destination && { destination: { ...edit.destination, offset: move(edit.destination.offset) } }),
  }));
  return rewrittenFile(path, after.text, edits, file.dependsOnProgram);
}

/**
 * What `compile` would give, where nothing has changed since `earlier` but the files in `edited`.
 * `undefined` if their changes may matter to other files.
 */
export function recompile(earlier: Compilation, edited: Skeletons, input: CompileInput): Compilation | undefined {
  const { diagnostics, watched, followedNames } = earlier;
  const outputs = new Map(earlier.outputs);
  const rewritten = new Map(earlier.rewritten);
  // A failed context's wiring quotes its errors, so their positions are all that the generated code holds.
  const filesShown = new Set(diagnostics.flatMap(placesShownBy).map(({ file }) => file));
  for (const [path, before] of edited) {
    const after = filesShown.has(path) ? undefined : readSkeleton(input.program, input.files, openLibraries, path);
    if (after?.fingerprint !== before.fingerprint) return undefined;
    if (editedBodies(before, after).some((body) => followedNames.some((name) => body.includes(name)))) return undefined;
    const file = rewritten.get(path);
    const next = file && moved(path, file, before, after);
    if (next) rewritten.set(path, next);
    else if (file) return undefined;
    const [move, locator] = [mover(before, after), locatorOf(path, after.text)];
    const locate: Locator = (start, end = start) => locator(move(start), move(end));
    for (const [output, text] of outputs) {
      if (basename(output) !== MANIFEST_NAME) return undefined;
      outputs.set(output, withPlacesMoved(text, relative(input.program.settings.sourceRoot, path), locate));
    }
  }
  return withContexts({ diagnostics, outputs, watched, followedNames, rewritten }, input);
}

/** The earlier plans would lead into the earlier program. Apart, so that its closure keeps none of that alive. */
function withContexts(rest: Omit<Compilation, "contexts">, input: CompileInput): Compilation {
  const contexts = once(() => compile(input).contexts);
  return {
    ...rest,
    get contexts() {
      return contexts();
    },
  };
}
