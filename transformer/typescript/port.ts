// The one door to a TypeScript compiler. Nodes have the classic compiler's shape on both sides of it,
// but kind numbers differ, so code behind the port compares kind names and never imports `typescript` as a value.
import type ts from "typescript";
import type { PrimitiveName } from "../model/declarations.js";
import type { ProjectSettings } from "../model/project.js";

declare const opaque: unique symbol;

/** A type as the checker holds it. The same type is always the same object. */
export interface CheckerType {
  readonly [opaque]: true;
}

/** One level of a checker's type. */
export type TypeShape =
  | { readonly kind: "any" | "unknown" | "error" }
  | { readonly kind: "primitive"; readonly name: PrimitiveName }
  | { readonly kind: "literal"; readonly value: string | number | boolean | bigint }
  /**
   * A class instance, interface or enum (for one member of an enum, the enum), or else a type that has an alias
   * and would otherwise be a `function` or an `object`. `arguments` holds no `this` type.
   */
  | { readonly kind: "named"; readonly declarations: readonly ts.Node[]; readonly arguments: readonly CheckerType[] }
  | { readonly kind: "array"; readonly element: CheckerType }
  /** `true | false` within a union may come as two literals. */
  | { readonly kind: "tuple" | "union" | "intersection"; readonly members: readonly CheckerType[] }
  /** For the `this` type, the declaration is the class or interface. */
  | { readonly kind: "parameter"; readonly declaration: ts.Node | undefined }
  /** Has no name and one call signature or more; these are the first one's. */
  | { readonly kind: "function"; readonly declaration: ts.Node | undefined; readonly returns: CheckerType }
  | { readonly kind: "object" };

export interface CheckerProperty {
  readonly name: string;
  readonly type: CheckerType;
  readonly optional: boolean;
}

export interface ParseError {
  readonly message: string;
  readonly start: number;
}

export interface TypeScriptProgram {
  readonly settings: ProjectSettings;
  /** The classic compiler's name for each kind number: "ClassDeclaration", never a marker such as "FirstToken". */
  readonly kindNames: readonly string[];
  /** The files that the project emits: no `.d.ts`, no JSON, nothing from a package or a referenced project. */
  projectFiles(): readonly ts.SourceFile[];
  /** Any file of the program. */
  sourceFile(path: string): ts.SourceFile | undefined;
  /** Whether a project file is emitted as CommonJS. */
  isCommonJs(file: ts.SourceFile): boolean;

  /** For each text, the first error in parsing it as a file of that path. The program stays as it is. */
  syntaxErrorsIn(files: readonly { readonly path: string; readonly text: string }[]): (ParseError | undefined)[];

  /** Says that `declarationsOf` will be asked about these, so that one batch can answer them. */
  prefetch(names: readonly ts.Node[]): void;
  /**
   * What an identifier means, with imports and re-exports followed to the end; empty if it is unresolved.
   * For a module specifier or a namespace import, the source file (or the `declare module`).
   * For the name in a shorthand property, the variable.
   */
  declarationsOf(name: ts.Node): readonly ts.Node[];
  /** The same for a name that is not written anywhere, as seen from the top level of a file. */
  declarationsInScope(name: string, meaning: "type" | "value", file: ts.SourceFile): readonly ts.Node[];
  /** A module's exports, `export *` included, each followed to its declarations. `export =` is under "export=". */
  exportsOf(module: ts.Node): ReadonlyMap<string, readonly ts.Node[]>;

  /** The type of an expression, of a type node, or of a declaration (for a class, its instances). */
  typeAt(node: ts.Node): CheckerType;
  /** The written or inferred result of a method, function or getter declaration. */
  returnTypeOf(declaration: ts.Node): CheckerType;
  shapeOf(type: CheckerType): TypeShape;
  /** Those with string keys, in declared order; `undefined` for a type with a string index signature. */
  propertiesOf(type: CheckerType): readonly CheckerProperty[] | undefined;
  isAssignable(source: CheckerType, target: CheckerType): boolean;
  enumValueOf(member: ts.EnumMember): string | number | undefined;
}
