import type { Edit } from "../../compilation.js";
import type { Amendment } from "./amendments.js";
import { userText } from "./module.js";

function breaksIn(text: string): number {
  return text.split("\n").length - 1;
}

/** The semicolon ends the statement before, which may have relied on the line break. */
function onOneLine(edit: Edit): Edit {
  const isImports = edit.kind === "insert" && edit.code.startsWith("\nimport ");
  return isImports ? { ...edit, code: `;${edit.code.replaceAll("\n", " ")}` } : edit;
}

/** Bun reads no source map from a plugin, so the user's code must stay on its lines for a stack trace to be right. */
export const keepingLines: Amendment = (edits, owner) => {
  if (edits.length === 0) return edits;
  const text = userText(owner);
  const padding = edits.flatMap(({ kind, start, end, code }): Edit[] => {
    const lost = breaksIn(text.slice(start, end)) - breaksIn(code);
    return lost > 0 && kind !== "move" ? [{ kind: "insert", start: end, end, code: "\n".repeat(lost) }] : [];
  });
  return [...edits.map(onOneLine), ...padding];
};
