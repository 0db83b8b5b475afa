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

/** A declaration with its type arguments, which hold no `this` type. */
export interface NamedShape {
  readonly kind: "named";
  readonly declarations: readonly ts.Node[];
  readonly arguments: readonly CheckerType[];
  /** For a class in a generic function: each type parameter around it, and what that stands for. */
  readonly outer?: readonly (readonly [ts.Node | undefined, CheckerType])[];
  /** For one member of an enum, its name. */
  readonly member?: string | undefined;
}

/** One level of a checker's type. */
export type TypeShape =
  | { readonly kind: "any" | "unknown" | "error" }
  /** `only` is the text of a template literal, or the declaration of a unique symbol. */
  | { readonly kind: "primitive"; readonly name: PrimitiveName; readonly only?: string | ts.Node | undefined }
  | { readonly kind: "literal"; readonly value: string | number | boolean | bigint }
  /** A class instance, interface or enum, or a type that has an alias and would otherwise be a `function` or an `object`. */
  | NamedShape
  | { readonly kind: "array"; readonly element: CheckerType; readonly readonly: boolean }
  /** `form` comes from `tupleForm`. */
  | { readonly kind: "tuple"; readonly members: readonly CheckerType[]; readonly form: string | undefined }
  /** `true | false` within a union may come as two literals. */
  | { readonly kind: "union" | "intersection"; readonly members: readonly CheckerType[] }
  /** For the `this` type, the declaration is the class or interface. */
  | { readonly kind: "parameter"; readonly declaration: ts.Node | undefined }
  /** A conditional type, `T[K]` or `keyof T` that waits for a type parameter. */
  | { readonly kind: "deferred"; readonly alias: NamedShape | undefined }
  /** Has no name and one call signature or more; this is the first. */
  | ({ readonly kind: "function" } & CheckerSignature)
  | { readonly kind: "object" };

/** A signature with its type arguments filled in, which its declaration may lack. */
export interface CheckerSignature {
  readonly declaration: ts.Node | undefined;
  readonly returns: CheckerType;
  parameters(): readonly CheckerType[];
}

/** What an object type has besides the properties that a string can reach. */
export interface CheckerExtras {
  readonly indexes: readonly { readonly key: CheckerType; readonly value: CheckerType }[];
  /** It has construct signatures, several call signatures, or properties under symbols. */
  readonly hasMore: boolean;
}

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
  propertyTypeOf(type: CheckerType, name: string): CheckerType | undefined;
  extrasOf(type: CheckerType): CheckerExtras;
  /** The alias that the checker keeps for a type of any shape. */
  aliasOf(type: CheckerType): NamedShape | undefined;
  /** Where an object or function type is written, or each member of an intersection or a union. */
  sourcesOf(type: CheckerType): readonly (ts.Node | undefined)[];
  /** The type of a class as a value, given that of its instances. */
  staticTypeOf(instance: CheckerType): CheckerType;
  /** What `new` can be given, for the type of a class as a value. */
  constructSignaturesOf(type: CheckerType): readonly CheckerSignature[];
  /** The written or inferred type arguments of a call. */
  typeArgumentsOf(call: ts.CallExpression): readonly CheckerType[];
  isAssignable(source: CheckerType, target: CheckerType): boolean;
  enumValueOf(member: ts.EnumMember): string | number | undefined;
}

/** The questions that take a checker's type apart. */
export type TypeQuestions = Pick<
  TypeScriptProgram,
  | "shapeOf"
  | "aliasOf"
  | "sourcesOf"
  | "propertyTypeOf"
  | "extrasOf"
  | "staticTypeOf"
  | "constructSignaturesOf"
  | "typeArgumentsOf"
>;
