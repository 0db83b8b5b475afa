// The expression that creates a bean, with the subclass and the wrappers that it needs.
import type { BeanDefinition, Creation } from "../../model/beans.js";
import { accessName, instanceMethod } from "../../model/classes.js";
import { literal } from "../../model/expressions.js";
import type { Override } from "../../model/plan.js";
import { ours } from "../../model/types.js";
import { printAccess, printBlock, printKey, printLiteral } from "../syntax.js";
import { helper, type WeavePrinter } from "../weave/printer.js";
import { hasHookedFields, printInstanceWeaver, printWovenClass } from "../weave/weave.js";
import { printCaseClass } from "./cases.js";
import { isCycle, type Site, type WiringPrinter } from "./printer.js";

/** A field of a configuration's subclass, which an instance has only once the user's constructor has returned. */
const CONSTRUCTED = "#constructed";

/** Where a configuration's subclass keeps the method that it overrides. */
function originalName(name: string): string {
  return `__hairspring_make_${name}`;
}

/** Code that is evaluated once, however often the bean is made. */
function once(printer: WiringPrinter, bean: BeanDefinition, hint: string, code: string): string {
  return bean.scope === "singleton" ? code : `(${printer.variable(hint)} ??= ${code})`;
}

/** Declares a function at the end of the wiring, and gives its name. */
function declare(printer: WiringPrinter, hint: string, parameter: string, body: readonly string[]): string {
  const name = printer.name(hint);
  printer.functions.push(printBlock(`function ${name}(${parameter})`, body));
  return name;
}

function weavePrinter(printer: WiringPrinter, bean: BeanDefinition, site: Site): WeavePrinter {
  const { edges } = printer.planOf(bean);
  return {
    expression: (expression) => printer.expression(expression, site),
    aspect(aspect) {
      const isEarly =
        aspect.kind === "bean" &&
        edges.some((edge) => edge.target === aspect.bean && edge.use === "aspect" && edge.kind === "loose") &&
        printer.plan.earlyAspects.has(aspect.bean);
      return {
        code: isEarly ? printer.earlyAspect(aspect.bean) : printer.expression(aspect, site),
        mayBeAbsent:
          isEarly ||
          (aspect.kind === "bean" ? printer.planOf(aspect.bean).lifecycle.nullable : aspect.kind === "logical"),
      };
    },
  };
}

function printOverride(printer: WiringPrinter, { method, bean, early }: Override, site: Site): string[] {
  const { unit, lifecycle } = printer.planOf(bean);
  const isAsync = lifecycle.asyncCreation || method.async;
  // The caller may be a member of the bean's own cycle.
  const from: Site = {
    unit: isCycle(unit) ? unit : site.unit,
    when: isAsync ? "later, async" : "later",
    inScope: false,
  };
  const run = (given: string): string => {
    const call = `super${printAccess(method.name)}(${given})`;
    return early === "kept" ? `${printer.helper("madeOnce")}(this, ${printLiteral(method.name)}, () => ${call})` : call;
  };
  const managed = printer.bean(bean, from);
  const result = early ? `${CONSTRUCTED} in this ? ${managed} : ${run("")}` : managed;
  return [
    `${isAsync ? "async " : ""}${printKey(method.name)}() { return ${result}; }`,
    `${printKey(originalName(method.name))}(...given) { return ${run("...given")}; }`,
  ];
}

function printClass(printer: WiringPrinter, bean: BeanDefinition, base: string, site: Site): string {
  const weave = printWovenClass(bean, weavePrinter(printer, bean, site));
  const woven = weave ? `${declare(printer, `weave ${bean.name}`, weave.parameter, weave.body)}(${base})` : base;
  const members = [
    ...bean.lookupMethods.map(
      ({ name, provider }) => `${printKey(name)}() { return (${printer.expression(provider, site)})(); }`,
    ),
    ...(printer.planOf(bean).overrides.some(({ early }) => early) ? [`${CONSTRUCTED};`] : []),
    ...printer.planOf(bean).overrides.flatMap((override) => printOverride(printer, override, site)),
  ];
  if (members.length === 0 && !weave) return base;
  const extend = (): string => {
    const parameter = printer.shared("Base");
    const subclass = `return ${printer.helper("subclass")}(${printBlock(`class extends ${parameter}`, members)});`;
    return `${declare(printer, `extend ${bean.name}`, parameter, [subclass])}(${woven})`;
  };
  const made = once(printer, bean, `${bean.name} class`, members.length > 0 ? extend() : woven);
  return made.startsWith("(") ? made : `(${made})`;
}

function printMethodCall(
  printer: WiringPrinter,
  bean: BeanDefinition,
  creation: Extract<Creation, { kind: "method" }>,
  site: Site,
): string {
  const { on, method, arguments: given } = creation;
  const isOverridden =
    on.kind === "bean" && printer.planOf(on.bean).overrides.some((each) => each.method.name === method.name);
  const name = isOverridden ? originalName(method.name) : accessName(method);
  const callsIntoScope = printer
    .planOf(bean)
    .edges.some(({ use, target }) => use === "call" && printer.planOf(target).unit.usesScope);
  if (!site.inScope || !callsIntoScope)
    return printer.expression(on, site) + printAccess(name) + printer.arguments(given, site);
  const call = printer.arguments([on, literal(name), ...given], site);
  return `${printer.helper("callInScope")}(${printer.shared("scope")})${call}`;
}

function printBare(printer: WiringPrinter, bean: BeanDefinition, site: Site, later: Site): string {
  const { creation } = bean;
  switch (creation.kind) {
    case "constructor": {
      const base = printer.editor.reference(creation.declaration.reference);
      return `new ${printClass(printer, bean, base, later)}${printer.arguments(creation.arguments, site)}`;
    }
    case "method":
      return printMethodCall(printer, bean, creation, site);
    case "product": {
      const call = `${printer.bean(creation.factory, site)}.getObject()`;
      const isUntold = instanceMethod(creation.factory.type, "getObject")?.owner.key === ours("FactoryBean");
      return isUntold ? `${printer.helper("syncProduct")}(${printLiteral(bean.name)}, ${call})` : call;
    }
    case "expression":
      return printer.expression(printer.lateValues.get(bean) ?? creation.value, site);
    default:
      throw new Error(`The bean "${bean.name}" is not made by this wiring.`);
  }
}

function printWoven(printer: WiringPrinter, bean: BeanDefinition, site: Site): string {
  // A class is shared by all instances, so its methods know of no scope but the ambient one.
  const later: Site = { unit: site.unit, when: "later", inScope: false };
  const bare = printBare(printer, bean, site, later);
  const wiring = weavePrinter(printer, bean, later);
  const settled = printer.planOf(bean).lifecycle.asyncCreation ? `await ${bare}` : bare;
  const made = hasHookedFields(bean) ? `${helper(wiring, "hookedFields")}(${settled})` : settled;
  const weaver = printInstanceWeaver(bean, wiring, (only) => printCaseClass(printer.editor, only));
  if (!weaver) return made;
  return `${once(printer, bean, `weave ${bean.name}`, `${declare(printer, `weaver of ${bean.name}`, "", weaver)}()`)}(${made})`;
}

export function printCreation(printer: WiringPrinter, bean: BeanDefinition, site: Site): string {
  return printer.ifPresent(bean, printWoven(printer, bean, site), site);
}
