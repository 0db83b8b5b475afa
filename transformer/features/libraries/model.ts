// The file that a library's build writes beside its declarations. Published libraries hold it, so every format that
// was ever written must stay readable: add optional fields, or raise the number and migrate when reading.
// Format 1 has no `bundle` or `lookups`, and none of what tells two types with one outline apart: `only`, `remainder` and the like.
// A field that is false, empty or undefined is left out.
import type { PrimitiveName, TypeDeclaration, TypeMark, Visibility } from "../../model/declarations.js";

export const MANIFEST_NAME = "hairspring.manifest.json";
export const MANIFEST_FORMAT = 2;

/** An index into `files`, then start, end, line and column. */
export type StoredLocation = readonly [number, number, number, number, number];

/** What JSON has no form for is tagged. */
export type StoredValue = string | number | boolean | null | readonly ["bigint" | "number" | "undefined", string];

export type StoredType = { readonly marks?: readonly StoredMark[]; readonly deferred?: boolean } & (
  | {
      readonly kind: "named";
      readonly key: string;
      readonly arguments?: readonly StoredType[];
      readonly only?: readonly string[];
      readonly outer?: readonly { readonly name: string; readonly owner: string; readonly type: StoredType }[];
    }
  | { readonly kind: "primitive"; readonly name: PrimitiveName; readonly only?: readonly string[] }
  | { readonly kind: "literal"; readonly value: StoredValue }
  | { readonly kind: "any" | "unknown" }
  | { readonly kind: "array"; readonly element: StoredType; readonly readonly?: boolean }
  | {
      readonly kind: "tuple" | "union" | "intersection";
      readonly members?: readonly StoredType[];
      readonly remainder?: string;
    }
  | { readonly kind: "parameter"; readonly name: string; readonly owner: string; readonly bound?: StoredType }
  | ({ readonly kind: "function"; readonly remainder?: string } & StoredSignature)
  | {
      readonly kind: "object";
      readonly fields?: readonly { readonly name: string; readonly type: StoredType; readonly optional?: boolean }[];
      readonly indexed?: StoredType;
      readonly indexes?: readonly { readonly key: StoredType; readonly value: StoredType }[];
      readonly remainder?: string;
    }
  | { readonly kind: "unresolved"; readonly text: string }
);

export interface StoredMark {
  readonly name: TypeMark["name"];
  readonly argument?: StoredType;
  readonly at: StoredLocation;
}

export type StoredConstant = { readonly at: StoredLocation } & (
  | { readonly kind: "primitive"; readonly value: StoredValue }
  | { readonly kind: "array"; readonly elements?: readonly StoredConstant[] }
  | { readonly kind: "object"; readonly properties?: readonly (readonly [string, StoredConstant])[] }
  | { readonly kind: "regexp"; readonly source: string; readonly flags: string }
  | { readonly kind: "class" | "function"; readonly key: string }
  | { readonly kind: "annotation"; readonly annotation: StoredAnnotation }
  | { readonly kind: "unknown"; readonly reason: string }
);

export interface StoredAnnotation {
  readonly key: string;
  readonly arguments?: readonly StoredConstant[];
  readonly at: StoredLocation;
}

interface StoredPart {
  readonly name: string;
  readonly annotations?: readonly StoredAnnotation[];
  readonly at: StoredLocation;
}

export interface StoredParameter extends StoredPart {
  readonly type: StoredType;
  readonly flags?: readonly ("optional" | "hasDefault" | "rest")[];
}

export interface StoredSignature {
  readonly parameters?: readonly StoredParameter[];
  readonly returns: StoredType;
}

const MEMBER_FLAGS = ["computed", "static", "abstract", "optional"] as const;
export const METHOD_FLAGS = [...MEMBER_FLAGS, "async", "generator", "signatureHidden", "mayReadArguments"] as const;
export const FIELD_FLAGS = [...MEMBER_FLAGS, "writable", "readonly", "hasInitializer", "asserted", "inferred"] as const;

export const SELF_CALL_FLAGS = ["hasArguments", "deferred", "immediate"] as const;

export interface StoredSelfCall extends StoredPart {
  readonly flags?: readonly (typeof SELF_CALL_FLAGS)[number][];
}

export interface StoredMethod extends StoredPart, StoredSignature {
  readonly form: "method" | "field";
  readonly visibility: Visibility;
  readonly flags?: readonly (typeof METHOD_FLAGS)[number][];
  readonly overloads?: readonly StoredSignature[];
  readonly selfCalls?: readonly StoredSelfCall[];
  /** Kept for a method that may make a bean. */
  readonly returned?: readonly StoredReturned[];
  readonly held?: "assigned" | "wrapped";
  /** The key of the hook in the library's code. */
  readonly hook?: string;
}

export type StoredReturned =
  | { readonly kind: "new" | "untold"; readonly type: StoredType; readonly kept?: boolean; readonly handled?: boolean }
  | { readonly kind: "parameter"; readonly index: number; readonly type: StoredType }
  | {
      readonly kind: "self-call";
      readonly name: string;
      readonly owner: string;
      readonly gives?: readonly StoredReturned[];
    }
  | { readonly kind: "plain" };

export interface StoredField extends StoredPart {
  readonly form: "field" | "parameter" | "accessor";
  readonly visibility: Visibility;
  readonly type: StoredType;
  readonly flags?: readonly (typeof FIELD_FLAGS)[number][];
  readonly selfCalls?: readonly StoredSelfCall[];
}

/** How a consumer imports a class or constant. Without one, it cannot. */
export type StoredReference = { readonly path: readonly string[]; readonly at: StoredLocation } & (
  | { readonly kind: "global" }
  | { readonly kind: "package"; readonly specifier: string; readonly exportName: string }
  | {
      readonly kind: "own";
      /** The emitted file, from the library's code folder. */
      readonly file: string;
      readonly exportName: string;
      /** The way through the `exports` of package.json: a subpath such as "." and the name that it exports. */
      readonly entry?: readonly [string, string];
    }
);

interface StoredNamed extends StoredPart {
  readonly key: string;
  readonly qualifiedName: string;
  readonly reference?: StoredReference;
}

export interface StoredDeclaration extends StoredNamed {
  readonly kind: TypeDeclaration["kind"];
  /** `whole` has all its members; any other has only what matching needs. `external` came from a `.d.ts`. */
  readonly flags?: readonly ("whole" | "external" | "abstract" | "derived")[];
  readonly typeParameters?: readonly string[];
  readonly bounds?: readonly (StoredType | null)[];
  readonly base?: StoredType;
  readonly mixins?: readonly StoredType[];
  readonly supertypes?: readonly StoredType[];
  readonly ownConstructor?: Omit<StoredMethod, "name" | "form" | "returns" | "overloads"> & {
    readonly overloads?: readonly (readonly StoredParameter[])[];
  };
  readonly methods?: readonly StoredMethod[];
  readonly fields?: readonly StoredField[];
  /** Those that go through a forwarder in the library's code. */
  readonly superCalls?: readonly {
    readonly name: string;
    readonly from?: string;
    readonly overrides?: boolean;
    readonly forwarder: string;
  }[];
  readonly earlyUses?: readonly string[];
  readonly enumMembers?: readonly (readonly [string, string | number])[];
  readonly aliased?: StoredType;
  readonly viewed?: StoredType;
}

export interface StoredDefinition extends StoredNamed {
  readonly erased?: boolean;
  readonly madeBy?: { readonly key: string; readonly arguments?: readonly StoredConstant[] };
}

/** A lookup by type, and the key that its compiled call passes. */
export interface StoredLookup {
  readonly method: "get" | "getAsync" | "getAll";
  readonly key: string;
  readonly type: StoredType;
  readonly at: StoredLocation;
}

export interface Manifest {
  readonly format: number;
  readonly package?: string;
  /** What the keys of the library's declarations begin with. */
  readonly prefix: string;
  /** Where this file and the emitted JavaScript lie, from the package's folder. */
  readonly folders: { readonly manifest: string; readonly code: string };
  /** package.json has `exports`, so only an `entry` can be imported by name. */
  readonly sealed?: boolean;
  /** Below the library's source root. */
  readonly files: readonly string[];
  readonly declarations: readonly StoredDeclaration[];
  readonly annotations?: readonly StoredDefinition[];
  /** Those in the arguments of annotations. */
  readonly functions?: readonly Omit<StoredNamed, "qualifiedName">[];
  /** What bare names in pointcuts and `module#Export` in XML mean: a file or module, the name, and its meaning. */
  readonly typeNames?: readonly (readonly [string, string, StoredType])[];
  readonly annotationNames?: readonly (readonly [string, string, string])[];
  readonly lookups?: readonly StoredLookup[];
  /** The keys of the functions and constants that make annotated classes, which a consumer may not extend. */
  readonly annotatedMixins?: readonly string[];
  /** The keys of the annotated classes that it does not hold, because no entry point leads to them. */
  readonly omitted?: readonly string[];
  /** A bundler built it, so a declaration file's path says nothing of a name's key. */
  readonly bundle?: {
    /** Of every type, annotation and mixin. */
    readonly keys?: readonly string[];
    /** Where keys end alike: a name that an entry point exports, and its key. */
    readonly exports?: readonly (readonly [string, string])[];
  };
  /** A path below the source root, and the file's bytes in base64. */
  readonly resources?: readonly (readonly [string, string])[];
  /** Other libraries that it uses: the package, its manifest's folder in it and, in a workspace, from this one. */
  readonly libraries?: readonly (readonly [string, string, string?])[];
}
