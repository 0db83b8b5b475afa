// What the program declares. These shapes refer to each other, so they share a file.
// The reader fills most properties on first use: ask only for what is needed.
import type { Location } from "./location.js";

/** Something with a name that is the same in every build: `package/path#Name`, `hairspring#Name`, or a bare global. */
export interface Named {
  readonly key: string;
  readonly name: string;
  /** The folders below the source root and the name, with dots between: `shop.OrderService`. */
  readonly qualifiedName: string;
  readonly location: Location;
}

/** A class or constant that generated code can name, and what it takes to reach it. */
export interface Reference {
  /** The whole declaration. */
  readonly location: Location;
  /** The name in its file, then the names within it for a member of a namespace. Empty for a nameless default export. */
  readonly path: readonly string[];
  readonly placement:
    | { readonly kind: "global" }
    /** At the top of one of the project's files; without `exportName` it gets a hidden export. */
    | { readonly kind: "module"; readonly exportName: string | undefined }
    /** Inside a function or block, and visible only there. */
    | { readonly kind: "block"; readonly block: Location }
    /** In a package: `specifier` is bare, or an absolute path to a file of a referenced project. */
    | {
        readonly kind: "package";
        readonly specifier: string;
        readonly exportName: string;
        /** The program itself imports it as a value, so it is known to exist when the program runs. */
        readonly imported: boolean;
      }
    | { readonly kind: "unreachable"; readonly reason: string; readonly remedy?: string };
}

/** `Qualified<T, "x">`, `Value<T, "x">`, `Valid<T>` or `Checked<T, Rules>` around a type, outermost first. */
export interface TypeMark {
  readonly name: "Qualified" | "Value" | "Valid" | "Checked";
  readonly argument: Type | undefined;
  readonly location: Location;
}

export type PrimitiveName =
  "string" | "number" | "boolean" | "bigint" | "symbol" | "void" | "undefined" | "null" | "never" | "object";

export type Primitive = string | number | boolean | bigint | null | undefined;

interface Marked {
  readonly marks?: readonly TypeMark[];
  /** Computed from a type parameter, as `T["id"]` is, so that no substitution but the checker's gives its result. */
  readonly deferred?: boolean;
  /** From a manifest of format 1, so it may be any type that has the same `typeKey`. */
  readonly isOutline?: boolean;
}

interface Narrowed {
  /** Only these of its values, sorted: members of an enum, template literals, or the keys of unique symbols. */
  readonly only?: readonly string[] | undefined;
}

interface Nameless {
  /** Stands for what the other properties do not show, such as overloads. Equal texts mean equal remainders. */
  readonly remainder?: string | undefined;
  /** The generic type that this one was made from, by which manifest format 1 knows it. */
  readonly template?: Type | undefined;
}

/** What a type parameter of a function around a class stands for. */
export interface OuterArgument {
  readonly name: string;
  readonly owner: string;
  readonly type: Type;
}

/** A class, interface or enum, or an alias of an object or function type. Aliases of anything else are followed. */
export interface NamedType extends Marked, Narrowed {
  readonly kind: "named";
  readonly declaration: TypeDeclaration;
  readonly arguments: readonly Type[];
  readonly outer?: readonly OuterArgument[] | undefined;
}

export interface IndexSignature {
  readonly key: Type;
  readonly value: Type;
}

export type Type =
  | NamedType
  | (Marked &
      (
        | ({ readonly kind: "primitive"; readonly name: PrimitiveName } & Narrowed)
        | { readonly kind: "literal"; readonly value: string | number | boolean | bigint }
        /** With `bound`, it is open: it stands for a type parameter that nothing fills in, and so for all that this allows. */
        | { readonly kind: "any" | "unknown"; readonly bound?: () => Type | undefined }
        | { readonly kind: "array"; readonly element: Type; readonly readonly?: boolean }
        | ({ readonly kind: "tuple" | "union" | "intersection"; readonly members: readonly Type[] } & Nameless)
        /** A type parameter. `owner` is the key of the declaration that has it; for a function, "()" if it declares a class, or else empty. */
        | {
            readonly kind: "parameter";
            readonly name: string;
            readonly owner: string;
            readonly bound?: () => Type | undefined;
          }
        | ({ readonly kind: "function"; readonly parameters: readonly Parameter[]; readonly returns: Type } & Nameless)
        /** An object type without a name. `indexed` is the value type of its index signature, where one is written. */
        | ({
            readonly kind: "object";
            readonly fields: readonly ObjectField[];
            readonly indexed?: Type | undefined;
            /** All its index signatures, written or not. */
            readonly indexes?: readonly IndexSignature[];
          } & Nameless)
        | { readonly kind: "unresolved"; readonly text: string }
      ));

export interface ObjectField {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
}

/** A function that no constant holds is moved into one, which its reference names. */
export interface Hoisting {
  /** The start of the statement ahead of which it is declared. */
  readonly to: number;
  /** For a method of an object literal, its name. */
  readonly method: string | undefined;
}

/** The value of an annotation's argument. `location` is where the value is written, which may be another file. */
export type Constant = { readonly location: Location } & (
  | { readonly kind: "primitive"; readonly value: Primitive }
  | { readonly kind: "array"; readonly elements: readonly Constant[] }
  | { readonly kind: "object"; readonly properties: ReadonlyMap<string, Constant> }
  | { readonly kind: "regexp"; readonly source: string; readonly flags: string }
  | { readonly kind: "class"; readonly declaration: TypeDeclaration }
  | { readonly kind: "annotation"; readonly annotation: Annotation }
  /** Only the run can call it. */
  | { readonly kind: "function"; readonly reference: Reference; readonly hoisting?: Hoisting | undefined }
  /** Not known at build time; `reason` completes "... is not a constant: ". */
  | { readonly kind: "unknown"; readonly reason: string }
);

export interface AnnotationDefinition extends Named {
  /** Ours, or made by one of our functions. Other libraries' decorators stay in the output. */
  readonly erased: boolean;
  /** The call that made a user's annotation: `hairspring#annotation` or `hairspring#constraint`. */
  readonly madeBy: { readonly key: string; readonly arguments: readonly Constant[] } | undefined;
  readonly reference: Reference;
}

/** One use of a decorator, ours or not. */
export interface Annotation {
  readonly definition: AnnotationDefinition;
  readonly arguments: readonly Constant[];
  readonly location: Location;
}

export interface Annotated {
  /** Each written annotation, followed by those that it is made of. */
  readonly annotations: readonly Annotation[];
}

export interface Parameter extends Annotated {
  readonly name: string;
  readonly type: Type;
  /** Has `?` or a default value. */
  readonly optional: boolean;
  readonly hasDefault: boolean;
  readonly rest: boolean;
  readonly location: Location;
}

export type Visibility = "public" | "protected" | "private" | "#private";

interface Member extends Annotated {
  /** `#name` for a private name; `[Symbol.dispose]`, as written, for a computed one. */
  readonly name: string;
  readonly computed: boolean;
  readonly owner: TypeDeclaration;
  readonly visibility: Visibility;
  readonly static: boolean;
  readonly abstract: boolean;
  readonly optional: boolean;
  /** The member's name. */
  readonly location: Location;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly returns: Type;
}

/** A method, or a field that holds a function (`form: "field"`). The signature is the implementation's. */
export interface Method extends Member, Signature {
  readonly form: "method" | "field";
  readonly async: boolean;
  readonly generator: boolean;
  readonly overloads: readonly Signature[];
  /** A private method in a `.d.ts`, whose parameters and result are hidden. */
  readonly signatureHidden: boolean;
  /** Its body mentions `arguments`, or cannot be seen. */
  readonly mayReadArguments: boolean;
  /** The uses of `this` and `super`, and the calls `OwnClass.other(...)`, in its body. */
  readonly selfCalls: readonly SelfCall[];
  /** Where the values that it returns come from; `undefined` where its body cannot be seen. */
  readonly returned?: readonly Returned[] | undefined;
  /** For a field whose initialiser is not its function: the constructor assigns that, or a call wraps it. */
  readonly held?: "assigned" | "wrapped" | undefined;
  /** Where a hook can be put in a method of the project's: at its start, or around each function that a field holds. */
  readonly source?: { readonly start: number; readonly functions: readonly FunctionPlace[] } | undefined;
  /** The key of the hook that its library's build gave it. */
  readonly hook?: string | undefined;
  /** Set on the method of a weaving target that stands for a call through `super`. */
  readonly superCall?: { readonly caller: TypeDeclaration; readonly call: SuperCall };
  /** Set on the method of a weaving target that belongs to a factory's product. */
  readonly productCase?: ProductCase | undefined;
}

export interface FunctionPlace extends Location {
  /** It ends a member or a statement that has no semicolon. */
  readonly isOpenEnd: boolean;
}

/** Where a returned value comes from. `type` is the checker's, for that value. */
export type Returned =
  /** With `kept`, it is held outside the call, so others may have it too. With `handled`, code gets at it on its way. */
  | { readonly kind: "new"; readonly type: Type; readonly kept?: boolean; readonly handled?: boolean }
  | { readonly kind: "parameter"; readonly index: number; readonly type: Type }
  /** A call on `this`. It `gives` these unless a subclass overrides the method of the class whose key is `owner`. */
  | { readonly kind: "self-call"; readonly name: string; readonly owner: string; readonly gives: readonly Returned[] }
  /** A literal, a function or a primitive, which has no class of the user's. */
  | { readonly kind: "plain"; readonly isTrue?: boolean }
  | { readonly kind: "untold"; readonly type: Type };

/** One of the things that a factory's product may turn out to be. */
export interface ProductCase {
  /** `undefined` for whatever is none of the other cases, and is known only by the declared type. */
  readonly made: NamedType | undefined;
  /** Has the members of both the class and the declared type. */
  readonly type: Type;
}

/** The uses of `super.name` in one member. */
export interface SuperCall {
  readonly name: string;
  /** The name of that member, unless it `overrides`. A library's manifest may leave it out. */
  readonly from?: string | undefined;
  /** They are in the override of that very method. */
  readonly overrides: boolean;
  /** None for a library's, which already go through their `forwarder`. */
  readonly places: readonly Location[];
  readonly forwarder?: string;
}

/** How a class's own code reaches its functions. */
export interface ClassBody {
  /** The offset after its opening brace, for a class of the project's. */
  readonly start?: number;
  readonly superCalls: readonly SuperCall[];
  /** The members that its constructor and initialisers use on `this`; "" where they pass on `this` itself. */
  readonly earlyUses: readonly string[];
}

export interface SelfCall {
  /** Empty where `this` itself is passed on, so that any method may be called. `super.name` for a base class's member. */
  readonly name: string;
  readonly hasArguments: boolean;
  /** Inside a nested function, or only named, so it may run later or never. */
  readonly deferred: boolean;
  /** Outside any nested function, so an accessor of this name runs at once. */
  readonly immediate: boolean;
  readonly location: Location;
}

/** A field, a parameter property, or an accessor pair. */
export interface Field extends Member {
  readonly form: "field" | "parameter" | "accessor";
  readonly type: Type;
  readonly writable: boolean;
  /** Written with the `readonly` keyword, which leaves it `writable` at run time. */
  readonly readonly: boolean;
  readonly hasInitializer: boolean;
  /** What its initialiser comes to. Not kept in a manifest. */
  readonly initialValue?: Constant | undefined;
  /** As a method's, in its accessors or its initialiser. */
  readonly selfCalls?: readonly SelfCall[];
  /** Written with `!`. */
  readonly asserted: boolean;
  /** Its type is that of its initialiser. */
  readonly inferred: boolean;
  /** It gets a function that no layer can go around: one `passed` to a call, or `assigned`. Not kept in a manifest. */
  readonly strayFunction?: "passed" | "assigned" | undefined;
}

export interface Constructor {
  /** As a method's. */
  readonly selfCalls?: readonly SelfCall[];
  /** Those of the implementation, or where none can be seen, of the first signature. */
  readonly parameters: readonly Parameter[];
  /** The parameters of each declared signature, if it has overloads. */
  readonly overloads?: readonly (readonly Parameter[])[];
  readonly visibility: Visibility;
  readonly signatureHidden: boolean;
  readonly location: Location;
}

export interface TypeDeclaration extends Named, Annotated {
  readonly kind: "class" | "interface" | "enum" | "alias";
  /** Known only from a `.d.ts`: the platform's, or that of a package which has no manifest. */
  readonly external: boolean;
  /** Known only from a manifest that leaves out its members. */
  readonly isOutline?: boolean;
  readonly abstract: boolean;
  readonly typeParameters: readonly string[];
  /** Also where what it extends is no `base` that the model knows. Not kept in a manifest. */
  readonly hasExtendsClause?: boolean;
  /** What each type parameter extends. */
  readonly bounds?: readonly (Type | undefined)[];
  /** The class that it extends. */
  readonly base: NamedType | undefined;
  /** For `extends A(B(Base))`, the classes that the functions put between it and `base`, nearest first. */
  readonly mixins: readonly NamedType[];
  /** Everything that it extends or implements directly, `base` first. */
  readonly supertypes: readonly NamedType[];
  /** Its own, not inherited; likewise `methods` and `fields`, in written order. */
  readonly ownConstructor: Constructor | undefined;
  readonly methods: readonly Method[];
  readonly fields: readonly Field[];
  /** For a class, unless it is known only from a `.d.ts`. */
  readonly body?: ClassBody | undefined;
  /** Its own index signatures. Not kept in a manifest. */
  readonly indexes?: readonly IndexSignature[];
  readonly enumMembers: ReadonlyMap<string, string | number>;
  /** What an alias stands for. */
  readonly aliased: Type | undefined;
  /** An alias that names a type from elsewhere, as `typeof config` does, and does not spell one out. */
  readonly derived?: boolean;
  /** For an alias of `Pick<T, K>`, `Omit<T, K>` or `Readonly<T>`, the `T`. */
  readonly viewed?: Type | undefined;
  /** For an alias of `Omit<T, K>`, that type. Its `aliased` is the alias itself. */
  readonly omission?: Type | undefined;
  /** An inherited member's type as the checker fills it in. Not kept in a manifest. */
  checkedMember?(name: string): Type | undefined;
  /** The same for the parameters of its constructor. */
  checkedParameters?(): readonly Type[];
  /** How to name a class at run time. */
  readonly reference: Reference;
}
