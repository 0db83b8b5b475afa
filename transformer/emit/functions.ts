// Moves the functions in annotations' arguments into constants, where they outlast the annotations.
import { partsOfConstant } from "../model/constants.js";
import type { Annotated, Constant, TypeDeclaration } from "../model/declarations.js";
import type { Project } from "../model/project.js";
import { ours } from "../model/types.js";
import type { Editors } from "./editor.js";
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

/** Call it before the annotations are erased. */
export function hoistFunctions(editors: Editors): void {
  const { project } = editors;
  for (const constant of argumentsIn(project).flatMap(partsOfConstant)) {
    if (constant.kind !== "function" || !constant.hoisting) continue;
    const { location, path, placement } = constant.reference;
    const [name, { to, method }, editor] = [path[0]!, constant.hoisting, editors.of(location.file)];
    if (method === undefined) editor.move(location, to, [`const ${name} = `, "; "], name);
    else
      editor.move(location, to, [`const ${name} = { `, ` }${printAccess(method)}; `], `${printKey(method)}: ${name}`);
    // Whether it is exported is for the wirings to say.
    editor.dependsOnProgram = true;
    if (placement.kind === "module" && project.settings.sharedFiles?.has(location.file)) editor.exportHidden(name);
  }
}
