// From declared types and what is written on them to the rules of values and objects.
import { lineageOf } from "../../../model/classes.js";
import type { Annotation, NamedType, Type, TypeMark } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import { displayType, withoutMarks } from "../../../model/types.js";
import type { CheckUnit, Constraint, Descent, ObjectRules, PartRules, Target, ValueRules } from "../model.js";
import { fitConstraint } from "./constraints.js";
import { describe, formsOf, guardOf, isPresent, restOf, type Form } from "./forms.js";
import { identityOf } from "./generics.js";
import { classOfType, discriminantOf, membersOf, type DataMember } from "./members.js";
import { hasMarks, introducedMembers, isInline, isLeaf, isRuled, mayCarryRules } from "./presence.js";
import type { Unit } from "./unit.js";
import { isRule, isValid, writtenByAnnotation, writtenByMark } from "./written.js";

/** Only a generic type that keeps wrapping its own arguments has this many. */
export const MAX_STRUCTURES = 400;
const MAX_NESTING = 8;

interface Setting {
  readonly unit: Unit;
  /** The class that the rules are written in. */
  readonly owner: string | undefined;
  /** `@Valid` is on the value, or on a collection that holds it. */
  readonly cascades: boolean;
  /** The collections around the value; a type that holds itself ends there. */
  readonly within: readonly string[];
}

function constraintsOfMarks(forms: readonly Form[], { unit, owner }: Setting): Constraint[] {
  const isSame = (a: TypeMark, b: TypeMark): boolean => a.location === b.location;
  const marks = forms
    .flatMap((form) => form.marks)
    .filter((mark, index, all) => all.findIndex((other) => isSame(mark, other)) === index);
  return marks.flatMap((mark) => {
    const marked = forms.filter((form) => form.marks.some((other) => isSame(mark, other)));
    const when = marked.length < forms.length ? guardOf(marked) : undefined;
    return writtenByMark(mark, unit.report).flatMap((each) => fitConstraint(each, marked, { owner, when }, unit));
  });
}

function structureOf(type: Type, unit: Unit, fill: (structure: ObjectRules) => void): ObjectRules {
  const key = identityOf(withoutMarks(type));
  let structure = unit.structures.get(key);
  if (structure) return structure;
  unit.structures.set(key, (structure = { inherited: undefined, parts: [], constraints: [] }));
  if (unit.structures.size <= MAX_STRUCTURES) unit.pending.push(() => fill(structure));
  else unit.report("unresolved-type", unit.location, "A type that is validated here expands without end.");
  return structure;
}

/** Some of its rules can only be checked by the class itself. */
function needsItsClass(type: NamedType): boolean {
  const isComputed = (member: DataMember): boolean => member.field?.writable === false && isRuled(member);
  const isPackaged = ({ declaration }: NamedType): boolean => declaration.external && declaration.key.includes("#");
  return lineageOf(type).some(isPackaged) || membersOf(type).some(isComputed);
}

export function typeArgumentRules(
  type: NamedType,
  unit: Unit,
  within: readonly string[] = [],
): (ValueRules | undefined)[] {
  return type.arguments.map((argument) => rulesOf(argument, [], { unit, owner: undefined, cascades: true, within }));
}

function targetOf({ type }: Form, { unit, within }: Setting): Target {
  const named = classOfType(type);
  if (!named) {
    if (!membersOf(type).some(isRuled)) return { kind: "own" };
    const structure = structureOf(type, unit, ({ parts }) => parts.push(...partsOf(membersOf(type), unit)));
    return { kind: "structure", structure };
  }
  if (!mayCarryRules(named)) return { kind: "own" };
  const { declaration } = named;
  if (unit.canImport(declaration) || (needsItsClass(named) && unit.canName(declaration))) {
    unit.named.add(declaration);
    if (isLeaf(named)) return { kind: "leaf", reference: declaration.reference };
    return { kind: "class", reference: declaration.reference, arguments: typeArgumentRules(named, unit, within) };
  }
  const structure = structureOf(named, unit, (copy) => {
    for (const owner of lineageOf(named).toReversed()) addOwnRules(copy, owner, unit);
  });
  return { kind: "copy", structure };
}

function objectDescent(objects: readonly Form[], setting: Setting): Descent[] {
  const targets = objects.map((form) => targetOf(form, setting));
  const [first] = targets;
  if (!first) return [];
  if (targets.length === 1 || targets.every(({ kind }) => kind === "own")) return [{ kind: "object", target: first }];
  const discriminant = discriminantOf(objects);
  const cases = targets.map((target, index) => ({ target, values: discriminant?.values[index] ?? [] }));
  const names = objects.map(({ type }) => displayType(type)).join(" or ");
  if (!discriminant && targets.some(({ kind }) => kind === "structure")) {
    setting.unit.report("unfit-constraint", setting.unit.location, `Nothing tells whether an object is ${names}.`, {
      remedy: 'Give each a field of its own literal type, such as `kind: "card"`.',
    });
  }
  const expected = discriminant
    ? describe(cases.flatMap(({ values }) => values.flatMap((value) => formsOf({ kind: "literal", value }))))
    : `an instance of ${names}`;
  return [{ kind: "choice", discriminant: discriminant?.name, cases, expected }];
}

function collectionDescent(form: Form, setting: Setting): Descent[] {
  const part = (type: Type): ValueRules | undefined => rulesOf(type, [], setting);
  if (form.kind === "array" || form.kind === "set") {
    const element = part(form.element);
    return element ? [{ kind: form.kind, element }] : [];
  }
  if (form.kind === "tuple") return [{ kind: "tuple", members: form.members.map(part), rest: restOf(form) }];
  if (form.kind !== "map" && form.kind !== "record") return [];
  const key = hasMarks(form.key) ? rulesOf(form.key, [], { ...setting, cascades: false }) : undefined;
  const value = part(form.value);
  return key || value ? [{ kind: form.kind, key, value }] : [];
}

/** `A[] | B[]` is looked into as `(A | B)[]`, since an array does not say which it is. */
export function mergeArrays(forms: readonly Form[]): readonly Form[] {
  const arrays = forms.filter((form) => form.kind === "array" || form.kind === "tuple");
  if (arrays.length < 2) return forms;
  const members = arrays.flatMap((form) =>
    form.kind === "tuple" ? form.members : "element" in form ? [form.element] : [],
  );
  const merged: Form = { ...arrays[0]!, kind: "array", element: { kind: "union", members } };
  return [merged, ...forms.filter((form) => !arrays.includes(form as never))];
}

function descentsOf(forms: readonly Form[], outer: Setting): Descent[] {
  const cascades = (form: Form): boolean => outer.cascades || form.marks.some(({ name }) => name === "Valid");
  const descents = mergeArrays(forms).flatMap((form) =>
    collectionDescent(form, { ...outer, cascades: cascades(form) }),
  );
  const objects = forms.filter((form) => form.kind === "object");
  if (objects.some((form) => cascades(form) || (isInline(form) && hasMarks(form.type)))) {
    descents.push(...objectDescent(objects, outer));
  }
  const open = forms.find((form) => cascades(form) && (form.kind === "any" || form.kind === "parameter"));
  if (!open) return descents;
  const { carrier } = outer.unit;
  const isCarriers = open.kind === "parameter" && open.owner === carrier?.key;
  return [
    ...descents,
    isCarriers ? { kind: "parameter", index: carrier.typeParameters.indexOf(open.name) } : { kind: "found" },
  ];
}

const ENTERABLE = ["array", "set", "tuple", "map", "record", "object", "any", "parameter"];

function checkValid(forms: readonly Form[], valid: { location: Location } | undefined, { report }: Unit): void {
  if (!valid || forms.some(({ kind }) => ENTERABLE.includes(kind))) return;
  report("unfit-constraint", valid.location, `\`Valid\` has nothing to look into: the value is ${describe(forms)}.`, {
    remedy: "Put it on an object or a collection; state the constraints of a single value directly.",
  });
}

function rulesOf(type: Type, annotations: readonly Annotation[], outer: Setting): ValueRules | undefined {
  const { unit, owner } = outer;
  const identity = identityOf(type);
  if (outer.within.includes(identity) || outer.within.length > MAX_NESTING) {
    return outer.cascades ? { constraints: [], type: undefined, descents: [{ kind: "found" }] } : undefined;
  }
  const forms = formsOf(type).filter(isPresent);
  for (const { location } of formsOf(type).flatMap(({ marks }) => marks))
    unit.usedMarks.add(`${location.file}:${location.start}`);
  const valid = annotations.find(isValid);
  checkValid(forms, valid ?? forms.flatMap(({ marks }) => marks).find(({ name }) => name === "Valid"), unit);
  const setting = { ...outer, cascades: outer.cascades || valid !== undefined, within: [...outer.within, identity] };
  const constraints = [
    ...annotations.flatMap(writtenByAnnotation).flatMap((written) => fitConstraint(written, forms, { owner }, unit)),
    ...constraintsOfMarks(forms, setting),
  ];
  const descents = descentsOf(forms, setting);
  const guard = guardOf(
    forms,
    descents.some(({ kind }) => kind === "object" || kind === "choice"),
  );
  if (!guard && constraints.length === 0 && descents.length === 0) return undefined;
  return { constraints, type: guard && { guard, expected: describe(forms) }, descents };
}

/** `undefined` where nothing is asked of the value, not even that it be of its type. */
export function valueRules(
  type: Type,
  annotations: readonly Annotation[],
  unit: Unit,
  owner?: string,
): ValueRules | undefined {
  if (!annotations.some(isRule) && !hasMarks(type)) return undefined;
  return rulesOf(type, annotations, { unit, owner, cascades: false, within: [] });
}

/** The rules of a value as if `@Valid` were on it. */
export function cascadeUnit(type: Type, unit: Unit): CheckUnit | undefined {
  const value = rulesOf(type, [], { unit, owner: undefined, cascades: true, within: [] });
  return value && { root: { value }, structures: finish(unit) };
}

function partsOf(members: readonly DataMember[], unit: Unit): PartRules[] {
  return members.flatMap(({ name, type, annotations, field, partial }): PartRules[] => {
    const isPrivate = field?.visibility === "#private";
    if (field?.computed || (isPrivate && field.owner !== unit.carrier)) return [];
    const rules = valueRules(type, annotations, unit, field?.owner.name);
    if (!rules) return [];
    const isGetter = field?.writable === false && field.owner.kind === "class" && field.owner === unit.carrier;
    const access: PartRules["access"] = isPrivate
      ? { kind: "#private" }
      : isGetter && field.owner.reference.path.length > 0
        ? { kind: "getter", owner: field.owner.reference }
        : { kind: "property" };
    return [{ name, access, skipsUndefined: partial, rules }];
  });
}

/** Adds what a class itself declares: on its fields, and on itself as a whole. */
export function addOwnRules(rules: ObjectRules, type: NamedType, unit: Unit): void {
  rules.parts.push(...partsOf(introducedMembers(type), unit));
  const { annotations, name: owner } = type.declaration;
  for (const written of annotations.flatMap(writtenByAnnotation)) {
    rules.constraints.push(...fitConstraint(written, formsOf(type), { owner }, unit));
  }
}

/** Fills the structures that the rules made so far lead to. */
export function finish(unit: Unit): ObjectRules[] {
  for (const fill of unit.pending) fill();
  unit.pending.length = 0;
  return [...unit.structures.values()];
}
