// Puts generated checks and binders into the users' files.
import type { Editors, FileEditor } from "../../../emit/editor.js";
import { indented } from "../../../emit/syntax.js";
import type { TypeDeclaration } from "../../../model/declarations.js";
import type { CheckUnit, CompiledCall } from "../model.js";
import { printBinder } from "./binders.js";
import { printCarriedRules, printCheckUnit } from "./checks.js";
import { namesIn } from "./names.js";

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

/** The call goes to a helper of the same name, with the generated function as a new first argument. */
export function rewriteCall(editors: Editors, compiled: CompiledCall): void {
  const { location, argumentsStart } = compiled.call;
  const editor = editorFor(editors, location.file);
  const names = namesIn(editor);
  const generated =
    compiled.name !== "validate"
      ? printBinder(compiled.binder, names)
      : compiled.rules && printCheckUnit(compiled.rules, names);
  editor.replace({ start: location.start, end: argumentsStart }, `${names.helper(compiled.name)}(${generated}, `);
}
