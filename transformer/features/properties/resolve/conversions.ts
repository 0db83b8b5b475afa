// For a declared type, the converter that generated code runs at start, and the same one for the build to run.
import * as converters from "../../../../runtime/config/converters.js";
import type { Converter } from "../../../../runtime/config/converters.js";
import { toDataSize, toDuration } from "../../../../runtime/config/units.js";
import type { Expression } from "../../../model/beans.js";
import type { Primitive, Type } from "../../../model/declarations.js";
import { arrayOf, callOf, literal, wiringHelper } from "../../../model/expressions.js";
import { argumentsOf, displayType, isNullish, ours, unionMembers } from "../../../model/types.js";

/** What a text for a `Resource` or `Resource[]` converts to at build time. */
export class Locations {
  constructor(
    readonly written: readonly string[],
    readonly many: boolean,
  ) {}
}

export interface Conversion {
  readonly convert: Converter;
  /** `files` gives the context's embedded files, which only resources need. */
  expression(files: () => Expression): Expression;
  /** For messages: "a number". */
  readonly wanted: string;
  readonly isList: boolean;
  /** It may give `Locations`. */
  readonly namesFiles?: boolean;
}

type Choice = readonly [spelling: string, value: Primitive];

export function configHelper(name: string, ...given: Expression[]): Expression {
  return callOf(wiringHelper(name, "config"), ...given);
}

/** The run time's `Reader` of the text that `lookup` gives. */
export function textReader(
  lookup: Expression,
  { isList, expression, wanted }: Conversion,
  files: () => Expression,
  label: string,
  optional: boolean,
): Expression {
  const rest = [`${label} needs ${wanted}`, ...(optional ? [true] : [])].map(literal);
  return configHelper(isList ? "list" : "scalar", lookup, expression(files), ...rest);
}

function simple(name: string, convert: Converter, wanted: string): Conversion {
  return { convert, expression: () => wiringHelper(name, "config"), wanted, isList: false };
}

function resources(many: boolean): Conversion {
  return {
    convert(text, items = many ? text.split(",") : [text]) {
      const written = items.map((item) => item.trim()).filter((item) => item !== "");
      return many || written.length === 1 ? new Locations(written, many) : undefined;
    },
    expression: (files) => callOf(wiringHelper(many ? "toResources" : "toResource", "resources"), files()),
    wanted: many ? "a list of Resource locations" : "a Resource location",
    isList: many,
    namesFiles: true,
  };
}

const TEXT = simple("toText", converters.toText, "a string");
const DURATION = simple("toDuration", toDuration, "a duration, such as 300ms, 10s or PT5M");
const DATA_SIZE = simple("toDataSize", toDataSize, "a size, such as 512KB or 10MB");
const RESOURCE = resources(false);

/** By a primitive's name or a declaration's key, in the order in which the members of a union are tried. */
const SCALARS = new Map([
  ["number", simple("toNumber", converters.toNumber, "a number")],
  [ours("Duration"), DURATION],
  [ours("DataSize"), DATA_SIZE],
  ["bigint", simple("toBigInt", converters.toBigInt, "a bigint")],
  ["boolean", simple("toBoolean", converters.toBoolean, "a boolean")],
  ["Date", simple("toDate", converters.toDate, "a Date in ISO 8601")],
  ["URL", simple("toUrl", converters.toUrl, "an absolute URL")],
  ["RegExp", simple("toRegExp", converters.toRegExp, "a RegExp")],
  ["Intl.Locale", simple("toLocale", converters.toLocale, "a locale, such as de or zh_CN")],
  [ours("Resource"), RESOURCE],
  ["string", TEXT],
]);

/** By the mark that each has beside `number`, which is all that is left where the checker inferred the type. */
const UNITS = new Map([
  [ours("InMilliseconds"), DURATION],
  [ours("InBytes"), DATA_SIZE],
]);

function scalarOf(type: Type): Conversion | undefined {
  if (type.kind === "any" || type.kind === "unknown") return TEXT;
  if (type.kind === "primitive") return SCALARS.get(type.name);
  // A branded type, such as `string & { brand: "Port" }`.
  if (type.kind === "intersection") {
    const members = type.members.map(scalarOf);
    return members.find((member) => member === DURATION || member === DATA_SIZE) ?? members.find(Boolean);
  }
  if (type.kind !== "named") return undefined;
  const { key, name, external, aliased } = type.declaration;
  if (aliased?.kind === "intersection") return scalarOf(aliased);
  // `node:url` declares the same class again.
  return SCALARS.get(external && name === "URL" ? name : key) ?? UNITS.get(key);
}

function choicesOf(type: Type): Choice[] | undefined {
  if (type.kind === "literal") {
    const { value } = type;
    const spellings = value === true ? ["true", "yes", "on"] : value === false ? ["false", "no", "off"] : [`${value}`];
    return spellings.map((spelling) => [spelling, value]);
  }
  if (type.kind !== "named" || type.declaration.kind !== "enum") return undefined;
  const members = [...type.declaration.enumMembers];
  const values = members.map(([, value]): Choice => [`${value}`, value]);
  return [...members, ...values.filter(([spelling]) => !type.declaration.enumMembers.has(spelling))];
}

function choice(choices: readonly Choice[], types: readonly Type[]): Conversion {
  const names = types.flatMap((type) =>
    type.kind === "named"
      ? `${type.declaration.name} (${[...type.declaration.enumMembers.keys()].join(", ")})`
      : displayType(type),
  );
  return {
    convert: converters.toChoice(choices),
    expression: () => configHelper("toChoice", arrayOf(choices.map((pair) => arrayOf(pair.map(literal))))),
    wanted: names.join(" | "),
    isList: false,
  };
}

function wrap(name: "toArray" | "toSet" | "toNullable", inner: Conversion, rest: Partial<Conversion> = {}): Conversion {
  const convert = (converters[name] as (convert: Converter) => Converter)(inner.convert);
  return { ...inner, convert, expression: (files) => configHelper(name, inner.expression(files)), ...rest };
}

/** `T` of `T[]`, however it is spelled. */
export function elementOf(type: Type): Type | undefined {
  return type.kind === "array" ? type.element : argumentsOf(type, "Array", "ReadonlyArray")?.[0];
}

function listOf(type: Type): Conversion | undefined {
  const setElement = argumentsOf(type, "Set", "ReadonlySet")?.[0];
  const elementType = elementOf(type) ?? setElement;
  const element = elementType && conversionOf(elementType);
  if (!element || element.isList) return undefined;
  const wanted = `a list, each ${element.wanted}`;
  const array = element === RESOURCE ? resources(true) : wrap("toArray", element, { wanted, isList: true });
  return !setElement ? array : element === RESOURCE ? undefined : wrap("toSet", array);
}

function anyOf(parts: readonly Conversion[]): Conversion {
  if (parts.length === 1) return parts[0]!;
  return {
    convert: converters.toAnyOf(...parts.map((part) => part.convert)),
    expression: (files) => configHelper("toAnyOf", ...parts.map((part) => part.expression(files))),
    wanted: parts.map((part) => part.wanted).join(" or "),
    isList: parts.some((part) => part.isList),
    namesFiles: parts.some((part) => part.namesFiles),
  };
}

/** `undefined` where no text converts to the type. */
export function conversionOf(type: Type): Conversion | undefined {
  const all = unionMembers(type);
  const members = all.filter((member) => !isNullish(member));
  const chosen = members.filter((member) => choicesOf(member));
  const others = members.filter((member) => !choicesOf(member)).map((member) => scalarOf(member) ?? listOf(member));
  if (members.length === 0 || others.includes(undefined)) return undefined;
  const conversion = anyOf([
    ...(chosen.length > 0
      ? [
          choice(
            chosen.flatMap((member) => choicesOf(member)!),
            chosen,
          ),
        ]
      : []),
    ...[...SCALARS.values()].filter((scalar) => others.includes(scalar)),
    ...others.filter((other) => other!.isList).map((list) => list!),
  ]);
  const allowsNull = all.some((member) => member.kind === "primitive" && member.name === "null");
  return allowsNull ? wrap("toNullable", conversion) : conversion;
}
