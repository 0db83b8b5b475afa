// Gives each `<constructor-arg>` its parameter.
import { didYouMean } from "../../../diagnostics/near.js";
import type { Expression } from "../../../model/beans.js";
import type { Parameter, Type } from "../../../model/declarations.js";
import { injectionOf } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { UNKNOWN, displayType, markOf, withoutNullish } from "../../../model/types.js";
import { parameterPoint } from "../../../resolve/beans/points.js";
import { conversionOf, elementOf } from "../../properties/index.js";
import type { XmlArgument, XmlValue } from "../model.js";
import { typeNamed } from "./classes.js";
import { convertible } from "./literals.js";
import { BROKEN, providedBy, typeOfBean } from "./references.js";
import { fits } from "./shapes.js";
import type { Site } from "./site.js";
import { fitValue } from "./values.js";

export interface Callee {
  /** `Book`, or `Press.print`. */
  readonly label: string;
  readonly parameters: readonly Parameter[];
  /** Parameters without an argument are injected. */
  readonly autowired: boolean;
  /** The `<bean>`. */
  readonly location: Location;
}

type Places = Map<number, XmlArgument>;

function signatureOf({ label, parameters }: Callee): string {
  const shown = ({ name, type, optional, rest }: Parameter): string =>
    `${rest ? "..." : ""}${name}${optional && !rest ? "?" : ""}: ${displayType(type)}`;
  return `${label}(${parameters.map(shown).join(", ")})`;
}

/** The parameter that a position belongs to: a rest parameter has all from its own on. */
function parameterAt({ parameters }: Callee, index: number): Parameter | undefined {
  return parameters[index] ?? (parameters.at(-1)?.rest ? parameters.at(-1) : undefined);
}

function typeOf({ type, rest }: Parameter): Type {
  return rest ? (elementOf(type) ?? UNKNOWN) : type;
}

/** Says where it wants its value from, so it needs no argument. */
export function isMarked({ type, annotations }: Parameter): boolean {
  return !!(markOf(type, "Value") ?? markOf(type, "Qualified")) || annotations.some((each) => each.definition.erased);
}

/** All texts suit alike, so only beans ever change places: a text that does not convert is an error. */
function suits(site: Site, value: XmlValue, type: Type): boolean {
  if (value.kind === "text") return conversionOf(convertible(type)) !== undefined;
  if (value.kind === "bean") return fits(site.inner(value)?.type ?? UNKNOWN, type);
  if (value.kind !== "ref" || site.collection(value.text)) return true;
  return fits(typeOfBean(site.draft, value.text) ?? UNKNOWN, providedBy(type) ?? type);
}

/** Those with an index, a name or a type; `undefined` after an error. */
function placeDescribed(site: Site, callee: Callee, given: readonly XmlArgument[], count: number): Places | undefined {
  const places: Places = new Map();
  const names = callee.parameters.map(({ name }) => name);
  const fail = (location: Location, message: string, remedy = "Correct the argument."): undefined =>
    void site.draft.report("wrong-arguments", location, message, { remedy });
  const isExact = ({ index, name }: XmlArgument): boolean => index !== undefined || !!name;

  for (const argument of [...given.filter(isExact), ...given.filter((each) => !isExact(each) && each.type)]) {
    const { index, name, location } = argument;
    const type = argument.type ? typeNamed(site.draft, argument.type) : UNKNOWN;
    if (!type) return undefined;
    const hasType = (at: number): boolean => {
      const wanted = withoutNullish(typeOf(parameterAt(callee, at)!));
      return fits(type, wanted) || fits(wanted, type);
    };
    const isFree = (_: unknown, at: number): boolean => !places.has(at) && hasType(at);
    const at = index ?? (name ? names.indexOf(name.text) : Array.from({ length: count }).findIndex(isFree));
    if (!(at >= 0 && at < count)) {
      const what =
        index !== undefined
          ? `with index ${index}`
          : name
            ? `named ${name.text}`
            : `of type ${argument.type!.text} left`;
      const near = name && didYouMean(name.text, names);
      return fail(name?.location ?? location, `${signatureOf(callee)} has no parameter ${what}.`, near);
    }
    const actual = parameterAt(callee, at)!.name;
    if (places.has(at)) return fail(location, `The parameter ${actual} of ${callee.label} is given twice.`);
    if ((name && name.text !== actual) || !hasType(at)) {
      return fail(location, `The name or type does not agree with the parameter ${actual} of ${signatureOf(callee)}.`);
    }
    places.set(at, argument);
  }
  return places;
}

/** As in Spring, each free parameter takes the first argument that suits it. Failing that, they go in order. */
function placeOthers(site: Site, callee: Callee, others: readonly XmlArgument[], free: readonly number[]): Places {
  const left = new Set(others);
  const places: Places = new Map();
  for (const at of free) {
    for (const argument of left) {
      if (!suits(site, argument.value, typeOf(parameterAt(callee, at)!))) continue;
      places.set(at, argument);
      left.delete(argument);
      break;
    }
  }
  return left.size === 0 ? places : new Map(others.map((argument, index) => [free[index]!, argument]));
}

export function fitArguments(site: Site, callee: Callee, given: readonly XmlArgument[]): Expression[] {
  const { parameters, label, location } = callee;
  const hasRest = !!parameters.at(-1)?.rest;
  const fixed = parameters.length - Number(hasRest);
  const counted = `${given.length} argument${given.length === 1 ? " is" : "s are"} given`;
  if (!hasRest && given.length > fixed) {
    const message = `${signatureOf(callee)} takes ${fixed === 0 ? "no arguments" : `at most ${fixed}`}, but ${counted}.`;
    site.draft.report("wrong-arguments", given[fixed]!.location, message, { remedy: "Remove those too many." });
    return [];
  }
  const count = hasRest ? fixed + given.length : fixed;
  const described = placeDescribed(site, callee, given, count);
  if (!described) return [];
  const free = Array.from({ length: count }, (_, at) => at).filter((at) => !described.has(at));
  const placed = new Set(described.values());
  const others = given.filter((argument) => !placed.has(argument));
  const places = new Map([...described, ...placeOthers(site, callee, others, free)]);

  const missing: string[] = [];
  const values = Array.from({ length: count }, (_, at): Expression[] => {
    const [parameter, argument] = [parameterAt(callee, at)!, places.get(at)];
    const { name, optional, hasDefault, rest } = parameter;
    const slot = { type: typeOf(parameter), label: `${label}(${name})`, optional: optional && !hasDefault && !rest };
    if (argument) return [fitValue(site, argument.value, slot)];
    if (rest) return [];
    if (callee.autowired || isMarked(parameter))
      return [injectionOf({ ...parameterPoint(label, parameter), location })];
    if (!optional) missing.push(name);
    return [optional ? { kind: "absent" } : BROKEN];
  });
  if (missing.length > 0) {
    site.draft.report("wrong-arguments", location, `${signatureOf(callee)} lacks ${missing.join(", ")}: ${counted}.`);
  }
  return values.flat();
}
