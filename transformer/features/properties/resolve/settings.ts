// Binds the beans that have `@ConfigurationProperties`.
import { findRelaxed } from "../../../../runtime/config/relaxed.js";
import { misfitsIn } from "../../../../runtime/config/shapes.js";
import { kebabCase, type Source } from "../../../../runtime/config/sources.js";
import type { BeanDefinition, Expression, InjectionPoint, MemberInjection } from "../../../model/beans.js";
import { constructorOf } from "../../../model/classes.js";
import { annotationNamed, textOf } from "../../../model/constants.js";
import type { Type } from "../../../model/declarations.js";
import { callOf, literal, wiringHelper } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { displayType, markOf, ours, withoutNullish } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { isAvailable } from "../../../resolve/matching/inherited.js";
import { collectionOf } from "../../../resolve/matching/wrappers.js";
import { contextFiles } from "../../resources/index.js";
import {
  admitsNothing,
  bindIndex,
  bindSlot,
  leftAlone,
  parameterSlots,
  slotsOf,
  type BindingHost,
  type Slot,
} from "./binders.js";
import { contextProperties } from "./context-properties.js";
import { configHelper, conversionOf, textReader } from "./conversions.js";
import { checkSetters } from "./unbound.js";

/** `undefined` for any other bean. */
export function prefixOf(bean: BeanDefinition): string | undefined {
  const annotation = bean.role === "declared" ? annotationNamed(bean, "ConfigurationProperties") : undefined;
  return textOf(annotation?.arguments[0])?.replace(/\.$/, "");
}

export function settingMember(name: string, make: Expression): MemberInjection {
  return { kind: "apply", callee: wiringHelper("setMember", "config"), arguments: [literal(name), make] };
}

function hostOf(draft: Draft): BindingHost {
  return { project: draft.project, files: contextFiles.of(draft).expression };
}

/**
 * A reader that asks for a field's own spellings alone. It needs no binder, since the build has seen every key but the
 * environment's. There is none where a file has the field in the wrong shape, which a binder reports.
 */
function directReader(
  draft: Draft,
  { type, required }: Slot,
  key: string,
  label: string,
  tables: readonly Source[],
): Expression | undefined {
  const conversion = conversionOf(type);
  if (!conversion || conversion.isList || tables.some((table) => misfitsIn(table, key, "value")?.length))
    return undefined;
  const found = tables.map((table) => (table.variables ? undefined : findRelaxed(table, key))).find(Boolean);
  const lookup = contextProperties
    .of(draft)
    .lookup([{ key: [found?.key ?? kebabCase(key)], aliases: [kebabCase(key), key] }]);
  return textReader(lookup, conversion, hostOf(draft).files, label, !required);
}

/** The function that makes the slot's value; `undefined` where it cannot be bound. */
function readSlot(
  draft: Draft,
  holder: BeanDefinition,
  slot: Slot,
  label: string,
  location: Location,
): Expression | undefined {
  const key = [prefixOf(holder), slot.name].filter(Boolean).join(".");
  const outcome = bindSlot(hostOf(draft), slot, key);
  const isBound = typeof outcome !== "string";
  if (!isBound && slot.required) {
    const remedy = "Give it a type that text converts to, a class of such fields, or a value of its own.";
    return void draft.report("unconvertible-type", location, `${label} cannot be bound: ${outcome}.`, { remedy });
  }
  const { binder, required, keys, shapes, unbindable } = isBound ? outcome : leftAlone(key, outcome);
  const make = contextProperties.of(draft).read({
    reader: configHelper("bound", literal(key), binder, literal(label), literal(required)),
    direct: (tables) => directReader(draft, slot, key, label, tables),
    demands: keys.map((each) => ({ kind: "bound", ...each })),
    shapes,
    unbindable,
    holder,
    location,
  });
  return isBound ? make : undefined;
}

function isProvided(draft: Draft, written: Type): boolean {
  const whole = withoutNullish(written);
  const type = collectionOf(whole)?.element ?? whole;
  if (conversionOf(type) || type.kind !== "named") return false;
  return type.declaration.key === ours(type.declaration.name) || isAvailable(draft, type);
}

/** For a parameter of a bound bean's constructor, unless it asks for a bean. */
export function boundParameter(draft: Draft, point: InjectionPoint, holder: BeanDefinition): Expression | undefined {
  if (prefixOf(holder) === undefined || holder.creation.kind !== "constructor" || holder.type.kind !== "named") {
    return undefined;
  }
  const { name, type, label, location } = point;
  const isParameter = constructorOf(holder.type)?.parameters.some((each) => each.location === location);
  const namesBean = point.qualifier !== undefined || markOf(type, "Qualified") || annotationNamed(point, "Autowired");
  if (!isParameter || namesBean || isProvided(draft, type)) return undefined;
  const slot = { name, type, required: !point.optional && !admitsNothing(type), initialised: false };
  const make = readSlot(draft, holder, slot, label, location);
  return make ? callOf(make) : literal(undefined);
}

/** Gives a bean that has an index signature the keys that none of its members takes. */
function otherMembers(
  draft: Draft,
  holder: BeanDefinition,
  slots: readonly Slot[],
  location: Location,
): MemberInjection[] {
  const type = withoutNullish(holder.type);
  const key = prefixOf(holder)!;
  const parameters = type.kind === "named" ? parameterSlots(type) : [];
  const others = bindIndex(hostOf(draft), type, [...slots, ...parameters], key);
  if (!others) return [];
  const binder = configHelper("bindOthers", others.claims, others.binder);
  const make = contextProperties.of(draft).read({
    reader: configHelper("bound", literal(key), binder, literal(displayType(type))),
    direct: () => undefined,
    demands: others.keys.map((each) => ({ kind: "bound", ...each })),
    unbindable: others.unbindable,
    holder,
    location,
  });
  return [{ kind: "apply", callee: wiringHelper("setOthers", "config"), arguments: [make] }];
}

export function bindFields(draft: Draft, bean: BeanDefinition): void {
  const prefix = prefixOf(bean);
  if (prefix === undefined) return;
  const { location } = annotationNamed(bean, "ConfigurationProperties")!;
  const type = withoutNullish(bean.type);
  const slots = slotsOf(hostOf(draft), type, bean.creation.kind !== "constructor");
  if (!slots) {
    const remedy = "Return a class, an interface or an object type.";
    return draft.report("unconvertible-type", location, `${displayType(type)} has no fields to bind.`, { remedy });
  }
  checkSetters(
    draft,
    type,
    slots.filter(({ obstacle }) => !obstacle),
  );
  contextProperties.of(draft).prefixes.push({ prefix, bean, location });
  const members = slots.flatMap((slot) => {
    const make = readSlot(draft, bean, slot, `${displayType(type)}.${slot.name}`, slot.location ?? location);
    return make ? settingMember(slot.name, make) : [];
  });
  bean.injections.unshift(...members, ...otherMembers(draft, bean, slots, location));
}
