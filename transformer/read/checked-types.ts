// Turns the checker's types into the model's, for what is inferred or computed.
import type ts from "typescript";
import type { NamedType, Type } from "../model/declarations.js";
import { compareText } from "../model/location.js";
import { once } from "../model/once.js";
import { UNSEEN, exactKey } from "../model/type-text.js";
import { UNKNOWN, isNullish, narrowed, rawType, typeKey, unionOf } from "../model/types.js";
import type { CheckerSignature, CheckerType, NamedShape } from "../typescript/port.js";
import { filledParameters, readSignature } from "./members.js";
import type { Reader } from "./reader.js";
import { hidesSignature, remainderOf } from "./remainders.js";

/** How deep types nest before their aliases are looked at, and how often one of those may then come within itself. */
const FREE_DEPTH = 4;
const MOST_RECURRENCES = 2;
const DEEPEST = 40;

export function createCheckedTypes(reader: Reader): Reader["checkedType"] {
  const { program, syntax, names } = reader;
  const known = new Map<CheckerType, Type>();
  /** For each type that is being converted, outermost first, its alias if that was asked for. */
  const within: (ts.Node | undefined)[] = [];

  function declared(shape: NamedShape): NamedType | undefined {
    const declaration = reader.typeDeclaration(shape.declarations);
    if (!declaration) return undefined;
    const outer = (shape.outer ?? []).flatMap(([node, type]) => {
      if (!syntax.is(node, "TypeParameter")) return [];
      const { name, owner } = reader.parameterType(node);
      return { name, owner, type: checkedType(type) };
    });
    return {
      kind: "named",
      declaration,
      arguments: shape.arguments.map(checkedType),
      outer: outer.length > 0 ? outer : undefined,
    };
  }

  function named(shape: NamedShape): Type | undefined {
    const type = declared(shape);
    if (type && shape.member !== undefined) return narrowed(type, [shape.member]);
    const alias = shape.declarations.find((node) => syntax.is(node, "TypeAliasDeclaration"));
    return (type && alias && reader.aliasType(alias, type.arguments)) ?? type;
  }

  function union(members: readonly Type[]): Type {
    const isBoolean = (member: Type): boolean => member.kind === "literal" && typeof member.value === "boolean";
    const both = members.filter(isBoolean).length === 2;
    const whole = both
      ? [{ kind: "primitive", name: "boolean" } as const, ...members.filter((member) => !isBoolean(member))]
      : members;
    // A checker's own order depends on the compiler, and on what it happened to check first.
    return unionOf(
      whole.toSorted(
        (a, b) =>
          +isNullish(a) - +isNullish(b) || compareText(typeKey(a), typeKey(b)) || compareText(exactKey(a), exactKey(b)),
      ),
    );
  }

  function parameter(node: ts.Node | undefined): Type {
    if (syntax.is(node, "TypeParameter")) return reader.parameterType(node);
    const self = node && reader.typeDeclaration([node]);
    return self ? rawType(self) : UNKNOWN;
  }

  function remainder(type: CheckerType): string {
    const [source] = program.sourcesOf(type);
    return source ? remainderOf(reader, source) : UNSEEN;
  }

  function object(type: CheckerType, deferred = false): Type {
    const properties = once(() => program.propertiesOf(type));
    const fields = once(() => (properties() ?? []).map((field) => ({ ...field, type: checkedType(field.type) })));
    const extras = once(() => program.extrasOf(type));
    const indexes = once(() =>
      extras().indexes.map(({ key, value }) => ({ key: checkedType(key), value: checkedType(value) })),
    );
    const hidden = once(() => (deferred || extras().hasMore ? remainder(type) : undefined));
    return {
      kind: "object",
      deferred,
      get fields() {
        return fields();
      },
      get indexes() {
        return indexes();
      },
      get remainder() {
        return hidden();
      },
    };
  }

  function callable(type: CheckerType, shape: CheckerSignature): Type {
    const declaration = shape.declaration as ts.SignatureDeclaration | undefined;
    const written = once(() => (declaration ? readSignature(reader, declaration).parameters : []));
    const parameters = once(() => filledParameters(reader, written(), shape));
    const hidden = once(() => {
      const hasMore = program.extrasOf(type).hasMore || program.propertiesOf(type)?.length !== 0;
      if (hasMore) return remainder(type);
      return declaration && hidesSignature(reader, declaration) ? remainderOf(reader, declaration) : undefined;
    });
    return {
      kind: "function",
      get parameters() {
        return parameters();
      },
      get returns() {
        return checkedType(shape.returns);
      },
      get remainder() {
        return hidden();
      },
      get template(): Type {
        return { kind: "function", parameters: written(), returns: checkedType(shape.returns) };
      },
    };
  }

  function convert(type: CheckerType): Type {
    const shape = program.shapeOf(type);
    switch (shape.kind) {
      case "error":
        return { kind: "unresolved", text: "an unresolved type" };
      case "named":
        return named(shape) ?? object(type);
      case "array":
        return { kind: "array", element: checkedType(shape.element), readonly: shape.readonly };
      case "union":
        return union(shape.members.map(checkedType));
      case "tuple":
        return { kind: "tuple", members: shape.members.map(checkedType), remainder: shape.form };
      case "intersection":
        return { kind: shape.kind, members: shape.members.map(checkedType) };
      case "parameter":
        return parameter(shape.declaration);
      case "function":
        return callable(type, shape);
      case "object":
        return object(type);
      case "deferred": {
        const alias = shape.alias && declared(shape.alias);
        return alias ? { ...alias, deferred: true } : object(type, true);
      }
      case "primitive": {
        const { name, only } = shape;
        return {
          kind: "primitive",
          name,
          only: only === undefined ? only : [typeof only === "string" ? only : `typeof ${names.named(only).key}`],
        };
      }
      case "literal":
        return shape;
      default:
        return { kind: shape.kind };
    }
  }

  /** An alias such as `Nest<T> = T | Nest<T[]>[]` gives a new type at each level. It then keeps its name. */
  function convertFinitely(type: CheckerType): Type {
    if (within.length > DEEPEST) return UNKNOWN;
    const alias = within.length > FREE_DEPTH ? program.aliasOf(type) : undefined;
    const node = alias?.declarations[0];
    const recurs = alias && within.filter((outer) => outer === node).length >= MOST_RECURRENCES;
    within.push(node);
    const converted = (recurs && declared(alias)) || convert(type);
    within.pop();
    return converted;
  }

  function checkedType(type: CheckerType): Type {
    const found = known.get(type);
    if (found) return found;
    // A type that contains itself, such as a JSON union, meets this in place of itself.
    known.set(type, UNKNOWN);
    const converted = convertFinitely(type);
    known.set(type, converted);
    reader.origins.note(converted, () => type);
    return converted;
  }

  return checkedType;
}
