// Turns the model into the forms of a manifest. What it meets on the way, it hands to a `Store`.
import { annotationNamed, IS_FUNCTION } from "../../../model/constants.js";
import type {
  Annotation,
  AnnotationDefinition,
  Constant,
  Field,
  Method,
  Parameter,
  Primitive,
  Reference,
  Returned,
  Signature,
  Type,
  TypeDeclaration,
} from "../../../model/declarations.js";
import { hookKeyOf } from "../../../model/hooks.js";
import type { Location } from "../../../model/location.js";
import { UNSEEN } from "../../../model/type-text.js";
import { FIELD_FLAGS, METHOD_FLAGS, SELF_CALL_FLAGS } from "../model.js";
import type * as Stored from "../model.js";

/** `whole`: a type whose members a consumer may need. `own`: only if the library declares it. */
export type Need = "whole" | "own" | "outline";

export interface Store {
  location(location: Location): Stored.StoredLocation;
  /** Each gives the key. `isValue`: the wiring may have to name it. */
  declaration(declaration: TypeDeclaration, need: Need, isValue?: boolean): string;
  definition(definition: AnnotationDefinition, isValue?: boolean): string;
  function(reference: Reference): string;
  /** Whether the library's code has a hook at this place. */
  isHooked(place: Location): boolean;
}

/** Types without a name can be endless. Where they only describe a signature, two levels will do. */
const NAMELESS_LEVELS: Readonly<Record<Need, number>> = { whole: 6, own: 6, outline: 2 };
const DEEPEST_TYPE = 24;

export function flagsOf<Flag extends string>(subject: Partial<Record<Flag, boolean>>, flags: readonly Flag[]): Flag[] {
  return flags.filter((flag) => subject[flag]);
}

function storedValue(value: Primitive): Stored.StoredValue {
  if (value === undefined || typeof value === "bigint")
    return [value === undefined ? "undefined" : "bigint", String(value)];
  return typeof value === "number" && !Number.isFinite(value) ? ["number", String(value)] : value;
}

export class Encoder {
  #isInBound = false;

  constructor(private readonly store: Store) {}

  type(type: Type, need: Need, nameless = 0, depth = 0): Stored.StoredType {
    const marks = type.marks?.map(({ name, argument, location }) => ({
      name,
      argument: argument && this.type(argument, "own"),
      at: this.store.location(location),
    }));
    return {
      ...this.#bare(type, type.marks && need === "outline" ? "own" : need, nameless, depth),
      marks,
      deferred: type.deferred,
    };
  }

  #bare(type: Type, need: Need, nameless: number, depth: number): Stored.StoredType {
    if (depth > DEEPEST_TYPE) return { kind: "unknown" };
    const part = (inner: Type): Stored.StoredType => this.type(inner, need, nameless, depth + 1);
    const isCut = nameless >= NAMELESS_LEVELS[need];
    switch (type.kind) {
      case "named":
        return {
          kind: "named",
          key: this.store.declaration(type.declaration, need),
          arguments: type.arguments.map(part),
          only: type.only,
          outer: type.outer?.map((each) => ({ ...each, type: part(each.type) })),
        };
      case "literal":
        return { kind: "literal", value: storedValue(type.value) };
      case "array":
        return { kind: "array", element: part(type.element), readonly: type.readonly };
      case "tuple":
      case "union":
      case "intersection":
        return { kind: type.kind, members: type.members.map(part), remainder: type.remainder };
      case "function":
        return {
          kind: "function",
          ...(isCut ? { returns: { kind: "unknown" } } : this.signature(type, "outline", "outline", nameless + 1)),
          remainder: isCut ? UNSEEN : type.remainder,
        };
      case "object": {
        if (isCut) return { kind: "object", remainder: UNSEEN };
        const deeper = (inner: Type): Stored.StoredType =>
          this.type(inner, need === "whole" ? "own" : need, nameless + 1, depth + 1);
        const fields = type.fields.map(({ name, type: inner, optional }) => ({ name, type: deeper(inner), optional }));
        const indexes = type.indexes?.map(({ key, value }) => ({ key: deeper(key), value: deeper(value) }));
        return {
          kind: "object",
          fields,
          indexed: type.indexed && deeper(type.indexed),
          indexes,
          remainder: type.remainder,
        };
      }
      case "primitive":
        return { kind: "primitive", name: type.name, only: type.only };
      case "parameter":
        return { kind: "parameter", name: type.name, owner: type.owner, bound: this.#boundOf(type) };
      case "unresolved":
        return { kind: "unresolved", text: type.text };
      default:
        return { kind: type.kind };
    }
  }

  /** A bound may name the parameter itself, which then goes without one. */
  #boundOf({ bound }: Extract<Type, { kind: "parameter" }>): Stored.StoredType | undefined {
    const type = this.#isInBound ? undefined : bound?.();
    if (!type) return undefined;
    this.#isInBound = true;
    const stored = this.type(type, "outline");
    this.#isInBound = false;
    return stored;
  }

  /** `isErased`: it is an argument of one of the compiler's annotations, so a wiring may name its functions. */
  constant(constant: Constant, isErased = false): Stored.StoredConstant {
    const part = (each: Constant): Stored.StoredConstant => this.constant(each, isErased);
    const at = this.store.location(constant.location);
    switch (constant.kind) {
      case "primitive":
        return { kind: "primitive", value: storedValue(constant.value), at };
      case "array":
        return { kind: "array", elements: constant.elements.map(part), at };
      case "object":
        return {
          kind: "object",
          properties: [...constant.properties].map(([name, each]) => [name, part(each)]),
          at,
        };
      case "class":
        return { kind: "class", key: this.store.declaration(constant.declaration, "whole", true), at };
      case "function":
        if (!isErased) return { kind: "unknown", reason: IS_FUNCTION, at };
        return { kind: "function", key: this.store.function(constant.reference), at };
      case "annotation":
        // A function that has a name could be a decorator, and is read as one.
        this.store.definition(constant.annotation.definition, isErased && !constant.annotation.definition.erased);
        return { kind: "annotation", annotation: this.#annotation(constant.annotation), at };
      case "regexp":
        return { kind: "regexp", source: constant.source, flags: constant.flags, at };
      case "unknown":
        return { kind: "unknown", reason: constant.reason, at };
    }
  }

  #annotation({ definition, arguments: given, location }: Annotation): Stored.StoredAnnotation {
    return {
      key: this.store.definition(definition),
      arguments: given.map((each) => this.constant(each, definition.erased)),
      at: this.store.location(location),
    };
  }

  part({
    name,
    annotations,
    location,
  }: Pick<Parameter, "name" | "annotations" | "location">): Pick<
    Stored.StoredParameter,
    "name" | "annotations" | "at"
  > {
    return { name, annotations: annotations.map((each) => this.#annotation(each)), at: this.store.location(location) };
  }

  parameters(parameters: readonly Parameter[], need: Need, nameless = 0): Stored.StoredParameter[] {
    return parameters.map((parameter) => ({
      ...this.part(parameter),
      type: this.type(parameter.type, need, nameless),
      flags: flagsOf(parameter, ["optional", "hasDefault", "rest"]),
    }));
  }

  signature({ parameters, returns }: Signature, given: Need, result: Need, nameless = 0): Stored.StoredSignature {
    return { parameters: this.parameters(parameters, given, nameless), returns: this.type(returns, result, nameless) };
  }

  selfCalls({ selfCalls = [] }: Pick<Field, "selfCalls">): Stored.StoredSelfCall[] {
    return selfCalls.map((call) => ({
      ...this.part({ ...call, annotations: [] }),
      flags: flagsOf(call, SELF_CALL_FLAGS),
    }));
  }

  /** `withCalls` keeps the calls on `this`, which matter in a configuration. */
  method(method: Method, withCalls: boolean): Stored.StoredMethod {
    const isMarked = method.annotations.some(({ definition }) => definition.erased);
    const makesBean = (isMarked && withCalls) || method.name === "getObject";
    // A consumer may have to encode a cached result.
    const isCached = ["Cacheable", "CachePut"].some((name) => annotationNamed(method, name));
    return {
      ...this.part(method),
      ...this.signature(method, isMarked ? "own" : "outline", makesBean ? "whole" : isCached ? "own" : "outline"),
      form: method.form,
      visibility: method.visibility,
      flags: flagsOf(method, METHOD_FLAGS),
      overloads: method.overloads.map((overload) => this.signature(overload, "outline", "outline")),
      selfCalls: withCalls ? this.selfCalls(method) : [],
      returned: withCalls || makesBean ? method.returned?.map((each) => this.#returned(each, makesBean)) : undefined,
      held: method.held,
      hook: !method.source || this.store.isHooked(method.location) ? hookKeyOf(method) : undefined,
    };
  }

  #returned(returned: Returned, makesBean: boolean): Stored.StoredReturned {
    if (returned.kind === "plain") return returned;
    if (returned.kind === "self-call")
      return { ...returned, gives: returned.gives.map((each) => this.#returned(each, makesBean)) };
    const { type } = returned;
    const isOwnClass = type.kind === "named" && type.declaration.kind === "class" && !type.declaration.external;
    // A consumer's wiring may have to tell it from the factory's other classes.
    if (isOwnClass) this.store.declaration(type.declaration, "whole", makesBean);
    return { ...returned, type: this.type(type, "outline") };
  }

  field(field: Field, need: Need, withCalls: boolean): Stored.StoredField {
    const { form, visibility } = field;
    return {
      ...this.part(field),
      form,
      visibility,
      type: this.type(field.type, need),
      flags: flagsOf(field, FIELD_FLAGS),
      selfCalls: withCalls ? this.selfCalls(field) : [],
    };
  }
}
