// What is checked of a value, and how input becomes one. These shapes refer to each other, so they share a file.
import type { Hole } from "../../../runtime/validation/templates.js";
import type { ApiCall } from "../../model/calls.js";
import type { Constant, Reference } from "../../model/declarations.js";

export type Scalar = string | number | boolean | bigint;

/** What a value can be told to be at run time, without looking at its parts. */
export type Kind =
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "date"
  | "array"
  | "set"
  | "map"
  | "record"
  | "bytes"
  /** May have fields: not an array. */
  | "object"
  /** Anything but a primitive. */
  | "reference";

/** A value passes if it is of one of the kinds or equals one of the literals. */
export interface Guard {
  readonly kinds: readonly Kind[];
  readonly literals: readonly Scalar[];
}

export type Comparison = "<" | "<=" | ">" | ">=";

export type Test =
  | { readonly kind: "not-null" | "null" | "not-blank" | "email" }
  | { readonly kind: "pattern"; readonly source: string; readonly flags: string }
  | { readonly kind: "size"; readonly min: number | undefined; readonly max: number | undefined }
  | { readonly kind: "compare"; readonly operator: Comparison; readonly bound: number | bigint }
  | { readonly kind: "decimal"; readonly operator: Comparison; readonly bound: string }
  | { readonly kind: "digits"; readonly integer: number; readonly fraction: number }
  | { readonly kind: "time"; readonly operator: Comparison }
  | { readonly kind: "equals"; readonly value: boolean }
  /** `reference` is the result of `constraint`. */
  | {
      readonly kind: "custom";
      readonly reference: Reference;
      readonly byBean: boolean;
      readonly parameters: Parameters | undefined;
      /** Its test wants an object of parameters, though this use may give none. */
      readonly takesParameters: boolean;
    };

/** What one use gives a custom constraint, in the order of the names. */
export interface Parameters {
  readonly values: readonly (readonly [string, Constant])[];
  readonly texts: readonly (readonly [string, string])[];
}

export interface Constraint {
  readonly code: string;
  readonly test: Test;
  /** The values that the test can judge; any other breaks the constraint. `undefined` gives it every value. */
  readonly judges: Guard | undefined;
  /** Literals of the declared type that it has nothing to say about, such as "auto" in `number | "auto"`. */
  readonly exempt: readonly Scalar[];
  /** It applies only to some members of a union. */
  readonly when: Guard | undefined;
  readonly refusesNull: boolean;
  readonly groups: readonly string[];
  readonly owner: string | undefined;
  readonly args: readonly Scalar[];
  readonly given: string | undefined;
  readonly text: string | undefined;
}

export interface ValueRules {
  readonly constraints: readonly Constraint[];
  /** The declared type, where it says anything; `expected` completes "must be ". */
  readonly type: { readonly guard: Guard; readonly expected: string } | undefined;
  /** The first that fits the value is taken. */
  readonly descents: readonly Descent[];
}

export type Descent =
  | { readonly kind: "array" | "set"; readonly element: ValueRules }
  | { readonly kind: "tuple"; readonly members: readonly (ValueRules | undefined)[]; readonly rest: number | undefined }
  | { readonly kind: "map" | "record"; readonly key: ValueRules | undefined; readonly value: ValueRules | undefined }
  | { readonly kind: "object"; readonly target: Target }
  /** A plain object is told by its `discriminant`; without one, only instances can be checked. */
  | {
      readonly kind: "choice";
      readonly discriminant: string | undefined;
      readonly cases: readonly { readonly values: readonly Scalar[]; readonly target: Target }[];
      readonly expected: string;
    }
  /** By a type argument of the class that the rules are in. */
  | { readonly kind: "parameter"; readonly index: number }
  | { readonly kind: "found" };

export type Target =
  | { readonly kind: "class"; readonly reference: Reference; readonly arguments: readonly (ValueRules | undefined)[] }
  /** A class whose rules lead to no other object, so that no cycle or depth has to be watched for. */
  | { readonly kind: "leaf"; readonly reference: Reference }
  /** `copy` stands for a class that the file cannot import. */
  | { readonly kind: "structure" | "copy"; readonly structure: ObjectRules }
  /** The declared type has no rules, though the value's class may. */
  | { readonly kind: "own" };

export interface PartRules {
  /** Its name in paths. */
  readonly name: string;
  readonly access:
    | { readonly kind: "property" | "#private" }
    /** A getter without a setter, which is run on plain objects too. */
    | { readonly kind: "getter"; readonly owner: Reference }
    | { readonly kind: "argument" | "rest"; readonly index: number };
  /** `undefined` is not checked: a default takes its place, or the object is a `Partial`. */
  readonly skipsUndefined: boolean;
  readonly rules: ValueRules;
}

/** The rules of an object's fields, or of a call's arguments. */
export interface ObjectRules {
  /** Set where the rules of a base class come first; they get these type arguments. */
  inherited: readonly (ValueRules | undefined)[] | undefined;
  readonly parts: PartRules[];
  /** On the object as a whole. */
  readonly constraints: Constraint[];
}

/** One generated function. `structures` are declared inside it, and may refer to each other. */
export interface CheckUnit {
  readonly root: { readonly object: ObjectRules } | { readonly value: ValueRules };
  readonly structures: readonly ObjectRules[];
}

/** A field, parameter or element that input is bound to. */
export interface Place {
  readonly conversion: Conversion;
  readonly expected: string;
  readonly optional: boolean;
  readonly nullable: boolean;
}

export type Conversion =
  | { readonly kind: "any" | "string" | "number" | "bigint" | "boolean" | "date" | "url" }
  | { readonly kind: "literal"; readonly values: readonly Scalar[] }
  /** A platform class that is taken as it is, such as `File`. */
  | { readonly kind: "instance"; readonly global: string }
  | { readonly kind: "array" | "set"; readonly element: Place }
  | { readonly kind: "template"; readonly texts: readonly string[]; readonly holes: readonly Hole[] }
  /** `rest` is the member that any number of elements share. */
  | { readonly kind: "tuple"; readonly members: readonly Place[]; readonly rest: number | undefined }
  /** `required` are the keys of a `Record` over literals. */
  | {
      readonly kind: "map" | "record";
      readonly key: Place;
      readonly value: Place;
      readonly required: readonly Scalar[];
    }
  | { readonly kind: "object"; readonly shape: Shape }
  | {
      readonly kind: "choice";
      readonly discriminant: string;
      readonly cases: readonly { readonly values: readonly Scalar[]; readonly shape: Shape }[];
    }
  | { readonly kind: "one-of"; readonly alternatives: readonly Conversion[] };

export interface Shape {
  /** The class to construct; without one, a plain object is made. */
  readonly reference: Reference | undefined;
  readonly parameters: { readonly name: string; readonly place: Place }[];
  readonly fields: { readonly name: string; readonly place: Place; readonly readonly: boolean }[];
  /** Its index signatures, which take the keys that no field has. */
  readonly indexes: { readonly key: Place; readonly value: Place }[];
  /** The fields that input may not set, not through an index signature either. */
  readonly passedOver: string[];
  /** Its constructor may leave a field `undefined`. */
  leavesUnset: boolean;
}

export interface BinderUnit {
  readonly root: Shape;
  /** The root, and every shape that it leads to. */
  readonly shapes: readonly Shape[];
}

/** What a call may need of the run time. What it cannot need stays out of the bundle. */
export interface CallNeeds {
  /** Its options may have a `MessageSource`. */
  readonly messages: boolean;
  /** Its input may be a form, or hold texts to convert. */
  readonly forms: boolean;
  /** How much of a `BindingResult` is used: its data, `orThrow` too, or anything. */
  readonly result: "data" | "orThrow" | "whole";
}

/** A call of ours, with the function that is generated for it. */
export type CompiledCall = { readonly call: ApiCall; readonly needs: CallNeeds } &
  /** Without `rules`, the class that is named, or the value's own, has them all. */
  (
    | {
        readonly name: "validate";
        /** What its first argument is; `undefined` where only the run can tell. */
        readonly first: "class" | "value" | undefined;
        readonly rules: CheckUnit | undefined;
      }
    | { readonly name: "bind" | "schemaOf"; readonly binder: BinderUnit }
  );
