// How plain input becomes an instance of a class.
import { constructorOf, lineageOf } from "../../../model/classes.js";
import type { NamedType, Type } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import { UNKNOWN, displayType, withoutMarks } from "../../../model/types.js";
import type { BinderUnit, Conversion, Place, Shape } from "../model.js";
import {
  describe,
  formsOf,
  indexesOf,
  isPresent,
  isUnexpanded,
  literalsOf,
  restOf,
  templatesOf,
  type Form,
} from "./forms.js";
import { identityOf } from "./generics.js";
import { classOfType, discriminantOf, membersOf, type DataMember } from "./members.js";
import { isRuled } from "./presence.js";
import { MAX_STRUCTURES, mergeArrays } from "./rules.js";
import { templateConversion } from "./templates.js";
import type { Unit } from "./unit.js";

const ANY: Conversion = { kind: "any" };
const TAKEN_AS_THEY_ARE = ["Blob", "File", "ArrayBuffer"];
/** In a union, what converts text goes before the string that would take the text as it is. */
const ORDER = [
  "literal",
  "date",
  "url",
  "instance",
  "template",
  "string",
  "number",
  "bigint",
  "boolean",
  "record",
  "object",
];

/** Where a type is written, for messages. */
interface Site {
  readonly label: string;
  readonly location: Location;
  readonly within: readonly string[];
}

function isBound({ name, field }: DataMember): boolean {
  return name !== "__proto__" && (!field || (field.visibility === "public" && field.writable && !field.computed));
}

interface Builder {
  shapeOf(form: { type: Type }, site: Site): Shape;
  placeOf(type: Type, optional: boolean, site: Site): Place;
  /** Fills the shapes, and gives them all. */
  finish(): Shape[];
}

/** Whether a type can be bound to any depth. Nothing is reported. */
function isBindable(type: Type, site: Site, root: NamedType, unit: Unit): boolean {
  let bindable = true;
  const quiet: Unit = {
    ...unit,
    report: (name) => void (bindable &&= name !== "not-bindable"),
    requireReference: (target) => (bindable &&= unit.canName(target)),
  };
  const trial = builderOf(root, quiet, true);
  trial.placeOf(type, false, site);
  trial.finish();
  return bindable;
}

export function binderOf(root: NamedType, unit: Unit): BinderUnit {
  const builder = builderOf(root, unit, false);
  const shape = builder.shapeOf({ type: root }, { label: displayType(root), location: unit.location, within: [] });
  return { root: shape, shapes: builder.finish() };
}

function builderOf(root: NamedType, unit: Unit, isTrial: boolean): Builder {
  const shapes = new Map<string, Shape>();
  const pending: (() => void)[] = [];

  function refuse({ label, location }: Site, problem: string, remedy?: string): Conversion {
    const notes = [{ label: "bound by", text: displayType(root), location: unit.location }];
    unit.report("not-bindable", location, `${label} cannot be bound: ${problem}.`, { remedy, notes });
    return ANY;
  }

  function warnIfUnexpanded(forms: readonly Form[], { label, location }: Site, outcome: string): void {
    const hidden = forms.find(({ kind, type }) => kind === "any" && isUnexpanded(type));
    if (!hidden) return;
    const message = `The fields of ${displayType(hidden.type)} are not known, so ${label} ${outcome}.`;
    const notes = [{ label: "bound by", text: displayType(root), location: unit.location }];
    unit.report("unknown-fields", location, message, { notes });
  }

  /** For what only warns where it cannot be bound. A trial need not look, since that never fails it. */
  function admits(type: Type, site: Site, outcome: string): boolean {
    if (isTrial) return false;
    if (isBindable(type, site, root, unit)) return true;
    const notes = [{ label: "bound by", text: displayType(root), location: unit.location }];
    const message = `Plain input cannot make ${displayType(type)}, so ${site.label} ${outcome}.`;
    unit.report("loosely-bound", site.location, message, { notes });
    return false;
  }

  function addParameters(shape: Shape, type: NamedType, site: Site): void {
    const { name: owner, abstract } = type.declaration;
    const constructor = constructorOf(type);
    if (abstract || (constructor && constructor.visibility !== "public")) {
      const problem = abstract ? `${owner} is abstract` : `the constructor of ${owner} is not public`;
      refuse(site, problem, "Name a class that can be constructed, or a union of such classes.");
    }
    for (const { name, type: declared, optional, rest, location } of constructor?.parameters ?? []) {
      const own = { label: `${owner}(${name})`, location, within: [] };
      if (rest || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) {
        if (optional || rest) break;
        refuse(own, "the parameter has no name to look up", "Give the constructor one named parameter for each value.");
      } else shape.parameters.push({ name, place: placeOf(declared, optional, own) });
    }
  }

  /** A getter's rule is about other fields, and a private field may be filled through a setter of its name. */
  function warnIfRuled(member: DataMember, members: ReadonlyMap<string, DataMember>): void {
    const { name, field, location } = member;
    const setter = members.get(name.replace(/^[#_]/, ""));
    if (!field?.writable || !isRuled(member) || (setter !== member && setter && isBound(setter))) return;
    const reason = field.visibility === "public" ? "readonly and has an initialiser" : field.visibility;
    unit.report(
      "unbound-constraint",
      location!,
      `${field.owner.name}.${name} has a constraint, but no input reaches it: it is ${reason}.`,
      {
        notes: [{ label: "bound by", text: displayType(root), location: unit.location }],
      },
    );
  }

  function addFields(shape: Shape, type: Type, site: Site, complete: boolean): void {
    const parts = type.kind === "named" && type.declaration.aliased ? type.declaration.aliased : type;
    warnIfUnexpanded(
      lineageOf(parts).flatMap((part) => formsOf(part)),
      site,
      "is bound without them",
    );
    const members = new Map(membersOf(type).map((member) => [member.name, member]));
    for (const member of members.values()) {
      const { name, field, location = site.location } = member;
      shape.leavesUnset ||= shape.reference !== undefined && field?.form !== "accessor";
      if (shape.parameters.some((parameter) => parameter.name === name)) continue;
      const readonly = shape.reference !== undefined && field?.readonly === true;
      if (!isBound(member) || (readonly && field.hasInitializer)) {
        warnIfRuled(member, members);
        shape.passedOver.push(name);
        continue;
      }
      const own = { label: `${displayType(type)}.${name}`, location, within: [] };
      const isUnchecked = member.leftByOmit && !admits(member.type, own, "takes any input unchecked");
      const place = placeOf(isUnchecked ? UNKNOWN : member.type, member.optional, own);
      shape.fields.push({ name, place: complete && member.optional ? { ...place, optional: false } : place, readonly });
    }
    for (const { key, value } of indexesOf(type)) {
      if (!admits(value, site, "is bound without the keys of its index signature")) continue;
      shape.indexes.push({ key: placeOf(key, false, site), value: placeOf(value, false, site) });
    }
  }

  function shapeOf({ type, complete = false }: { type: Type; complete?: boolean }, site: Site): Shape {
    const key = identityOf(withoutMarks(type)) + (complete ? "!" : "");
    const known = shapes.get(key);
    if (known) return known;
    const named = classOfType(type);
    const shape: Shape = {
      reference: named?.declaration.reference,
      parameters: [],
      fields: [],
      indexes: [],
      passedOver: [],
      leavesUnset: false,
    };
    shapes.set(key, shape);
    if (shapes.size > MAX_STRUCTURES) refuse(site, "its type expands without end");
    else if (!named || unit.requireReference(named.declaration, site.location)) {
      pending.push(() => {
        if (named) addParameters(shape, named, site);
        addFields(shape, type, site, complete);
      });
    }
    return shape;
  }

  function objectConversion(objects: readonly Form[], site: Site): Conversion {
    if (objects.length === 1) return { kind: "object", shape: shapeOf(objects[0]!, site) };
    const discriminant = discriminantOf(objects);
    if (discriminant) {
      const cases = objects.map((form, index) => ({
        values: discriminant.values[index]!,
        shape: shapeOf(form, site),
      }));
      return { kind: "choice", discriminant: discriminant.name, cases };
    }
    const problem = `nothing tells whether an object is ${objects.map(({ type }) => displayType(type)).join(" or ")}`;
    return refuse(site, problem, 'Give each a field of its own literal type, such as `kind: "card"`.');
  }

  function singleConversion(form: Form, site: Site): Conversion {
    const part = (type: Type): Place => placeOf(type, false, site);
    switch (form.kind) {
      case "string": {
        const templates = templatesOf(form).map(templateConversion);
        return templates.length > 1
          ? { kind: "one-of", alternatives: templates }
          : (templates[0] ?? { kind: "string" });
      }
      case "number":
      case "bigint":
      case "boolean":
      case "date":
      case "url":
        return { kind: form.kind };
      case "bytes":
        return { kind: "instance", global: form.type.kind === "named" ? form.type.declaration.name : "Uint8Array" };
      case "array":
      case "set":
        return { kind: form.kind, element: part(form.element) };
      case "tuple":
        return {
          kind: "tuple",
          members: form.members.map((member, index) => placeOf(member, form.signs[index] === "?", site)),
          rest: restOf(form),
        };
      case "map":
      case "record": {
        const required = form.kind === "record" && !form.partial ? literalsOf(formsOf(form.key)) : [];
        return { kind: form.kind, key: part(form.key), value: part(form.value), required };
      }
      default: {
        const name = displayType(form.type);
        if (TAKEN_AS_THEY_ARE.includes(name)) return { kind: "instance", global: name };
        return refuse(site, `plain input cannot hold a value of type ${name}`);
      }
    }
  }

  function conversionOf(forms: readonly Form[], site: Site): Conversion {
    warnIfUnexpanded(forms, site, "takes any input unchecked");
    if (forms.some(({ kind }) => kind === "any" || kind === "parameter")) return ANY;
    const [values, objects] = [literalsOf(forms), forms.filter(({ kind }) => kind === "object")];
    const alternatives = mergeArrays(forms)
      .filter(({ kind }) => kind !== "literal" && kind !== "object")
      .map((form) => singleConversion(form, site));
    if (values.length > 0) alternatives.push({ kind: "literal", values });
    if (objects.length > 0) alternatives.push(objectConversion(objects, site));
    const rank = ({ kind }: Conversion): number => (ORDER.includes(kind) ? ORDER.indexOf(kind) : ORDER.length);
    alternatives.sort((a, b) => rank(a) - rank(b));
    return alternatives.length === 1 ? alternatives[0]! : { kind: "one-of", alternatives };
  }

  function placeOf(type: Type, optional: boolean, site: Site): Place {
    const identity = identityOf(type);
    // A collection that holds itself, such as a type for any JSON, is taken as it is from there on.
    const forms = formsOf(site.within.includes(identity) || site.within.length > 8 ? { kind: "unknown" } : type);
    const has = (...kinds: Form["kind"][]): boolean => forms.some(({ kind }) => kinds.includes(kind));
    return {
      conversion: conversionOf(forms.filter(isPresent), { ...site, within: [...site.within, identity] }),
      expected: describe(forms, true).replace("a set", "an array").replace("a map", "an object"),
      optional: optional || has("undefined", "any", "parameter"),
      nullable: has("null", "any", "parameter"),
    };
  }

  function finish(): Shape[] {
    for (const fill of pending) fill();
    return [...shapes.values()];
  }

  return { shapeOf, placeOf, finish };
}
