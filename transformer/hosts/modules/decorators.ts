import type ts from "typescript";
import type { RewrittenFile } from "../../compilation.js";
import type { Owner } from "./workspace.js";

/** Whether the file, as it will be loaded, still has a standard decorator or an `accessor` field. */
export function hasStandardDecorators({ session, path }: Owner, rewritten: RewrittenFile | undefined): boolean {
  const program = session.program();
  const file = program.sourceFile(path)!;
  // Looking at the text first only spares the walk through a file that can hold neither.
  if (!file.text.includes("@") && !file.text.includes("accessor")) return false;
  const cuts = rewritten?.edits.filter(({ kind }) => kind === "remove" || kind === "replace") ?? [];
  const isKept = (offset: number): boolean => !cuts.some(({ start, end }) => start <= offset && offset < end);
  const pending: ts.Node[] = [file];
  for (const node of pending) {
    const kind = program.kindNames[node.kind];
    if (kind === "AccessorKeyword") return true;
    if (kind === "Decorator" && !program.settings.experimentalDecorators && isKept(node.getStart(file))) return true;
    node.forEachChild((child) => void pending.push(child));
  }
  return false;
}
