// Turns the forms of a manifest back into the model.
import type * as Stored from "../model.js";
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
import type { Location } from "../../../model/location.js";
import { UNSEEN } from "../../../model/type-text.js";
import { withMarks } from "../../../model/types.js";
import { FIELD_FLAGS, METHOD_FLAGS, SELF_CALL_FLAGS } from "../model.js";

/** What the stored forms refer to. Each throws where the manifest lacks it. */
export interface Lookup {
  location(at: Stored.StoredLocation): Location;
  declaration(key: string): TypeDeclaration;
  definition(key: string): AnnotationDefinition;
  function(key: string): { readonly reference: Reference };
}

export function flagged<Flag extends string>(all: readonly Flag[], set: readonly string[] = []): Record<Flag, boolean> {
  return Object.fromEntries(all.map((flag) => [flag, set.includes(flag)])) as Record<Flag, boolean>;
}

function valueOf(stored: Stored.StoredValue): Primitive {
  if (typeof stored !== "object" || stored === null) return stored;
  return stored[0] === "undefined" ? undefined : stored[0] === "bigint" ? BigInt(stored[1]) : Number(stored[1]);
}

function unknownKind(stored: never): never {
  throw new Error(`it holds the unknown kind ${JSON.stringify((stored as { kind: unknown }).kind)}`);
}

/** Format 1 cuts types without a name from this level on, and does not say where it did. */
const FORMAT_1_LEVELS = 2;

export class Decoder {
  constructor(
    private readonly lookup: Lookup,
    private readonly format: number,
  ) {}

  /** `nameless` counts the object and function types around it. */
  type(stored: Stored.StoredType, nameless = 0): Type {
    const marks = stored.marks?.map(({ name, argument, at }) => ({
      name,
      argument: argument && this.type(argument),
      location: this.lookup.location(at),
    }));
    const bare = this.#bare(stored, nameless);
    return withMarks({ ...bare, deferred: stored.deferred, isOutline: this.format === 1 }, marks);
  }

  types(stored: readonly Stored.StoredType[] = [], nameless = 0): Type[] {
    return stored.map((each) => this.type(each, nameless));
  }

  #bare(stored: Stored.StoredType, nameless: number): Type {
    const mayBeCut = this.format === 1 && nameless >= FORMAT_1_LEVELS;
    const deeper = (inner: Stored.StoredType): Type => this.type(inner, nameless + 1);
    switch (stored.kind) {
      case "named":
        return {
          kind: "named",
          declaration: this.lookup.declaration(stored.key),
          arguments: this.types(stored.arguments, nameless),
          only: stored.only,
          outer: stored.outer?.map((each) => ({ ...each, type: this.type(each.type) })),
        };
      case "literal":
        return { kind: "literal", value: valueOf(stored.value)! };
      case "array":
        return { kind: "array", element: this.type(stored.element, nameless), readonly: stored.readonly };
      case "tuple":
      case "union":
      case "intersection":
        return { kind: stored.kind, members: this.types(stored.members, nameless), remainder: stored.remainder };
      case "function": {
        const isCut = mayBeCut && !stored.parameters && stored.returns.kind === "unknown";
        return {
          kind: "function",
          ...this.#signature(stored, nameless + 1),
          remainder: isCut ? UNSEEN : stored.remainder,
        };
      }
      case "object": {
        const fields = (stored.fields ?? []).map(({ name, type, optional = false }) => ({
          name,
          type: deeper(type),
          optional,
        }));
        const indexed = stored.indexed && deeper(stored.indexed);
        const indexes =
          stored.indexes?.map(({ key, value }) => ({ key: deeper(key), value: deeper(value) })) ??
          (indexed ? [{ key: { kind: "primitive", name: "string" }, value: indexed }] : []);
        const isCut = mayBeCut && fields.length === 0 && !indexed;
        return { kind: "object", fields, indexed, indexes, remainder: isCut ? UNSEEN : stored.remainder };
      }
      case "parameter": {
        const bound = stored.bound && this.type(stored.bound);
        return { kind: "parameter", name: stored.name, owner: stored.owner, bound: () => bound };
      }
      case "primitive":
      case "unresolved":
      case "any":
      case "unknown":
        return { ...stored, marks: undefined };
      default:
        return unknownKind(stored);
    }
  }

  constants(stored: readonly Stored.StoredConstant[] = []): Constant[] {
    return stored.map((each) => this.#constant(each));
  }

  #constant(stored: Stored.StoredConstant): Constant {
    const location = this.lookup.location(stored.at);
    switch (stored.kind) {
      case "primitive":
        return { kind: "primitive", value: valueOf(stored.value), location };
      case "array":
        return { kind: "array", elements: this.constants(stored.elements), location };
      case "object":
        return {
          kind: "object",
          properties: new Map(stored.properties?.map(([name, each]) => [name, this.#constant(each)])),
          location,
        };
      case "class":
        return { kind: "class", declaration: this.lookup.declaration(stored.key), location };
      case "function": {
        const named = this.lookup.function(stored.key);
        return {
          kind: "function",
          location,
          get reference() {
            return named.reference;
          },
        };
      }
      case "annotation":
        return { kind: "annotation", annotation: this.annotations([stored.annotation])[0]!, location };
      case "regexp":
      case "unknown":
        return { ...stored, location };
      default:
        return unknownKind(stored);
    }
  }

  annotations(stored: readonly Stored.StoredAnnotation[] = []): Annotation[] {
    return stored.map(({ key, arguments: given, at }) => ({
      definition: this.lookup.definition(key),
      arguments: this.constants(given),
      location: this.lookup.location(at),
    }));
  }

  #part({
    name,
    annotations,
    at,
  }: Pick<Stored.StoredParameter, "name" | "annotations" | "at">): Pick<
    Parameter,
    "name" | "annotations" | "location"
  > {
    return { name, annotations: this.annotations(annotations), location: this.lookup.location(at) };
  }

  parameters(stored: readonly Stored.StoredParameter[] = [], nameless = 0): Parameter[] {
    return stored.map((each) => ({
      ...this.#part(each),
      type: this.type(each.type, nameless),
      ...flagged(["optional", "hasDefault", "rest"], each.flags),
    }));
  }

  #signature({ parameters, returns }: Stored.StoredSignature, nameless = 0): Signature {
    return { parameters: this.parameters(parameters, nameless), returns: this.type(returns, nameless) };
  }

  #returned(stored: Stored.StoredReturned): Returned {
    if (stored.kind === "plain") return stored;
    if (stored.kind === "self-call")
      return { ...stored, gives: (stored.gives ?? []).map((each) => this.#returned(each)) };
    return { ...stored, type: this.type(stored.type) };
  }

  method(stored: Stored.StoredMethod, owner: TypeDeclaration): Method {
    const { form, visibility, overloads = [] } = stored;
    return {
      ...this.#part(stored),
      ...this.#signature(stored),
      ...flagged(METHOD_FLAGS, stored.flags),
      form,
      visibility,
      owner,
      returned: stored.returned?.map((each) => this.#returned(each)),
      held: stored.held,
      hook: stored.hook,
      overloads: overloads.map((each) => this.#signature(each)),
      selfCalls: this.selfCalls(stored),
    };
  }

  field(stored: Stored.StoredField, owner: TypeDeclaration): Field {
    const { form, visibility } = stored;
    return {
      ...this.#part(stored),
      ...flagged(FIELD_FLAGS, stored.flags),
      form,
      visibility,
      owner,
      type: this.type(stored.type),
      selfCalls: this.selfCalls(stored),
    };
  }

  selfCalls({ selfCalls = [] }: Pick<Stored.StoredField, "selfCalls">): Method["selfCalls"] {
    return selfCalls.map((call) => ({ ...this.#part(call), ...flagged(SELF_CALL_FLAGS, call.flags) }));
  }
}
