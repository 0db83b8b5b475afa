// One constraint as one `if`. The value is `$v` and the walk `$w`.
import { printLiteral } from "../../../emit/syntax.js";
import type { Constant } from "../../../model/declarations.js";
import type { Constraint, Guard, Kind, Test } from "../model.js";
import type { Names } from "./names.js";

const PRIMITIVES: readonly Kind[] = ["string", "number", "bigint", "boolean", "date"];

export function printKind(kind: Kind, names: Names): string {
  switch (kind) {
    case "number":
      return `typeof $v === "number" && $v === $v`;
    case "array":
      return `${names.global("Array")}.isArray($v)`;
    case "set":
    case "map":
    case "bytes":
      return `$v instanceof ${names.global({ set: "Set", map: "Map", bytes: "Uint8Array" }[kind])}`;
    case "date":
    case "record":
    case "object":
      return `${names.helper({ date: "isDate", record: "isRecord", object: "isObject" }[kind])}($v)`;
    case "reference":
      return `typeof $v === "object" || typeof $v === "function"`;
    default:
      return `typeof $v === "${kind}"`;
  }
}

export function printGuard({ kinds, literals }: Guard, names: Names): string {
  const tests = [
    ...kinds.map((kind) => printKind(kind, names)),
    ...literals.map((each) => `$v === ${printLiteral(each)}`),
  ];
  return `(${tests.join(" || ")})`;
}

function printSize({ min, max }: Extract<Test, { kind: "size" }>, kinds: readonly Kind[], names: Names): string {
  const hasLength = kinds.every((kind) => kind === "string" || kind === "array");
  const size = hasLength ? "$v.length" : `${names.helper("sizeOf")}($v)`;
  const bounds = [min ? `${size} >= ${min}` : "", max === undefined ? "" : `${size} <= ${max}`];
  return bounds.filter(Boolean).join(" && ") || "true";
}

/** The keys are computed, so that `__proto__` is one like any other. */
function printEntries<T>(entries: Iterable<readonly [string, T]>, print: (value: T) => string): string {
  return `{ ${[...entries].map(([key, value]) => `[${printLiteral(key)}]: ${print(value)}`).join(", ")} }`;
}

function printData(data: Constant): string {
  if (data.kind === "array") return `[${data.elements.map(printData).join(", ")}]`;
  if (data.kind === "object") return printEntries(data.properties, printData);
  return data.kind === "regexp"
    ? `/${data.source}/${data.flags}`
    : printLiteral(data.kind === "primitive" ? data.value : undefined);
}

function printTest({ test, judges, code }: Constraint, names: Names): string {
  switch (test.kind) {
    case "not-null":
      return "true";
    case "null":
      return "false";
    case "not-blank":
      return `$v.trim() !== ""`;
    case "email":
      return `${names.helper("isEmail")}($v)`;
    case "pattern": {
      // A literal makes a new object each time, which only a pattern that remembers its position needs.
      const literal = `/${test.source}/${test.flags}`;
      return `${/[gy]/.test(test.flags) ? literal : names.kept("pattern", literal)}.test($v)`;
    }
    case "size":
      return printSize(test, judges!.kinds, names);
    case "compare":
      return `$v ${test.operator} ${printLiteral(test.bound)}`;
    case "decimal":
      return `${names.helper("compareDecimal")}($v, ${printLiteral(test.bound)}) ${test.operator} 0`;
    case "digits":
      return `${names.helper("hasDigits")}($v, ${test.integer}, ${test.fraction})`;
    case "time":
      return `${names.helper("sinceNow")}($v) ${test.operator} 0`;
    case "equals":
      return `$v === ${test.value}`;
    case "custom": {
      const [made, name] = [`${names.reference(test.reference)}.test`, printLiteral(code)];
      const asked = test.byBean ? `${names.helper("beanTest")}($w, ${made}, ${name})` : made;
      const isWhollyChecked = judges?.kinds.every((kind) => PRIMITIVES.includes(kind));
      const parameters = test.parameters
        ? printEntries(test.parameters.values, printData)
        : test.takesParameters && "{}";
      const rest = parameters ? `, ${!isWhollyChecked}, ${parameters}` : isWhollyChecked ? "" : ", true";
      return `${names.helper("satisfies")}(${asked}, ${name}, $v${rest})`;
    }
  }
}

function printRule({ code, owner, args, given, text, test }: Constraint, names: Names): string {
  const entries = [`code: ${printLiteral(code)}`];
  if (args.length > 0) entries.push(`args: [${args.map(printLiteral).join(", ")}]`);
  const texts = test.kind === "custom" && test.parameters && printEntries(test.parameters.texts, printLiteral);
  if (texts) entries.push(`parameters: ${texts}`);
  if (given !== undefined) entries.push(`given: ${printLiteral(given)}`);
  else if (texts) {
    const template = `${names.helper("fillParameters")}(${names.reference(test.reference)}.message, ${texts})`;
    entries.push(`template: ${template}`, `text: ${printLiteral(args.join())}`);
  } else if (test.kind === "custom") entries.push(`template: ${names.reference(test.reference)}.message`);
  else entries.push(`text: ${printLiteral(text!)}`);
  if (owner && given === undefined) entries.push(`owner: ${printLiteral(owner)}`);
  return `{ ${entries.join(", ")} }`;
}

function printGroups(groups: readonly string[], names: Names): string {
  const tests = (groups.length > 0 ? groups : ["Default"]).map((group) =>
    /^[Dd]efault$/.test(group) ? "$w.byDefault" : `${names.helper("inGroup")}($w, ${printLiteral(group)})`,
  );
  return tests.length > 1 ? `(${tests.join(" || ")})` : tests[0]!;
}

/** `step` is the code of the last step of the value's path, or "undefined" where the path is complete. */
export function printConstraint(constraint: Constraint, step: string, names: Names): string {
  const { test, judges, exempt, when, refusesNull, groups } = constraint;
  const conditions = [printGroups(groups, names)];
  if (when) conditions.push(printGuard(when, names));
  conditions.push(...exempt.map((value) => `$v !== ${printLiteral(value)}`));
  if (test.kind === "not-null") conditions.push("$v == null");
  else {
    if (!refusesNull) conditions.push("$v != null");
    const passes = [...(judges ? [printGuard(judges, names)] : []), printTest(constraint, names)];
    if (test.kind !== "null") conditions.push(`!(${passes.join(" && ")})`);
  }
  return `if (${conditions.join(" && ")}) ${names.helper("fail")}($w, ${step}, $v, ${printRule(constraint, names)});`;
}
