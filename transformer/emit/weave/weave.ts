// A bean's weave, as expressions that the wiring evaluates once, whatever the bean's scope.
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf } from "../../model/classes.js";
import type { Annotated, Method } from "../../model/declarations.js";
import type { WovenMethod } from "../../model/weave.js";
import { printBlock, printLiteral } from "../syntax.js";
import { printMethod } from "./method.js";
import { accessOf, helper, keyOf, type WeavePrinter } from "./printer.js";

function goesInSubclass(bean: BeanDefinition, { method }: WovenMethod): boolean {
  return bean.creation.kind === "constructor" && method.form === "method";
}

function hasForeignDecorator({ annotations }: Annotated): boolean {
  return annotations.some(({ definition }) => !definition.erased);
}

/** The method that runs is the one that was read, and it sees its arguments only through its parameters. */
function ignoresCount(bean: BeanDefinition, method: Method): boolean {
  const classes = lineageOf(bean.type).map(({ declaration }) => declaration);
  const isAsWritten = ![method, ...classes].some(hasForeignDecorator);
  return isAsWritten && !method.mayReadArguments && method.parameters.every(({ rest }) => !rest);
}

function printOriginal(method: Method, printer: WeavePrinter): string {
  if (!hasForeignDecorator(method)) return `$$Base.prototype${accessOf(method)}`;
  return `${helper(printer, "decoratedMethod")}($$Base, ${keyOf(method)})`;
}

/** The body of a function from `$$Base` to the class to construct in its place; `undefined` where no method is woven. */
export function printWovenClass(bean: BeanDefinition, printer: WeavePrinter): string[] | undefined {
  const methods = bean.woven.filter((woven) => goesInSubclass(bean, woven));
  if (methods.length === 0) return undefined;
  const printed = methods.map((woven, id) => {
    const placement = { id, original: `$$method${id}`, receiver: "this", perInstance: false };
    return printMethod(woven, { ...placement, ignoresCount: ignoresCount(bean, woven.method) }, printer);
  });
  const subclass = printBlock(
    "class extends $$Base",
    printed.map(({ wrapper }) => wrapper),
  );
  const isDecorated = methods.some(({ method }) => hasForeignDecorator(method));
  return [
    // V8 inlines a constant function where it would not inline a lookup on the prototype.
    ...methods.map(({ method }, id) => `const $$method${id} = ${printOriginal(method, printer)};`),
    ...printed.flatMap(({ shared, stages }) => [...shared, ...stages]),
    `return ${helper(printer, isDecorated ? "decoratedClass" : "wovenClass")}(${subclass});`,
  ];
}

/**
 * The body of a function that gives another, which puts wrappers on a new instance and returns it: on a factory's product, or on the fields of a
 * constructed bean that hold functions. `undefined` where there are none.
 */
export function printInstanceWeaver(bean: BeanDefinition, printer: WeavePrinter): string[] | undefined {
  const methods = bean.woven.filter((woven) => !goesInSubclass(bean, woven));
  if (methods.length === 0) return undefined;
  const originals = methods.map((_, id) => `$$method${id}`);
  const printed = methods.map((woven, id) => {
    // An arrow function works without its object, and so may anything that a factory made.
    const receiver = woven.method.form === "field" ? "$$bean" : "this ?? $$bean";
    return printMethod(
      woven,
      { id, original: originals[id]!, receiver, perInstance: true, ignoresCount: false },
      printer,
    );
  });
  const wrappers = printBlock(
    "return",
    printed.map(({ wrapper }) => `${wrapper},`),
  );
  const wrap = printBlock(`(${["$$bean", ...originals].join(", ")}) =>`, [
    ...printed.flatMap(({ stages }) => stages),
    `${wrappers};`,
  ]);
  const weave = helper(printer, bean.creation.kind === "constructor" ? "weaveFields" : "weaveProduct");
  const keys = methods.map(({ method }) => keyOf(method)).join(", ");
  return [
    ...printed.flatMap(({ shared }) => shared),
    `const $$wrap = ${wrap};`,
    `return ($$bean) => ${weave}($$bean, ${printLiteral(bean.name)}, [${keys}], $$wrap);`,
  ];
}
