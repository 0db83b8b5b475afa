import type ts from "typescript";
import type { Owner } from "./workspace.js";

/** Whether `text`, the file as it will be loaded, still has a standard decorator or an `accessor` field. */
export function hasStandardDecorators({ session, path }: Owner, text: string): boolean {
  if (!/@[\w$(]|\baccessor\s/.test(text)) return false;
  const program = session.program();
  const file = program.sourceFile(path)!;
  const source = file.text;
  const pending: ts.Node[] = [file];
  for (const node of pending) {
    const kind = program.kindNames[node.kind];
    if (kind === "AccessorKeyword") return true;
    const isStandard = kind === "Decorator" && !program.settings.experimentalDecorators;
    if (isStandard && text.includes(source.slice(node.getStart(file), node.end))) return true;
    node.forEachChild((child) => void pending.push(child));
  }
  return false;
}
