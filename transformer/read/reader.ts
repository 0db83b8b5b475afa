// The parts of the reader call each other through this interface; project.ts puts them together.
import type ts from "typescript";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Annotation, Constant, Named, Reference, Type, TypeDeclaration } from "../model/declarations.js";
import type { Manifest } from "../model/manifest.js";
import type { FileReader, PackageFile } from "../model/project.js";
import type { CheckerType, TypeScriptProgram } from "../typescript/port.js";
import type { ManifestContents } from "./libraries/manifest.js";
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

export interface ShelvedLibrary extends ManifestContents {
  readonly folder: string;
  readonly manifest: Manifest;
}

export interface Shelf {
  /** The library that a declaration file belongs to. */
  libraryOf(path: string): ShelvedLibrary | undefined;
  /** Those that have been met so far. */
  opened(): readonly ShelvedLibrary[];
  /** Looks through every import first. */
  all(): readonly ShelvedLibrary[];
}

export interface References {
  to(declaration: ts.Node): Reference;
  /** Notes how the program itself names a package's class, so that generated code can do the same. */
  learn(expression: ts.Node, declaration: ts.Node): void;
}

export interface Reader {
  readonly program: TypeScriptProgram;
  readonly syntax: Syntax;
  readonly files: FileReader;
  readonly report: Report;
  readonly names: Names;
  readonly references: References;
  readonly shelf: Shelf;
  /** The class, interface, enum or alias among a symbol's declarations. */
  typeDeclaration(declarations: readonly ts.Node[]): TypeDeclaration | undefined;
  /** A type as it is written, with its marks. */
  writtenType(node: ts.Node): Type;
  /** What an alias comes to with these arguments; `undefined` where only the checker can tell. */
  aliasType(alias: ts.TypeAliasDeclaration, typeArguments: readonly Type[]): Type | undefined;
  checkedType(type: CheckerType): Type;
  /** Where each type came from, for questions that only the checker can answer. */
  readonly origins: WeakMap<Type, () => CheckerType>;
  constant(expression: ts.Expression): Constant;
  /** A decorator alone, without those that it is made of. */
  annotation(decorator: ts.Decorator): Annotation | undefined;
  annotationsOf(node: ts.Node): readonly Annotation[];
}
