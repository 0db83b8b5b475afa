// Moves the functions in annotations' arguments into constants, where they outlast the annotations.
import { partsOfConstant } from "../model/constants.js";
import type { Annotated, Constant, Hoisting, Reference, TypeDeclaration } from "../model/declarations.js";
import type { Project } from "../model/project.js";
import { ours } from "../model/types.js";
import type { Editors, FileEditor } from "./editor.js";
import { printAccess, printKey } from "./syntax.js";

function subjectsIn(declaration: TypeDeclaration): Annotated[] {
  const { methods, fields, ownConstructor } = declaration;
  const parameters = [ownConstructor, ...methods].flatMap((each) => each?.parameters ?? []);
  return [declaration, ...fields, ...methods, ...parameters];
}

function argumentsIn(project: Project): Constant[] {
  const annotated = project.modules.filter(({ outline }) => outline.annotations.length > 0);
  const written = annotated
    .flatMap(({ classes }) => classes.flatMap(subjectsIn))
    .flatMap(({ annotations }) => annotations.filter(({ definition }) => definition.erased));
  // A library's constant that holds an annotation may be used by its consumers alone.
  const offered = project.settings.declaration ? [...project.annotationsByName.values()].flat() : [];
  return [
    ...written.flatMap((annotation) => annotation.arguments),
    ...project.callsOf(ours("annotation")).flatMap((call) => call.arguments.map(({ constant }) => constant)),
    ...offered.flatMap(({ madeBy }) => madeBy?.arguments.filter(({ kind }) => kind === "annotation") ?? []),
  ];
}

/** A function that has a name could be a decorator, and is read as one. */
function referenceOf(constant: Constant): Reference | undefined {
  if (constant.kind === "function") return constant.reference;
  const definition = constant.kind === "annotation" ? constant.annotation.definition : undefined;
  return definition && !definition.erased ? definition.reference : undefined;
}

function hoist(editor: FileEditor, { location, path }: Reference, { to, method }: Hoisting): void {
  const name = path[0]!;
  if (method === undefined) editor.move(location, to, [`const ${name} = `, "; "], name);
  else editor.move(location, to, [`const ${name} = { `, ` }${printAccess(method)}; `], `${printKey(method)}: ${name}`);
}

/** Call it before the annotations are erased. */
export function hoistFunctions(editors: Editors): void {
  const { project } = editors;
  for (const constant of argumentsIn(project).flatMap(partsOfConstant)) {
    const reference = referenceOf(constant);
    if (!reference) continue;
    const { location, path, placement } = reference;
    if (constant.kind === "function" && constant.hoisting)
      hoist(editors.of(location.file), reference, constant.hoisting);
    if (placement.kind !== "module" || placement.exportName) continue;
    // Whether it is exported is for the wirings to say.
    editors.of(location.file).dependsOnProgram = true;
    if (project.settings.sharedFiles?.has(location.file)) editors.of(location.file).exportHidden(path[0]!);
  }
}
