// Types as text: for messages, and as the keys of lookups. Whether two types are the same is not decided here.
import type { Type } from "./declarations.js";

/** The remainder of a type that is not known in full, which equals no other. */
export const UNSEEN = "?";

interface Style {
  /** Declarations go by their keys, and members are sorted. */
  readonly isKey: boolean;
  /** How many levels of types without a name it shows. */
  readonly levels: number;
  readonly details?: "narrowing" | "all";
  /** A type that was made from a generic one shows as that one. */
  readonly asTemplate?: boolean;
}

const DISPLAY: Style = { isKey: false, levels: 2, details: "narrowing" };
const OUTLINE: Style = { isKey: true, levels: 2 };
const FORMAT_1: Style = { ...OUTLINE, asTemplate: true };
const EXACT: Style = { isKey: true, levels: 8, details: "all" };

/** Each type without a name may be a question to the checker. */
const MOST_NAMELESS = 200;
const LONGEST_KEY = 160;

function flattened(type: Type): readonly Type[] {
  return type.kind === "union" ? type.members.flatMap(flattened) : [type];
}

function print(whole: Type, { isKey, levels, details, asTemplate }: Style): string {
  const isExact = details === "all";
  let left = isExact ? MOST_NAMELESS : Infinity;
  const joined = (texts: string[], separator: string): string => (isKey ? texts.sort() : texts).join(separator);
  const remainder = (text: string | undefined): string => (text === undefined ? "" : `/*${text}*/`);

  function grouped(type: Type, depth: number): string {
    const isChoice = details && "only" in type && (type.only?.length ?? 0) > 1;
    const text = marked(type, depth);
    return isChoice || ["union", "intersection", "function"].includes(type.kind) ? `(${text})` : text;
  }

  function marked(type: Type, depth: number): string {
    const marks = isExact ? (type.marks ?? []).filter(({ name }) => name === "Qualified" || name === "Value") : [];
    return marks.reduceRight(
      (text, { name, argument }) => `${name}<${text}, ${argument ? bare(argument, depth) : ""}>`,
      bare(type, depth),
    );
  }

  function callable(type: Extract<Type, { kind: "function" }>, depth: number): string {
    const parameters = type.parameters.map(
      ({ type: inner, optional, rest }) => (isExact ? (rest ? "..." : optional ? "?" : "") : "") + marked(inner, depth),
    );
    return `(${parameters.join(", ")}) => ${marked(type.returns, depth)}${isExact ? remainder(type.remainder) : ""}`;
  }

  function object(type: Extract<Type, { kind: "object" }>, depth: number): string {
    // A class as a value. Spelled out, the statics of one of Node's would fill pages.
    const instance = type.fields.find((field) => field.name === "prototype")?.type;
    if (instance?.kind === "named") return `typeof ${instance.declaration[isKey ? "key" : "name"]}`;
    const fields = type.fields.map(
      (field) => `${field.name}${field.optional ? "?" : ""}: ${marked(field.type, depth)}`,
    );
    if (!isKey && type.indexed) fields.push(`[key: string]: ${marked(type.indexed, depth)}`);
    for (const { key, value } of (isExact && type.indexes) || []) {
      fields.push(`[key: ${marked(key, depth)}]: ${marked(value, depth)}`);
    }
    return (fields.length > 0 ? `{ ${joined(fields, "; ")} }` : "{}") + (isExact ? remainder(type.remainder) : "");
  }

  function bare(type: Type, depth: number): string {
    const list = (types: readonly Type[]): string => types.map((each) => marked(each, depth)).join(", ");
    switch (type.kind) {
      case "named": {
        const name = type.declaration[isKey ? "key" : "name"];
        if (details && type.only) return type.only.map((member) => `${name}.${member}`).join(" | ");
        const outer = isExact && type.outer ? `(${list(type.outer.map((each) => each.type))})` : "";
        return name + outer + (type.arguments.length > 0 ? `<${list(type.arguments)}>` : "");
      }
      case "primitive":
        if (!details || !type.only) return type.name;
        return type.only
          .map((each) =>
            isKey ? each : each.replace(/^typeof .*#|~\d+:\d+$/g, (cut) => (cut[0] === "~" ? "" : "typeof ")),
          )
          .join(" | ");
      case "parameter":
        return type.name;
      case "literal":
        return typeof type.value === "bigint" ? `${type.value}n` : JSON.stringify(type.value);
      case "array":
        return `${isExact && type.readonly ? "readonly " : ""}${grouped(type.element, depth)}[]`;
      case "tuple":
        return `[${list(type.members)}]${isExact ? remainder(type.remainder) : ""}`;
      case "union": {
        const members = flattened(type).map((member) => grouped(member, depth));
        const distinct = [...new Set(members)];
        return distinct.length === 1 ? marked(flattened(type)[0]!, depth) : joined(distinct, " | ");
      }
      case "intersection":
        return joined(
          type.members.map((member) => grouped(member, depth)),
          " & ",
        );
      case "function":
      case "object": {
        if (depth >= levels || left-- <= 0) return type.kind === "object" ? "{ ... }" : "(...) => ...";
        const shown = (asTemplate && (type.template as typeof type | undefined)) || type;
        return shown.kind === "object" ? object(shown, depth + 1) : callable(shown, depth + 1);
      }
      case "unresolved":
        return type.text;
      default:
        return type.kind;
    }
  }

  return marked(whole, 0);
}

/** A short text for a long one, the same in every build. */
export function digest(text: string): string {
  let [low, high] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    low = (low * 65599 + text.charCodeAt(index)) % 4294967291;
    high = (high * 131071 + text.charCodeAt(index)) % 2147483647;
  }
  return low.toString(36) + high.toString(36);
}

/** As a user would write it. */
export function displayType(type: Type): string {
  return print(type, DISPLAY);
}

/** A cheap outline, for sorting and grouping. Different types may share it: those of one enum, or that differ deep inside. */
export function typeKey(type: Type): string {
  return print(type, OUTLINE);
}

/** The key that the lookups of a library with manifest format 1 hold. */
export function format1Key(type: Type): string {
  return print(type, FORMAT_1);
}

/** The same text for the same type in every build, with its qualifiers. For most types it equals `format1Key`. */
export function exactKey(type: Type): string {
  const exact = print(type, EXACT);
  if (exact.length <= LONGEST_KEY) return exact;
  const short = format1Key(type);
  return exact === short ? exact : `${short}~${digest(exact)}`;
}
