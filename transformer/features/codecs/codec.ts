// Describes a type to the runtime's encoder and decoder, or says why its values cannot be stored.
import type { Expression } from "../../model/beans.js";
import type { NamedType, Type, TypeDeclaration } from "../../model/declarations.js";
import { arrayOf, callOf, literal, wiringHelper } from "../../model/expressions.js";
import { displayType, UNDEFINED, unionOf } from "../../model/types.js";
import type { Draft } from "../../resolve/draft.js";
import { perContext } from "../../resolve/per-context.js";
import { classOfType, formsOf, identityOf, indexesOf, membersOf, type Form } from "../validation/index.js";
import { hiddenStateOf, methodNamesOf, nodeKindOf, outlineIn, subclassesOf, unaliased } from "./objects.js";

/** A generic type may make a new type at each level. */
const MOST_TYPES = 1000;

/** No signature leads to these, so a library's manifest has to be told of them. */
export const storedSubclasses = perContext(() => new Set<TypeDeclaration>());

class Unstorable extends Error {}

type Entries = Record<string, Expression | undefined>;

function formOf(kind: string, entries: Entries = {}): Expression {
  const given = Object.entries(entries).flatMap(([key, value]) => (value ? [[key, value] as const] : []));
  return { kind: "object", entries: [["kind", literal(kind)], ...given] };
}

function tableOf(draft: Draft, root: Type, rootLabel: string): Expression {
  const indexes = new Map<string, number>();
  const pending: { type: Type; label: string }[] = [];

  function indexOf(type: Type, label: string): Expression {
    const identity = identityOf(type);
    if (!indexes.has(identity)) indexes.set(identity, pending.push({ type, label }) - 1);
    if (pending.length > MOST_TYPES) throw new Unstorable(`${rootLabel} is made of more than ${MOST_TYPES} types`);
    return literal(indexes.get(identity)!);
  }

  function fieldsIn(type: Type, label: string): Entries {
    const outline = outlineIn(type);
    if (outline) throw new Unstorable(`${label} has the fields of ${outline}, which its library's manifest leaves out`);
    const isInstance = classOfType(type) !== undefined;
    const members = membersOf(type).filter(({ field }) => !isInstance || field?.form !== "accessor");
    const fields = [...new Map(members.map((member) => [member.name, member])).values()].map((member) => {
      const { name, optional, field } = member;
      if (field?.computed) throw new Unstorable(`${label} has the field ${name}, whose name is computed`);
      const mayBeAbsent = optional || formsOf(member.type).some(({ kind }) => kind === "undefined");
      return arrayOf([
        literal(name),
        indexOf(member.type, `${label}.${name}`),
        ...(mayBeAbsent ? [literal(true)] : []),
      ]);
    });
    const others = indexesOf(type).map(({ value }) => value);
    return { fields: arrayOf(fields), rest: others.length > 0 ? indexOf(unionOf(others), `${label}[]`) : undefined };
  }

  function classForms(declared: readonly NamedType[], isAlone: boolean, label: string): Expression[] {
    const isDeclared = (type: NamedType): boolean => declared.some((each) => each.declaration === type.declaration);
    const below = declared.flatMap((type) => subclassesOf(draft, type)).filter((type) => !isDeclared(type));
    for (const { declaration } of below) storedSubclasses.of(draft).add(declaration);
    const all = [...declared, ...new Map(below.map((type) => [type.declaration, type])).values()];
    const concrete = all.filter(({ declaration }) => !declaration.abstract);
    if (concrete.length === 0 && declared[0]) {
      throw new Unstorable(`${label} is a ${displayType(declared[0])}, an abstract class with no subclass in sight`);
    }
    return concrete.map((type) => {
      const { name, reference } = type.declaration;
      const hidden = hiddenStateOf(draft, type);
      if (hidden) throw new Unstorable(`${label} ${all.length > 1 ? "may be" : "is"} a ${name}, ${hidden}`);
      if (concrete.some(({ declaration }) => declaration !== type.declaration && declaration.name === name)) {
        throw new Unstorable(`${label} may be either of two classes that are both called ${name}`);
      }
      return formOf("object", {
        ...fieldsIn(type, name),
        class: { kind: "reference", reference },
        tag: isAlone && isDeclared(type) ? undefined : literal(name),
        isSubclass: isDeclared(type) ? undefined : literal(true),
      });
    });
  }

  /** Any form but that of a class. */
  function plainForm(form: Form, label: string): Expression {
    const refuse = (problem: string): never => {
      throw new Unstorable(`${label} is typed ${displayType(form.type)}, ${problem}`);
    };
    const element = (type: Type): Expression => indexOf(type, `${label}[]`);
    const isUsersClass = classOfType(form.type)?.declaration.key.includes("#");
    const ofNode = nodeKindOf(form.type);
    if (ofNode) return formOf(ofNode);
    switch (form.kind) {
      case "literal":
        return formOf("literal", { value: literal(form.value) });
      case "array":
      case "set":
        if (isUsersClass) refuse("a subclass of a collection");
        return formOf(form.kind, { element: element(form.element) });
      case "tuple":
        return formOf("array", {
          element: element(unionOf([...form.members, ...(form.signs.includes("?") ? [UNDEFINED] : [])])),
        });
      case "map":
        if (isUsersClass) refuse("a subclass of a collection");
        return formOf("map", { key: element(form.key), value: element(form.value) });
      case "record":
        return formOf("object", {
          fields: arrayOf([]),
          rest: element(form.partial ? unionOf([form.value, UNDEFINED]) : form.value),
        });
      case "object": {
        const [method] = methodNamesOf(form.type);
        if (method) refuse(`whose method ${method} would be lost`);
        return formOf("object", fieldsIn(form.type, label));
      }
      case "any":
      case "parameter":
        return refuse("which does not say what it holds");
      case "function":
      case "opaque":
        return refuse("which is not data");
      default:
        return formOf(form.kind);
    }
  }

  indexOf(root, rootLabel);
  const table: Expression[] = [];
  // Describing a type adds its parts, which the loop then reaches too.
  for (const { type, label } of pending) {
    const forms = formsOf(type);
    const classOf = (form: Form): NamedType | undefined =>
      form.kind === "object" && !nodeKindOf(form.type) ? classOfType(unaliased(form.type)) : undefined;
    const isAlone =
      forms.filter((form) => ["object", "record"].includes(form.kind) && !nodeKindOf(form.type)).length === 1;
    const plain = forms.filter((form) => !classOf(form)).map((form) => plainForm(form, label));
    const classes = forms.flatMap((form) => classOf(form) ?? []);
    table.push(arrayOf([...plain, ...classForms(classes, isAlone, label)]));
  }
  return arrayOf(table);
}

/**
 * An expression for the `Codec` of a type. Otherwise `problem` is a clause that begins with the place at fault, such as
 * "Order.pay is typed () => void, which is not data". `label` stands there for the whole value.
 */
export function codecOf(draft: Draft, type: Type, label: string): { codec: Expression } | { problem: string } {
  try {
    return { codec: callOf(wiringHelper("codec", "codec"), literal(displayType(type)), tableOf(draft, type, label)) };
  } catch (error) {
    if (error instanceof Unstorable) return { problem: error.message };
    throw error;
  }
}
