// Puts generated checks and binders into the users' files.
import type { Editors, FileEditor } from "../../../emit/editor.js";
import { indented } from "../../../emit/syntax.js";
import type { TypeDeclaration } from "../../../model/declarations.js";
import type { CheckUnit, CompiledCall } from "../model.js";
import { printBinder } from "./binders.js";
import { printCarriedRules, printCheckUnit } from "./checks.js";
import { namesIn, type Names } from "./names.js";

/** Rules follow types, which may be declared in any file. */
function editorFor(editors: Editors, file: string): FileEditor {
  const editor = editors.of(file);
  editor.dependsOnProgram = true;
  return editor;
}

export function addCarriedRules(
  editors: Editors,
  { reference: { location } }: TypeDeclaration,
  rules: CheckUnit,
): void {
  const editor = editorFor(editors, location.file);
  // The semicolon ends a last field that has none, such as one called `static` or `get`.
  editor.insert(location.end - 1, `;\n${indented([printCarriedRules(rules, namesIn(editor))])[0]}\n`);
}

const FINISHERS = { data: undefined, orThrow: "withOrThrow", whole: "asBindingResult" };

/** The helper that the call goes to, and the arguments that come before its own. */
function printHead(compiled: CompiledCall, names: Names): [helper: string, ...given: string[]] {
  const { messages, forms, result } = compiled.needs;
  const localiser = (): string => (messages ? names.helper("messageOf") : "undefined");
  if (compiled.name === "validate") {
    const check = compiled.rules && printCheckUnit(compiled.rules, names);
    if (compiled.first === "class") return ["validateAs", localiser()];
    return compiled.first ? ["validateBy", check ?? names.helper("asFound"), localiser()] : ["validate", `${check}`];
  }
  const binder = printBinder(compiled.binder, forms, names);
  if (compiled.name === "schemaOf") return ["schemaOf", binder];
  const parts = Object.entries({
    read: forms && "readForm",
    localise: messages && "messageOf",
    finish: FINISHERS[result],
  });
  return [
    "bindWith",
    binder,
    `{ ${parts.flatMap(([key, name]) => (name ? `${key}: ${names.helper(name)}` : [])).join(", ")} }`,
  ];
}

export function rewriteCall(editors: Editors, compiled: CompiledCall): void {
  const { location, argumentsStart } = compiled.call;
  const editor = editorFor(editors, location.file);
  const names = namesIn(editor);
  const [helper, ...given] = printHead(compiled, names);
  editor.replace({ start: location.start, end: argumentsStart }, `${names.helper(helper)}(${given.join(", ")}, `);
}
