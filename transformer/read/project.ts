// Puts the reader together, and reads a program into the model.
import type ts from "typescript";
import type { Report } from "../diagnostics/diagnostic.js";
import type { ApiCall } from "../model/calls.js";
import { checkerSaysAssignable } from "../model/checker.js";
import { groupBy } from "../model/groups.js";
import { compareText } from "../model/location.js";
import { MarkerLedger } from "../model/marker-ledger.js";
import { memoize, once } from "../model/once.js";
import type { FileReader, NameSearch, Project, SourceModule } from "../model/project.js";
import type { TypeScriptProgram } from "../typescript/port.js";
import { createAnnotations } from "./annotations.js";
import { candidateCalls, readCall } from "./calls.js";
import { createChanges } from "./changes.js";
import { createCheckedTypes } from "./checked-types.js";
import { createConstants } from "./constants.js";
import { readContextUses } from "./context-uses.js";
import { createDeclarations } from "./declarations.js";
import { filesLoadedBy, readLinks } from "./loads.js";
import { readMarkUses } from "./mark-uses.js";
import { createNameSearch } from "./name-search.js";
import { createNames } from "./names.js";
import { createOccurrences } from "./occurrences.js";
import { createOrigins } from "./origins.js";
import { readOutline } from "./outline.js";
import type { OpenLibraries, Reader } from "./reader.js";
import { createReferences } from "./references.js";
import { readStrayUses } from "./stray-uses.js";
import { namesToResolve, specifierOf, surveyFile } from "./survey.js";
import { Syntax } from "./syntax.js";
import { createParameterTypes } from "./type-parameters.js";
import { reportUnreadImports } from "./unread-imports.js";
import { createWrittenTypes } from "./written-types.js";

export interface ProjectInput {
  readonly program: TypeScriptProgram;
  /** For what the compiler reads on its own account, which no host needs to watch. */
  readonly files: FileReader;
  /** For the files that the program names. */
  readonly watchedFiles: FileReader;
  readonly report: Report;
  readonly openLibraries: OpenLibraries;
  readonly noteScan?: Project["noteScan"];
}

export function createReader({ program, files, watchedFiles, report, openLibraries }: ProjectInput): Reader {
  const syntax = new Syntax(program.kindNames);
  const names = createNames(program, syntax, files, () => reader.libraries);
  // Each part holds the whole, and calls the others only once all are in place.
  const reader = { program, syntax, files, report, names } as Reader;
  return Object.assign(reader, createWrittenTypes(reader), createAnnotations(reader), {
    origins: createOrigins(reader),
    parameterType: createParameterTypes(reader),
    references: createReferences(reader),
    libraries: openLibraries(reader, watchedFiles),
    typeDeclaration: createDeclarations(reader),
    checkedType: createCheckedTypes(reader),
    constant: createConstants(reader),
    occurrences: createOccurrences(reader),
    changesTo: createChanges(reader),
  });
}

export function readProject(input: ProjectInput): Project {
  const { program, watchedFiles } = input;
  const reader = createReader(input);
  const { syntax } = reader;
  const sorted = program.projectFiles().toSorted((a, b) => compareText(a.fileName, b.fileName));
  const surveys = sorted.map((file) => surveyFile(syntax, file));
  const surveyByPath = new Map(surveys.map((survey) => [survey.file.fileName, survey]));
  const candidates = surveys.map((survey) => candidateCalls(reader, survey));
  const wanted = surveys.flatMap((survey, index) => [
    ...namesToResolve(syntax, survey),
    ...candidates[index]!.values(),
  ]);
  program.prefetch(wanted);
  // Reading an interface asks for its other parts, by its own name.
  const declared = new Set(wanted.flatMap((name) => program.declarationsOf(name)));
  program.prefetch([...declared].flatMap((node) => (syntax.is(node, "InterfaceDeclaration") ? node.name : [])));

  const callByNode = new Map<ts.Node, ApiCall>();
  const modules = surveys.map((survey, index): SourceModule => {
    const calls = [...candidates[index]!].flatMap(([node, name]) => {
      const call = readCall(reader, node, name);
      if (call) callByNode.set(node, call);
      return call ?? [];
    });
    const classes = survey.classes.map((node) => reader.typeDeclaration([node])!);
    const { file } = survey;
    return {
      path: file.fileName,
      text: file.text,
      get isCommonJs() {
        return program.isCommonJs(file);
      },
      classes,
      calls,
      outline: readOutline(reader, survey),
    };
  });
  const isApiCall = (node: ts.Node): boolean => callByNode.has(node);
  const strayUses = once(() => readStrayUses(reader, surveys, (node) => callByNode.get(node)?.key));
  reportUnreadImports(reader, surveys, isApiCall);

  const moduleByPath = new Map(modules.map((module) => [module.path, module]));
  const nodeByCall = new Map([...callByNode].map(([node, call]) => [call, node]));
  const callsByKey = groupBy(callByNode.values(), (call) => call.key);
  const libraries = once(() => reader.libraries.list());
  const resolveSpecifiers = once(() => {
    program.prefetch(sorted.flatMap((file) => [...file.statements].flatMap((each) => specifierOf(syntax, each) ?? [])));
    return true;
  });
  const linksOf = memoize((path: string) => (resolveSpecifiers(), readLinks(reader, surveyByPath.get(path)!)));
  const markUses = once(() => readMarkUses(reader, surveys, isApiCall));

  const whole: Omit<Project, keyof NameSearch> = {
    settings: program.settings,
    files: reader.libraries.withFiles(watchedFiles),
    modules,
    packageOf: reader.names.packageOf,
    keyPrefix: reader.names.projectPrefix,
    get libraries() {
      return libraries();
    },
    unseenAnnotations: reader.libraries.unseenAnnotations,
    exportedKeys(path) {
      const exports = [...program.exportsOf(program.sourceFile(path)!)];
      return new Map(
        exports.flatMap(([name, [first]]) => (first?.parent ? [[name, reader.names.named(first).key]] : [])),
      );
    },
    noteScan: (folder) => input.noteScan?.(folder),
    module: (path) => moduleByPath.get(path),
    callsOf: (key) => callsByKey.get(key) ?? [],
    usesOf: memoize((creation) => readContextUses(reader, surveyByPath, callByNode, nodeByCall.get(creation)!)),
    get markUses() {
      return markUses();
    },
    get strayUses() {
      return strayUses();
    },
    markersRead: new MarkerLedger(),
    linksOf,
    loadsOf: memoize((path) => filesLoadedBy(linksOf(path), moduleByPath.get(path)!.outline.annotations)),
    followedNames: reader.occurrences.searched,
    isAssignable: checkerSaysAssignable,
    textAt: ({ file, start, end }) => program.sourceFile(file)?.text.slice(start, end) ?? "",
  };
  const nameSearch = reader.libraries.withNames(createNameSearch(reader, surveys));
  return Object.defineProperties(whole, Object.getOwnPropertyDescriptors(nameSearch)) as Project;
}
