// Rules as plain functions of an object `$o` or a value `$v`, the walk `$w` and the type arguments' checks `$t`.
import { printAccess, printBlock, printLiteral } from "../../../emit/syntax.js";
import type { CheckUnit, Descent, ObjectRules, PartRules, Target, ValueRules } from "../model.js";
import { printConstraint, printGuard, printKind } from "./constraints.js";
import { printInputProperty, type Names } from "./names.js";

/** The static method that holds a class's rules. Published libraries have it, and the run time looks for it. */
const CARRIED = "$hairspring$check";

interface Printer extends Names {
  readonly structures: readonly ObjectRules[];
}

function printCheck(rules: ValueRules | undefined, printer: Printer): string {
  return rules ? printBlock("($v, $w) =>", valueLines(rules, "undefined", printer)) : "undefined";
}

function printChecks(all: readonly (ValueRules | undefined)[], printer: Printer): string {
  return all.some(Boolean) ? `, [${all.map((rules) => printCheck(rules, printer)).join(", ")}]` : "";
}

function printTarget(target: Target, printer: Printer): string {
  if (target.kind === "own") return `${printer.helper("asFound")}($v, $w);`;
  if (target.kind === "leaf") {
    // A direct call, which the engine can inline. Only an instance of some other class may have other rules.
    const type = printer.reference(target.reference);
    const isExact = `$v.constructor === ${printer.global("Object")} || $v.constructor === ${type}`;
    return `${isExact} ? ($w.visits++, ${type}.${CARRIED}?.($v, $w)) : ${printer.helper("asClass")}($v, $w, ${type});`;
  }
  if (target.kind === "class") {
    const type = printer.reference(target.reference);
    return `${printer.helper("asClass")}($v, $w, ${type}${printChecks(target.arguments, printer)});`;
  }
  const helper = printer.helper(target.kind === "copy" ? "asCopy" : "asStructure");
  return `${helper}($v, $w, $s${printer.structures.indexOf(target.structure)});`;
}

function printChoice(
  { discriminant, cases, expected }: Extract<Descent, { kind: "choice" }>,
  printer: Printer,
): string {
  const tag = discriminant === undefined ? undefined : `$v${printAccess(discriminant)}`;
  const told = cases
    .filter(() => tag)
    .map(({ values, target }) => {
      const condition = values.map((value) => `${tag} === ${printLiteral(value)}`).join(" || ");
      return `if (${condition}) ${printTarget(target, printer)}`;
    });
  const refused = tag ? `${printLiteral(discriminant!)}, ${tag}` : "undefined, $v";
  const branches = [
    ...told,
    `if (${printer.helper("isInstance")}($v)) ${printer.helper("asFound")}($v, $w);`,
    `${printer.helper("mismatch")}($w, ${refused}, ${printLiteral(expected)});`,
  ];
  return printBlock("", [branches.join("\nelse ")]);
}

function printDescent(descent: Descent, printer: Printer): string {
  const check = (rules: ValueRules | undefined): string => printCheck(rules, printer);
  switch (descent.kind) {
    case "array": {
      const element = ["const $v = $a[$i];", ...valueLines(descent.element, "$i", printer)];
      return printBlock("for (let $a = $v, $i = 0; $i < $a.length; $i++)", element);
    }
    case "set":
      return `${printer.helper("eachElement")}($v, $w, ${check(descent.element)});`;
    case "tuple":
      return `${printer.helper("eachMember")}($v, $w, [${descent.members.map(check).join(", ")}]${descent.rest === undefined ? "" : `, ${descent.rest}`});`;
    case "map":
    case "record":
      return `${printer.helper("eachEntry")}($v, $w, ${check(descent.value)}, ${check(descent.key)});`;
    case "object":
      return printTarget(descent.target, printer);
    case "choice":
      return printChoice(descent, printer);
    case "parameter":
      return `($t?.[${descent.index}] ?? ${printer.helper("asFound")})($v, $w);`;
    case "found":
      return `${printer.helper("asFound")}($v, $w);`;
  }
}

function descentLines({ descents, type }: ValueRules, step: string, printer: Printer): string[] {
  const isCertain = descents.length === 1 && type?.guard.kinds.length === 1 && type.guard.literals.length === 0;
  const branches = descents.map((descent) => {
    const { kind } = descent;
    if (isCertain || kind === "parameter" || kind === "found") return printDescent(descent, printer);
    const fits = printKind(kind === "tuple" ? "array" : kind === "choice" ? "object" : kind, printer);
    return `if (${fits}) ${printDescent(descent, printer)}`;
  });
  const chain = branches.join("\nelse ");
  return step === "undefined" ? [chain] : [`$w.path.push(${step});`, chain, "$w.path.pop();"];
}

function valueLines(rules: ValueRules, step: string, printer: Printer): string[] {
  const { constraints, type, descents } = rules;
  const lines = constraints.map((constraint) => printConstraint(constraint, step, printer));
  if (type) {
    const mismatch = `${printer.helper("mismatch")}($w, ${step}, $v, ${printLiteral(type.expected)});`;
    lines.push(`if ($v != null && !${printGuard(type.guard, printer)}) ${mismatch}`);
  }
  if (descents.length > 0)
    lines.push(printBlock(`${type ? "else " : ""}if ($v != null)`, descentLines(rules, step, printer)));
  return lines;
}

function printRead({ name, access }: PartRules, printer: Printer): string {
  switch (access.kind) {
    case "property":
      return printInputProperty("$o", name);
    case "#private":
      return `$o.${name}`;
    case "getter":
      return `${printer.helper("computed")}($o, ${printer.reference(access.owner)}, ${printLiteral(name)})`;
    case "argument":
      return `$o[${access.index}]`;
    case "rest":
      return `$o.slice(${access.index})`;
  }
}

function partLines(part: PartRules, printer: Printer): string[] {
  const checks = valueLines(part.rules, printLiteral(part.name), printer);
  const lines = [
    `$v = ${printRead(part, printer)};`,
    ...(part.skipsUndefined ? [printBlock("if ($v !== undefined)", checks)] : checks),
  ];
  return part.access.kind === "#private" ? [printBlock(`if (${part.name} in $o)`, lines)] : lines;
}

function objectLines({ inherited, parts, constraints }: ObjectRules, printer: Printer): string[] {
  return [
    ...(inherited ? [`super.${CARRIED}?.($o, $w${printChecks(inherited, printer)});`] : []),
    "let $v;",
    ...parts.flatMap((part) => partLines(part, printer)),
    ...(constraints.length > 0 ? ["$v = $o;"] : []),
    ...constraints.map((constraint) => printConstraint(constraint, "undefined", printer)),
  ];
}

function unitLines({ root, structures }: CheckUnit, names: Names): string[] {
  const printer: Printer = { ...names, structures };
  return [
    ...structures.map((each, index) => `${printBlock(`const $s${index} = ($o, $w) =>`, objectLines(each, printer))};`),
    ...("object" in root ? objectLines(root.object, printer) : valueLines(root.value, "undefined", printer)),
  ];
}

/** The member that makes a class carry its rules. */
export function printCarriedRules(unit: CheckUnit, names: Names): string {
  return printBlock(`static ${CARRIED}($o, $w, $t)`, unitLines(unit, names));
}

export function printCheckUnit(unit: CheckUnit, names: Names): string {
  return printBlock(`(${"object" in unit.root ? "$o" : "$v"}, $w) =>`, unitLines(unit, names));
}
