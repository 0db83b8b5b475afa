// The functions that give the beans which are no constants.
import type { BeanDefinition } from "../../model/beans.js";
import type { Unit } from "../../model/plan.js";
import { asBody } from "../expressions.js";
import { printBlock, printList, printLiteral } from "../syntax.js";
import { printCycleBody } from "./cycle.js";
import { DEEPEST_RECURSION, isCycle, isStepwise, type Site, type WiringPrinter } from "./printer.js";
import { Steps } from "./steps.js";

function printWaits(printer: WiringPrinter, site: Site): string[] {
  const { unit } = site;
  const unwind = unit.async && unit.depth > DEEPEST_RECURSION ? ["await null;"] : [];
  if (unit.waits.length === 0) return unwind;
  const promises = unit.waits.map((awaited) => {
    const promise = printer.ready(awaited.beans.at(-1)!, site);
    return awaited.eager || unit.beans.length > 1 ? promise : printer.ifPresent(unit.beans[0]!, promise, site);
  });
  const isScoped = unit.usesScope && unit.beans[0]!.scope !== "prototype";
  const wait = `await ${printer.helper("waitFor")}${printList("(", [isScoped ? printer.shared("scope") : printer.context, ...promises], ")")};`;
  return [...unwind, wait];
}

function printFunction(parameter: string, isAsync: boolean, lines: readonly string[], result: string): string {
  const head = `${isAsync ? "async " : ""}(${parameter}) =>`;
  const value = isAsync ? `[${result}]` : result;
  return lines.length > 0 ? printBlock(head, [...lines, `return ${value};`]) : `${head} ${asBody(value)}`;
}

function printMaker(printer: WiringPrinter, bean: BeanDefinition, site: Site): string {
  const { unit } = site;
  const steps = new Steps(printer, bean, site);
  const before = [...printWaits(printer, site), ...steps.prepare()];
  const [injections, initialisation] = [steps.inject(), steps.initialise()];
  // Its init methods may look up, through the context, a bean that needs it.
  const exposes =
    printer.plan.handedOut &&
    bean.scope === "singleton" &&
    !unit.async &&
    printer.planOf(bean).lifecycle.init.length > 0;
  const parameter = site.inScope ? printer.shared("scope") : exposes ? printer.shared("expose") : "";
  const after = [...injections, ...(exposes ? [`${parameter}(${steps.local});`] : []), ...initialisation];
  const [lines, result] = after.length > 0 ? [[steps.construct(), ...after], steps.local] : [[], steps.creation()];
  if (isStepwise(unit)) return printBlock(`function* (${parameter})`, [...before, ...lines, `return ${result};`]);
  const { creation } = bean;
  if (creation.kind !== "product" || !creation.decidesOnKeeping)
    return printFunction(parameter, unit.async, [...before, ...lines], result);
  const keep = printer.helper(unit.async ? "asyncProductOf" : "productOf");
  const kept = `${keep}(${printer.bean(creation.factory, site)}, ${printFunction("", unit.async, lines, result)})`;
  return printFunction(
    parameter,
    unit.async,
    before,
    printer.ifPresent(bean, unit.async ? `(await ${kept})[0]` : kept, site),
  );
}

function printSingleton(printer: WiringPrinter, unit: Unit, maker: string): string {
  const name = printLiteral(unit.beans[0]!.name);
  const cell = `${printer.helper(unit.async ? "lazyAsync" : "lazy")}(${printer.context}, ${name}, ${maker})`;
  if (unit.async || unit.eager || unit.depth <= DEEPEST_RECURSION) return cell;
  const needs = new Set<string>();
  // A prototype is made with its holder, so the singletons that it holds are the holder's needs too.
  const holders = new Set(unit.beans);
  for (const holder of holders) {
    for (const { kind, target } of printer.planOf(holder).edges) {
      if (kind !== "constructor" && kind !== "member") continue;
      const other = printer.planOf(target).unit;
      if (target.scope === "prototype") holders.add(target);
      else if (target.scope === "singleton" && other !== unit && !other.eager) needs.add(printer.cell(other));
    }
  }
  return `${printer.helper("bottomUp")}(() => [${[...needs].join(", ")}], ${cell})`;
}

function printGetter(printer: WiringPrinter, bean: BeanDefinition, site: Site): string {
  const { unit } = site;
  const { creation, scope } = bean;
  const name = printLiteral(bean.name);
  const place = `${printer.context}, ${printLiteral(scope)}, ${name}`;
  if (creation.kind === "inherited") {
    const [parent, keys] = [printer.shared("parent"), creation.keys.map(printLiteral).join(", ")];
    return bean.conditions ? `${printer.helper("findIfPresent")}(${parent}, ${keys})` : `${parent}.find(${keys})`;
  }
  if (creation.kind === "scope-supplied") return `${printer.helper("suppliedToScope")}(${place})`;
  const plain = printMaker(printer, bean, site);
  if (scope === "singleton") return printSingleton(printer, unit, plain);
  const manner = isStepwise(unit) ? "Stepwise" : "";
  const maker = unit.cyclic ? `${printer.helper(`nonReentrant${manner}`)}(${name}, ${plain})` : plain;
  if (scope === "prototype" && unit.async) return `${printer.helper("asyncPrototype")}(${name}, ${maker})`;
  if (scope === "prototype") return isStepwise(unit) ? `${printer.helper("stepwise")}(${maker})` : maker;
  const getter = `${printer.helper(unit.async ? "scopedAsync" : `scoped${manner}`)}(${place}, ${maker})`;
  if (!bean.scopeOpener) return getter;
  return `${printer.expression(bean.scopeOpener, site)}(${printer.context}, ${name}, ${getter})`;
}

export function printGetters(printer: WiringPrinter, unit: Unit): string[] {
  const site: Site = { unit, when: "making", inScope: unit.usesScope };
  const cell = printer.cell(unit);
  if (!isCycle(unit)) return [`const ${cell} = ${printGetter(printer, unit.beans[0]!, site)};`];
  const body = [...printWaits(printer, site), ...printCycleBody(printer, site)];
  const maker = printFunction(printer.shared("expose"), unit.async, body, printer.shared("members"));
  return [
    `const ${cell} = ${printSingleton(printer, unit, maker)};`,
    ...unit.beans.map(
      (bean, index) =>
        `const ${printer.getter(bean)} = ${printer.helper("cycleMember")}(${cell}, ${index}, ${printLiteral(bean.name)});`,
    ),
  ];
}
