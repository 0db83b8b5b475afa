// The function that makes a context's beans.
import type { BeanDefinition, Expression } from "../../model/beans.js";
import type { ContextPlan, LateValues, Unit } from "../../model/plan.js";
import { isNullish, unionMembers } from "../../model/types.js";
import type { FileEditor } from "../editor.js";
import { printPlain } from "../expressions.js";
import { printBlock, printList, printLiteral } from "../syntax.js";
import { printGetters } from "./getters.js";
import { WiringPrinter } from "./printer.js";
import { Steps } from "./steps.js";

function printTurn(printer: WiringPrinter, unit: Unit): string[] {
  if (unit.async && !unit.constant) return [`${printer.shared("starting")}.push(${printer.cell(unit)}.ready());`];
  if (!unit.constant) return [`${printer.cell(unit)}();`];
  const steps = new Steps(printer, unit.beans[0]!, { unit, when: "making", inScope: false });
  return [...steps.prepare(), steps.construct(), ...steps.inject(), ...steps.initialise()];
}

function printStart(printer: WiringPrinter): string[] {
  const eager = printer.plan.units.filter((unit) => unit.eager);
  const turns = (isLast: boolean): string[] =>
    eager.filter((unit) => (unit.constant === "last") === isLast).flatMap((unit) => printTurn(printer, unit));
  if (!eager.some((unit) => unit.async && !unit.constant)) return turns(false);
  const starting = printer.shared("starting");
  const wait = `await ${printer.helper("waitFor")}(${printer.context}, ...${starting});`;
  return [`const ${starting} = [];`, ...turns(false), wait, ...turns(true)];
}

/** `otherwise` stands for `code` where the bean's conditions do not hold. */
function printWhere(printer: WiringPrinter, bean: BeanDefinition, code: string, otherwise: string): string {
  if (!bean.presence) return code;
  const { unit } = printer.plan.live.get(bean) ?? { unit: printer.plan.units[0]! };
  return `${printer.expression(bean.presence, { unit, when: "later", inScope: false })} ? ${code} : ${otherwise}`;
}

function printElement(printer: WiringPrinter, bean: BeanDefinition, code: string): string {
  return bean.presence ? `...(${printWhere(printer, bean, `[${code}]`, "[]")})` : code;
}

function printTable(printer: WiringPrinter): string[] {
  const { context, editor } = printer;
  const { rows, winners, names, opensScopes, getsAsync, answers } = printer.plan.table;
  const printedRows = rows.map(({ bean, keys }) => {
    const getter = printer.planOf(bean).unit.constant ? `() => ${printer.local(bean)}` : printer.getter(bean);
    return printWhere(printer, bean, `[${[getter, ...keys.map((key) => printPlain(key, editor))].join(", ")}]`, "[]");
  });
  // A row that has only slots is out of the reach of `getAll`.
  const isSlot = (key: Expression): boolean => key.kind === "literal" && typeof key.value === "number";
  const mayListAbsent = rows.some(({ bean, keys }) => unionMembers(bean.type).some(isNullish) && !keys.every(isSlot));
  const picks = winners.map(([key, row]) =>
    printElement(printer, rows[row]!.bean, `[${printPlain(key, editor)}, ${row}]`),
  );
  const listed = names?.map((bean) => printElement(printer, bean, printLiteral(bean.name)));
  const lists = [printedRows, ...(picks.length > 0 ? [picks] : [])].map((items) => printList("[", items, "]"));
  return [
    ...(rows.length > 0 ? [`${context}.provide(${lists.join(", ")});`] : []),
    ...(mayListAbsent ? [`${printer.helper("skipAbsent")}(${context});`] : []),
    ...(opensScopes ? [`${printer.helper("enableScopes")}(${context});`] : []),
    ...(getsAsync ? [`${printer.helper("enableGetAsync")}(${context});`] : []),
    ...(listed ? [`${printer.helper("enableNames")}(${context}, ${printList("[", listed, "]")});`] : []),
    ...(answers ? [`${printer.helper("refuseUncompiled")}(${context}, "${answers}");`] : []),
  ];
}

export function printWiring(name: string, plan: ContextPlan, lateValues: LateValues, editor: FileEditor): string {
  const printer = new WiringPrinter(plan, lateValues, editor);
  const { context, options, variables } = printer;
  const parent =
    plan.parents.length > 0 &&
    `const ${printer.shared("parent")} = ${printer.helper("joinParent")}(${context}, ${printer.option("parent")});`;
  const getters = plan.units.flatMap((unit) => (unit.constant ? [] : printGetters(printer, unit)));
  const [start, table] = [printStart(printer), printTable(printer)];
  const body = [
    ...(parent ? [parent] : []),
    ...(variables.length > 0 ? [`let ${variables.join(", ")};`] : []),
    ...getters,
    // A bean that holds the context may use it while it starts.
    ...(plan.handedOut ? [...table, ...start] : [...start, ...table]),
    ...printer.functions.flatMap((code) => ["", code]),
  ];
  const isAsync = plan.units.some((unit) => unit.eager && unit.async);
  return printBlock(
    `${isAsync ? "async " : ""}function ${name}(${printer.usesOptions ? `${context}, ${options}` : context})`,
    body,
  );
}
