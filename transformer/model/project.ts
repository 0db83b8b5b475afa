import type { ApiCall } from "./calls.js";
import type { AnnotationDefinition, Parameter, Type, TypeDeclaration, TypeMark } from "./declarations.js";
import type { ModuleLink } from "./links.js";
import type { Location } from "./location.js";
import type { MarkerLedger } from "./marker-ledger.js";

/** The files that are not TypeScript: properties, messages, XML, manifests. Paths are absolute, with forward slashes. */
export interface FileReader {
  /** `undefined` where there is no such file. */
  read(path: string): Uint8Array | undefined;
  /** Every file in a folder and its subfolders, sorted by code point, but for `node_modules`. */
  list(folder: string): readonly string[];
}

export interface ProjectSettings {
  /** The folder of tsconfig.json. Diagnostics show paths relative to it. */
  readonly directory: string;
  /** `rootDir`, given or inferred: the root of packages in pointcuts and of `classpath:`. */
  readonly sourceRoot: string;
  readonly outDir: string | undefined;
  readonly declarationDir: string | undefined;
  readonly experimentalDecorators: boolean;
  readonly emitDecoratorMetadata: boolean;
  readonly verbatimModuleSyntax: boolean;
  /** Emits `.d.ts` files, so other programs may use what it exports. */
  readonly declaration: boolean;
  /** `.tsx` files are emitted as `.jsx`. */
  readonly preserveJsx: boolean;
  /** Set for a library that other projects import as source. Its manifest offers every file, and is never written. */
  readonly isSourceLibrary?: boolean;
  /** Set for a library that a bundler builds: the files that it starts from. */
  readonly bundleEntries?: readonly string[] | undefined;
  /** Files that another program may be wired against, as this one compiles them. Each exports all its beans. */
  readonly sharedFiles?: ReadonlySet<string> | undefined;
}

/** A folder in which one of the project's contexts looks for beans. */
export interface ScannedFolder {
  readonly path: string;
  readonly location: Location;
  /** A filter may take classes that have no annotation. */
  readonly takesPlainClasses: boolean;
}

/** Another project, whose TypeScript source the program imports. The host compiles it as a library, in memory. */
export interface SourceLibrary {
  /** Its source root. */
  readonly folder: string;
  /** The text of its manifest; `undefined` where it has no annotations. */
  readonly manifest: string | undefined;
  /** Where a program that sees it through declaration files finds those. */
  readonly declarationFolder: string | undefined;
  /** What an import of it loads: its build's output, its source by its package's name, or its source by any path. */
  readonly loads: "output" | "source" | "source-by-path";
}

export interface SourceLibraries {
  /** The one that a file outside the project belongs to. */
  ofFile(path: string): SourceLibrary | undefined;
  /** The one whose source root this is. */
  inFolder(folder: string): SourceLibrary | undefined;
}

/** What the program does with the context that one call creates. */
export interface ContextUses {
  /** Calls whose receiver, or for `requestScope` whose first argument, can only be this context or one of its scopes. */
  readonly calls: readonly ApiCall[];
  /** The calls that take it as `parent`. */
  readonly children: readonly ApiCall[];
  /** It reaches code that cannot be followed, which may look up anything. */
  readonly escapes: boolean;
  /** A file that is not compiled, such as a Vue component, could import it or one of its scopes. */
  readonly exported?: boolean;
}

export interface ImportBinding {
  readonly name: string;
  readonly form: "default" | "namespace" | "named";
  readonly typeOnly: boolean;
  /** As written: `Service as Bean`, `* as di`. */
  readonly text: string;
}

export interface ImportStatement {
  readonly location: Location;
  readonly bindings: readonly ImportBinding[];
  readonly specifier: string;
  /** The statement above has no semicolon, so without this one it could run on into the next. */
  readonly followsOpenEnd: boolean;
  /** From the module specifier to the end of the statement, as written. */
  readonly tail: string;
}

/** What it takes to edit a file's text. */
export interface ModuleOutline {
  /** The decorators that are ours. */
  readonly annotations: readonly Location[];
  readonly imports: readonly ImportStatement[];
  /** For each name, the offsets at which it ends, outside import statements. */
  readonly names: ReadonlyMap<string, readonly number[]>;
  /** Whether the file declares a value of this name, in any scope. An import is no declaration. */
  declares(name: string): boolean;
  /** Something besides its import statements makes the file a module. */
  readonly hasExports: boolean;
  /** What must be put in where annotations go, or the code around them would be read in another way. */
  readonly separators: readonly { readonly offset: number; readonly token: ";" | "(" | ")" }[];
  /** Where the first statement begins that is no directive such as "use client". */
  readonly prologueEnd: number;
}

/** `Qualified` and the like, written somewhere in a type. */
export interface MarkUse {
  readonly mark: TypeMark;
  /** The whole type that it is part of. */
  readonly within: Type;
  /** The name of the parameter, field or method that has that type; `undefined` in any other place. */
  readonly holder: Location | undefined;
  readonly location: Location;
}

/** An annotation or a compiled function in a place where the compiler does not act on it. */
export interface StrayUse {
  /**
   * - `annotation`, `function`: used as a plain value.
   * - `maker`: the result of `annotation` or `constraint` is held by no variable.
   * - `foreign`: a package's decorator that is typed as one of ours, and that no manifest explains.
   */
  readonly kind: "annotation" | "function" | "maker" | "foreign";
  /** As the user wrote it. */
  readonly text: string;
  readonly name: string;
  readonly location: Location;
}

export interface SourceModule {
  readonly path: string;
  readonly text: string;
  readonly isCommonJs: boolean;
  /** Every class declaration, in order of position. */
  readonly classes: readonly TypeDeclaration[];
  readonly calls: readonly ApiCall[];
  readonly outline: ModuleOutline;
}

/** A package.json that has a name. */
export interface PackageFile {
  readonly folder: string;
  readonly name: string;
  readonly exports?: unknown;
  readonly types?: string;
  readonly main?: unknown;
  readonly module?: unknown;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

/** A library's lookup by type, on a context that its consumer starts. */
export interface PublishedLookup {
  readonly method: "get" | "getAsync" | "getAll";
  readonly type: Type;
  /** What the compiled call passes. */
  readonly key: string;
  readonly location: Location;
}

/** A package or referenced project that was built with Hairspring, as its manifest tells. */
export interface Library {
  readonly name: string | undefined;
  /** That of its manifest. Its sources and resources count as lying there. */
  readonly folder: string;
  readonly folderInPackage: string;
  readonly classes: readonly TypeDeclaration[];
  /** `undefined` for manifest format 1, which does not list them. */
  readonly lookups: readonly PublishedLookup[] | undefined;
}

/** The whole program, as the reader saw it. */
export interface Project {
  readonly settings: ProjectSettings;
  readonly files: FileReader;
  /** The project's own files, sorted by path. */
  readonly modules: readonly SourceModule[];
  module(path: string): SourceModule | undefined;
  packageOf(path: string): PackageFile | undefined;
  /** What the keys of the project's own declarations begin with. */
  readonly keyPrefix: string;
  /** Those that the project imports, and those that they use. */
  readonly libraries: readonly Library[];
  /** Why a class from outside the project may have annotations that cannot be seen, if it may. */
  unseenAnnotations(declaration: TypeDeclaration): string | undefined;
  /** The keys of what one of the project's files exports, by the name of each export. */
  exportedKeys(path: string): ReadonlyMap<string, string>;
  /** Tells the host, which knows what the folder holds besides the program's files. */
  noteScan(folder: ScannedFolder): void;
  /** The calls with this key, in every module. */
  callsOf(key: string): readonly ApiCall[];
  usesOf(creation: ApiCall): ContextUses;
  /** Those outside type aliases, `extends` clauses and the type arguments of our calls, where none is lost. */
  readonly markUses: readonly MarkUse[];
  readonly strayUses: readonly StrayUse[];
  readonly markersRead: MarkerLedger;
  linksOf(path: string): readonly ModuleLink[];
  /** The project's files that a file loads when it runs, for the sake of more than its annotations. */
  loadsOf(path: string): readonly string[];
  /** The project's classes, interfaces, enums and aliases, by qualified name. */
  readonly typesByName: ReadonlyMap<string, readonly TypeDeclaration[]>;
  /** The project's top-level functions and constants, which may serve as decorators, by qualified name. */
  readonly annotationsByName: ReadonlyMap<string, readonly AnnotationDefinition[]>;
  /** The type that a bare name means at the top level of a file, globals included. */
  typeInScope(name: string, file: string): Type | undefined;
  annotationInScope(name: string, file: string): AnnotationDefinition | undefined;
  /** A class that a module exports. `module` is an absolute path without extension, or a package that the program imports. */
  exportedClass(module: string, name: string): TypeDeclaration | undefined;
  /** The signatures of `new Name(...)`, for one of the platform's classes. */
  globalConstructors(name: string, file: string): readonly (readonly Parameter[])[];
  /** The type checker's answer, or `undefined` where it cannot be asked, as for a substituted type. */
  isAssignable(source: Type, target: Type): boolean | undefined;
  /** The names through which constants have been followed so far, in search of changes to them. */
  readonly followedNames: ReadonlySet<string>;
  /** The text at a location in a TypeScript file. */
  textAt(location: Location): string;
}

export type NameSearch = Pick<
  Project,
  "typesByName" | "annotationsByName" | "typeInScope" | "annotationInScope" | "exportedClass" | "globalConstructors"
>;
