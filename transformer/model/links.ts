// The statements by which one file loads another, and what the compiler's edits do to them.
import type { TypeDeclaration } from "./declarations.js";
import type { Location } from "./location.js";

/** A place that names what an import statement declares. */
export interface ImportUse {
  readonly binding: string;
  /** The offset at which the name ends. */
  readonly end: number;
  /** `metadata` is a type that `emitDecoratorMetadata` would turn into a value, but for our annotations being erased. */
  readonly kind: "value" | "metadata" | "type";
  /** `maybe` is in a function, which may be called as the file loads. `no` is in a member of a class. */
  readonly atLoad: "yes" | "maybe" | "no";
  /** The file that declares it; `undefined` for what leaves no trace at run time, as a `const enum` does. */
  readonly home: string | undefined;
  readonly class: TypeDeclaration | undefined;
}

/** An import statement, or an export statement that names a module. */
export interface ModuleLink {
  readonly location: Location;
  readonly specifier: string;
  /** Where it leads, if that is one of the project's files. */
  readonly file: string | undefined;
  /** TypeScript drops an import whose names are only used as types, unless `verbatimModuleSyntax` is set. */
  readonly loads: "always" | "never" | "for a binding" | "for a value";
  readonly isExport: boolean;
  readonly uses: readonly ImportUse[];
}

/** A file's edits, as far as they bear on what it loads. */
export interface EditedImports {
  /** Whether the statement is still there, with a name that is no mere type. */
  keepsBinding(link: ModuleLink): boolean;
  keepsUse(use: ImportUse): boolean;
  /** Whether generated code uses the same name. */
  takesUp(use: ImportUse): boolean;
  /** The packages, and the files by absolute path, that generated code imports, in order. */
  readonly generated: readonly string[];
}

/** What a file must import for no name's sake, only so that it loads. */
export interface PlannedLoads {
  /** The user's statements that would no longer load their modules. */
  readonly restored: readonly ModuleLink[];
  /** Files to load ahead of one of the generated imports, or ahead of all. */
  readonly preloads: readonly { readonly file: string; readonly before: string | undefined }[];
}
