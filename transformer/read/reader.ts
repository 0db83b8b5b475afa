// The parts of the reader call each other through this interface; project.ts puts them together.
import type ts from "typescript";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Change } from "../model/changes.js";
import type {
  Annotation,
  AnnotationDefinition,
  Constant,
  Named,
  Reference,
  Type,
  TypeDeclaration,
} from "../model/declarations.js";
import type { FileReader, Library, NameSearch, PackageFile, Project } from "../model/project.js";
import type { CheckerType, TypeScriptProgram } from "../typescript/port.js";
import type { Syntax } from "./syntax.js";

export interface Names {
  named(declaration: ts.Node): Named;
  /** Declared by Hairspring's runtime. */
  isOurs(declaration: ts.Node): boolean;
  /** The package that a file belongs to. */
  packageOf(path: string): PackageFile | undefined;
  isProjectFile(path: string): boolean;
  readonly projectPrefix: string;
}

/** What a library's own build knew of its declarations, which its `.d.ts` files have lost. */
export interface PublishedLibrary {
  readonly folder: string;
  readonly keyPrefix: string;
  /** By key. */
  readonly declarations: ReadonlyMap<string, TypeDeclaration>;
  readonly definitions: ReadonlyMap<string, AnnotationDefinition>;
  /** For a bundled library, whose declaration files are not laid out as its source: the key that a name had there. */
  originalKey?(declaration: ts.Node, dottedName: string): string | undefined;
}

/** What the reader asks about the libraries that the program uses. */
export interface Libraries {
  /** The library that a file outside the project belongs to. */
  libraryOf(path: string): PublishedLibrary | undefined;
  /** For a file of no library: the one path that stands for it, whether it is seen as source or as declarations. */
  canonicalPath(path: string): string;
  readonly unseenAnnotations: Project["unseenAnnotations"];
  /** Looks through every import first. */
  list(): readonly Library[];
  /** The libraries' resources beside the project's files. */
  withFiles(own: FileReader): FileReader;
  /** The libraries' names behind the project's. */
  withNames(own: NameSearch): NameSearch;
  /** Reports a base class whose annotations do not reach this program. */
  checkBase(base: ts.ExpressionWithTypeArguments): void;
}

export type OpenLibraries = (reader: Reader, watchedFiles: FileReader) => Libraries;

export interface References {
  to(declaration: ts.Node): Reference;
  /** Notes how the program itself names a package's class, so that generated code can do the same. */
  learn(expression: ts.Node, declaration: ts.Node): void;
}

export interface Occurrences {
  /** The expressions that stand for a declaration: `list`, or the whole of `module.list`. */
  of(declaration: ts.Node): readonly ts.Node[];
  /** Every name that was searched for. Code that holds none of them cannot change an answer. */
  readonly searched: ReadonlySet<string>;
}

/** Where each type came from, for questions that only the checker can answer. */
export interface Origins {
  get(type: Type): (() => CheckerType) | undefined;
  /** The first origin of a type is kept. That of a declaration serves each use of it without type arguments. */
  note(subject: Type | TypeDeclaration, origin: () => CheckerType): void;
}

export interface Reader {
  readonly program: TypeScriptProgram;
  readonly syntax: Syntax;
  readonly files: FileReader;
  readonly report: Report;
  readonly names: Names;
  readonly references: References;
  readonly libraries: Libraries;
  readonly occurrences: Occurrences;
  /** The class, interface, enum or alias among a symbol's declarations. */
  typeDeclaration(declarations: readonly ts.Node[]): TypeDeclaration | undefined;
  /** A type as it is written, with its marks. */
  writtenType(node: ts.Node): Type;
  /** What an alias comes to with these arguments; `undefined` where only the checker can tell. */
  aliasType(alias: ts.TypeAliasDeclaration, typeArguments: readonly Type[]): Type | undefined;
  checkedType(type: CheckerType): Type;
  readonly origins: Origins;
  /** The type that a type parameter's declaration stands for. */
  parameterType(parameter: ts.TypeParameterDeclaration): Extract<Type, { kind: "parameter" }>;
  constant(expression: ts.Expression): Constant;
  /** The writes to the array or object that a constant holds. */
  changesTo(declaration: ts.VariableDeclaration | ts.PropertyDeclaration | ts.ExportAssignment): readonly Change[];
  /** A decorator alone, without those that it is made of. */
  annotation(decorator: ts.Decorator): Annotation | undefined;
  annotationsOf(node: ts.Node): readonly Annotation[];
}
