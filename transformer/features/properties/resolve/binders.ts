// From the fields of a `@ConfigurationProperties` class to the binders that fill them at start.
import type { Claim } from "../../../../runtime/config/binders/others.js";
import type { Expression } from "../../../model/beans.js";
import { constructorOf, fieldsOf, methodsOf } from "../../../model/classes.js";
import { annotationNamed } from "../../../model/constants.js";
import type { Field, NamedType, Type } from "../../../model/declarations.js";
import { arrayOf, literal } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";
import {
  argumentsOf,
  displayType,
  isNullish,
  substitute,
  typeKey,
  unionMembers,
  withoutNullish,
} from "../../../model/types.js";
import { configHelper, conversionOf, elementOf, type Conversion } from "./conversions.js";
import type { ShapeDemand } from "./keys-in-use.js";
import { mapOf, mapOver, widestIndexOf, type MapType } from "./maps.js";

/** A field or a constructor's parameter. */
export interface Slot {
  readonly name: string;
  readonly type: Type;
  /** The start fails unless something is set for it. */
  readonly required: boolean;
  /** It holds a value before it is bound. */
  readonly initialised: boolean;
  readonly location?: Location;
  /** Why it is not bound, whatever its type. */
  readonly obstacle?: Obstacle;
}

/** A key that is read; with `below`, the keys under it too. */
export interface BoundKey {
  readonly key: string;
  readonly below: boolean;
  /** Within a list or a map: the field's own key, in which `*` stands for any index or name. */
  readonly pattern?: string;
  /** For an index signature: the members whose keys it does not take. */
  readonly except?: readonly Claim[];
  readonly conversion: Conversion;
}

/** A field that has a default and cannot be bound. In `key`, `*` stands for any index or name. */
export interface Unbindable {
  readonly key: string;
  readonly reason: Obstacle;
  readonly except?: readonly Claim[];
}

export interface Binding {
  readonly binder: Expression;
  readonly required: boolean;
  readonly keys: readonly BoundKey[];
  /** None for a list or a map, whose `keys` take all that is there. */
  readonly shapes: readonly ShapeDemand[];
  readonly unbindable: readonly Unbindable[];
}

/** Why a slot cannot be bound. It completes "... cannot be bound: ". */
export type Obstacle = string;

export interface BindingHost {
  readonly project: Pick<Project, "module">;
  files(): Expression;
}

const INJECTING = ["Autowired", "ByName", "Value"];

export function admitsNothing(type: Type): boolean {
  return unionMembers(type).some(isNullish);
}

function isBindable(field: Field): boolean {
  const reachable = field.writable && !field.static && !field.computed && field.visibility !== "#private";
  return reachable && !INJECTING.some((name) => annotationNamed(field, name));
}

/** `filled` says that an object of the field's owner exists already, so its constructor has run or it is complete. */
function slotOf(host: BindingHost, field: Field, filled: boolean): Slot {
  const { owner, form } = field;
  const assigned = owner.kind === "class" && !field.asserted && (owner.external || owner.ownConstructor !== undefined);
  const initialised = field.hasInitializer || form === "accessor" || assigned || (filled && owner.kind !== "class");
  let { type } = field;
  // `readonly size = 1` has the type `1`, which nobody means as the only value allowed.
  if (type.kind === "literal" && field.inferred) type = { kind: "primitive", name: typeof type.value as "string" };
  const absent = field.optional || admitsNothing(type);
  return {
    name: field.name,
    type,
    required: !initialised && !absent,
    initialised: initialised && !absent,
    location: field.location,
  };
}

/** `undefined` for a type that has no fields to bind. */
export function slotsOf(host: BindingHost, type: Type, filled: boolean): Slot[] | undefined {
  if (type.kind === "object") {
    return type.fields.map(({ name, type: fieldType, optional }) => {
      const absent = optional || admitsNothing(fieldType);
      return { name, type: fieldType, required: !filled && !absent, initialised: filled && !absent };
    });
  }
  if (type.kind === "intersection") {
    const parts = type.members.map((member) => (classOf(member) ? undefined : slotsOf(host, member, filled)));
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }
  if (type.kind !== "named") return undefined;
  const { aliased, external, key } = type.declaration;
  const [viewed] = argumentsOf(type, "Partial", "Readonly") ?? [];
  if (viewed && key === "Readonly") return classOf(viewed) ? undefined : slotsOf(host, viewed, filled);
  if (viewed) return slotsOf(host, viewed, true)?.map((slot) => ({ ...slot, required: false, initialised: false }));
  if (key === "Record" && widestIndexOf(type)) return [];
  // A mapped type stands for itself, and its fields are not known.
  if (aliased?.kind === "named" && aliased.declaration === type.declaration) return undefined;
  if (aliased) return slotsOf(host, substitute(aliased, type), filled);
  // The platform's types, such as Date or WeakMap, have keys without a package.
  if (external && !key.includes("#")) return undefined;
  const fields = fieldsOf(type).map(({ member }) => member);
  const bound = fields.filter((field) => isBindable(field) && (filled || field.form !== "parameter"));
  const slots = bound.map((field) => slotOf(host, field, filled));
  // A package's own object, such as a logger, may lead to a whole graph of others.
  if (!external || !filled || !classOf(type)) return slots;
  const obstacle = "in a package's class, only fields that a text converts to are bound";
  return slots.map((slot) => (conversionOf(slot.type) ? slot : { ...slot, required: false, obstacle }));
}

function classOf(type: Type): NamedType | undefined {
  return type.kind === "named" && type.declaration.kind === "class" ? type : undefined;
}

export function parameterSlots(type: NamedType): Slot[] {
  return (constructorOf(type)?.parameters ?? []).map(({ name, type: parameterType, optional, rest }) => {
    return {
      name,
      type: parameterType,
      required: !optional && !rest && !admitsNothing(parameterType),
      initialised: false,
    };
  });
}

/** Binds nothing, and reports what is set. */
export function leftAlone(key: string, reason: Obstacle): Binding {
  const binder = configHelper("unbindable", literal(reason));
  return { binder, required: false, keys: [], shapes: [], unbindable: [{ key, reason }] };
}

function bindObject(host: BindingHost, slot: Slot, key: string, path: readonly string[]): Binding | Obstacle {
  const type = withoutNullish(slot.type);
  const owner = classOf(type);
  const fields = slotsOf(host, type, slot.initialised);
  const parameters = owner && !slot.initialised ? parameterSlots(owner) : [];
  const index = widestIndexOf(type);
  if (!fields || (!index && [...fields, ...parameters].every(({ obstacle }) => obstacle)))
    return `no text converts to ${displayType(type)}`;
  if (path.includes(typeKey(type)) || path.length > 16) return `${displayType(type)} contains itself`;
  const innerPath = [...path, typeKey(type)];
  const map = index && !owner && fields.length === 0 && mapOver(index);
  if (map) return bindElements(host, slot, map.value, map, key, innerPath);
  if (owner?.declaration.abstract && !slot.initialised) return `${displayType(type)} is abstract`;
  const keys: BoundKey[] = [];
  const shapes: ShapeDemand[] = [{ kind: "shape", key, shape: "object" }];
  const unbindable: Unbindable[] = [];
  const lists: Expression[][] = [];
  let holdsRequired = false;
  for (const slots of [fields, parameters]) {
    const entries: Expression[] = [];
    for (const inner of slots) {
      const innerKey = `${key}.${inner.name}`;
      let binding = bindSlot(host, inner, innerKey, innerPath);
      if (typeof binding === "string") {
        if (inner.required || slots === parameters) return `for its ${inner.name}, ${binding}`;
        binding = leftAlone(innerKey, binding);
      }
      unbindable.push(...binding.unbindable);
      keys.push(...binding.keys);
      shapes.push(...binding.shapes);
      holdsRequired ||= binding.required;
      entries.push(arrayOf([literal(inner.name), binding.binder, literal(binding.required)]));
    }
    lists.push(entries);
  }
  // The instance that is there already is filled, so its class need not be named.
  const maker = !owner ? [] : [slot.initialised ? literal(true) : referenceTo(owner), arrayOf(lists[1]!)];
  const binder = configHelper("bindObject", arrayOf(lists[0]!), ...maker);
  const required = slot.required || (slot.initialised && holdsRequired);
  const others = bindIndex(host, type, [...fields, ...parameters], key, innerPath);
  if (!others) return { binder, required, keys, shapes, unbindable };
  return {
    binder: configHelper("bindOpenObject", binder, others.claims, others.binder),
    required,
    keys: [...keys, ...others.keys],
    shapes,
    unbindable: [...unbindable, ...others.unbindable],
  };
}

/** A member that is not bound has a claim too, so that no key replaces it. */
function claimsOf(type: Type, slots: readonly Slot[], isFlat: boolean): Claim[] {
  const members = [...fieldsOf(type), ...methodsOf(type)].map(({ member }) => member).filter((each) => !each.static);
  const claims = new Map(members.map(({ name }) => [name, true]));
  // In a map of values, `ssl.ca` is an entry beside the field `ssl`.
  for (const slot of slots) claims.set(slot.name, !isFlat || conversionOf(slot.type)?.isList !== false);
  return [...claims];
}

/** Binds the keys that none of an object's `slots` takes; `undefined` where it has no index signature. */
export function bindIndex(
  host: BindingHost,
  type: Type,
  slots: readonly Slot[],
  key: string,
  path: readonly string[] = [],
): (Binding & { readonly claims: Expression }) | undefined {
  const index = widestIndexOf(type);
  if (!index) return undefined;
  const map = mapOver(index);
  const slot = { name: "", type, required: false, initialised: true };
  const outcome = map
    ? bindElements(host, slot, map.value, map, key, path)
    : `no text converts to ${displayType(index.key)}`;
  const except = claimsOf(type, slots, conversionOf(index.value)?.isList === false);
  const claims = arrayOf(except.map((claim) => arrayOf(claim.map(literal))));
  if (typeof outcome === "string") {
    const reason = `for its index signature, ${outcome}`;
    return { ...leftAlone(key, reason), unbindable: [{ key, reason, except }], claims };
  }
  return { ...outcome, keys: outcome.keys.map(({ conversion }) => ({ key, below: true, except, conversion })), claims };
}

function referenceTo({ declaration }: NamedType): Expression {
  return { kind: "reference", reference: declaration.reference };
}

export function bindSlot(host: BindingHost, slot: Slot, key: string, path: readonly string[] = []): Binding | Obstacle {
  const { required, obstacle } = slot;
  if (obstacle) return obstacle;
  const conversion = conversionOf(slot.type);
  if (conversion) {
    const { isList, wanted } = conversion;
    const binder = configHelper(
      isList ? "bindScalars" : "bindScalar",
      conversion.expression(host.files),
      literal(wanted),
    );
    const shapes = isList ? [] : [{ kind: "shape", key, shape: "value" } as const];
    return { binder, required, keys: [{ key, below: isList, conversion }], shapes, unbindable: [] };
  }
  const type = withoutNullish(slot.type);
  const map = mapOf(type);
  const elementType = map?.value ?? elementOf(type);
  return elementType ? bindElements(host, slot, elementType, map, key, path) : bindObject(host, slot, key, path);
}

/** The entries of a map or, without one, the items of a list. */
function bindElements(
  host: BindingHost,
  { name, required }: Slot,
  elementType: Type,
  map: MapType | undefined,
  key: string,
  path: readonly string[],
): Binding | Obstacle {
  const element = bindSlot(host, { name, type: elementType, required: true, initialised: false }, `${key}.*`, path);
  if (typeof element === "string") return element;
  const isFlat = conversionOf(elementType)?.isList === false;
  const toKey = map?.key ? [map.key.expression(host.files), literal(map.key.wanted)] : [];
  const binder = map
    ? configHelper("bindMap", element.binder, literal(isFlat), literal(map.isMap), ...toKey)
    : configHelper("bindList", element.binder, literal("a list"));
  const keys = element.keys.map((each) => ({
    key,
    below: true,
    pattern: each.pattern ?? each.key,
    conversion: each.conversion,
  }));
  return { binder, required, keys, shapes: [], unbindable: element.unbindable };
}
