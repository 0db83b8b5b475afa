// The edits that a file needs whatever the rest of the program is: annotations go, and `#private` members get an accessor.
import { accessName } from "../model/classes.js";
import type { Field, Method } from "../model/declarations.js";
import type { Location } from "../model/location.js";
import { ours } from "../model/types.js";
import type { Editors, FileEditor } from "./editor.js";

/** The annotation and the space after it; alone on its line, the line. */
function extentOf(text: string, { start, end }: Location): Pick<Location, "start" | "end"> {
  const blank = /[ \t]*(\r?\n[ \t]*)?/y;
  blank.lastIndex = end;
  const [space, lineBreak] = blank.exec(text)!;
  const beginsLine = text.slice(text.lastIndexOf("\n", start) + 1, start).trim() === "";
  return { start, end: end + (beginsLine || !lineBreak ? space.length : 0) };
}

function printAccessor(member: Method | Field): string {
  const [head, name] = [member.static ? "static " : "", accessName(member)];
  if ("returns" in member) return `${head}${name}(...given) { return this.${member.name}(...given); } `;
  const setter = member.writable ? `${head}set ${name}(value) { this.${member.name} = value; } ` : "";
  return `${head}get ${name}() { return this.${member.name}; } ${setter}`;
}

function editMember(editor: FileEditor, member: Method | Field): void {
  const start = member.annotations[0]!.location.start;
  if (member.visibility === "#private") editor.insert(start, printAccessor(member));
  // Without its annotation, `[key]` or `*name` would continue a field above that has no semicolon.
  else if (member.computed || ("generator" in member && member.generator)) editor.insert(start, ";");
}

export function eraseAnnotations(editors: Editors): void {
  for (const { path, text, outline, classes } of editors.project.modules) {
    if (outline.annotations.length === 0) continue;
    const editor = editors.of(path);
    for (const { methods, fields } of classes) {
      const members = new Map([...fields, ...methods].map((member) => [member.location.start, member]));
      for (const member of members.values()) {
        if (member.annotations.some(({ definition }) => definition.erased)) editMember(editor, member);
      }
    }
    for (const location of outline.annotations) editor.replace(extentOf(text, location), "");
  }
  for (const { location, argumentsStart } of editors.project.callsOf(ours("annotation"))) {
    const editor = editors.of(location.file);
    editor.insert(location.start, "/* @__PURE__ */ ");
    // In broken source the call may have no closing parenthesis.
    editor.replace({ start: argumentsStart, end: Math.max(argumentsStart, location.end - 1) }, "");
  }
}
