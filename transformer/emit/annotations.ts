// The edits that a file needs whatever the rest of the program is: annotations go, and `#private` members get an accessor.
import { accessName } from "../model/classes.js";
import type { Field, Method } from "../model/declarations.js";
import type { Location } from "../model/location.js";
import { ours } from "../model/types.js";
import type { Editors } from "./editor.js";
import { hoistFunctions } from "./functions.js";

function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

/** The annotation and the space after it; alone on its line, the line. Only white space is added to its range. */
function extentOf(text: string, { start, end }: Location): Pick<Location, "start" | "end"> {
  let [before, after] = [start, end];
  while (isBlank(text[before - 1])) before--;
  // In `export@Service class`, the space is all that keeps two words apart.
  if (before === start && start > 0 && !"\uFEFF\n({,".includes(text[start - 1]!)) return { start, end };
  while (isBlank(text[after])) after++;
  const lineBreak = ["\n", "\r\n"].find((each) => text.startsWith(each, after));
  if (!lineBreak) return { start, end: after };
  if (text.slice(text.lastIndexOf("\n", start) + 1, start).trim() !== "") return { start, end };
  after += lineBreak.length;
  while (isBlank(text[after])) after++;
  return { start, end: after };
}

function printAccessor(member: Method | Field): string {
  const [head, name] = [member.static ? "static " : "", accessName(member)];
  if ("returns" in member) return `${head}${name}(...given) { return this.${member.name}(...given); } `;
  const setter = member.writable ? `${head}set ${name}(value) { this.${member.name} = value; } ` : "";
  return `${head}get ${name}() { return this.${member.name}; } ${setter}`;
}

export function eraseAnnotations(editors: Editors): void {
  hoistFunctions(editors);
  for (const { path, text, outline, classes } of editors.project.modules) {
    if (outline.annotations.length === 0) continue;
    const editor = editors.of(path);
    for (const { offset, token } of outline.separators) editor.insert(offset, token);
    for (const { methods, fields } of classes) {
      const members = new Map([...fields, ...methods].map((member) => [member.location.start, member]));
      for (const member of members.values()) {
        if (member.visibility === "#private" && member.annotations.some(({ definition }) => definition.erased))
          editor.insert(member.annotations[0]!.location.start, printAccessor(member));
      }
    }
    for (const location of outline.annotations) editor.erase(extentOf(text, location));
  }
  for (const { location, argumentsStart } of editors.project.callsOf(ours("annotation"))) {
    const editor = editors.of(location.file);
    editor.insert(location.start, "/* @__PURE__ */ ");
    // In broken source the call may have no closing parenthesis.
    editor.erase({ start: argumentsStart, end: Math.max(argumentsStart, location.end - 1) });
  }
}
