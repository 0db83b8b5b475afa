// A bean's weave, as expressions that the wiring evaluates once, whatever the bean's scope.
import type { BeanDefinition } from "../../model/beans.js";
import type { WovenMethod } from "../../model/weave.js";
import { printMethod } from "./method.js";
import { access, block, helper, indented, keyOf, type WeavePrinter } from "./printer.js";

function goesInSubclass(bean: BeanDefinition, { method }: WovenMethod): boolean {
  return bean.creation.kind === "constructor" && method.form === "method";
}

function hasForeignDecorator({ method }: WovenMethod): boolean {
  return method.owner.external || method.annotations.some((annotation) => !annotation.definition.erased);
}

/** The class to construct in place of `base`, or `undefined` where no method of the class is woven. */
export function printWovenClass(bean: BeanDefinition, base: string, printer: WeavePrinter): string | undefined {
  const methods = bean.woven.filter((woven) => goesInSubclass(bean, woven));
  if (methods.length === 0) return undefined;
  const printed = methods.map((woven, id) =>
    printMethod(woven, { id, original: `$$method${id}`, receiver: "this", perInstance: false }, printer),
  );
  const decorated = methods.filter(hasForeignDecorator).map(({ method }) => keyOf(method));
  const body = [
    // V8 inlines a constant function where it would not inline a lookup on the prototype.
    ...methods.map(({ method }, id) => `const $$method${id} = $$Base.prototype${access(method)};`),
    ...printed.flatMap(({ shared, stages }) => [...shared, ...stages]),
    ...block(
      `return ${helper(printer, "wovenClass")}(class extends $$Base`,
      printed.flatMap(({ wrapper }) => wrapper),
      decorated.length > 0 ? `, [${decorated.join(", ")}]);` : ");",
    ),
  ];
  return block("(($$Base) =>", body, `)(${base})`).join("\n");
}

/**
 * A function that puts wrappers on a new instance and returns it: on a factory's product, or on the fields of a
 * constructed bean that hold functions. `undefined` where there are none.
 */
export function printInstanceWeaver(bean: BeanDefinition, printer: WeavePrinter): string | undefined {
  const methods = bean.woven.filter((woven) => !goesInSubclass(bean, woven));
  if (methods.length === 0) return undefined;
  const originals = methods.map((_, id) => `$$method${id}`);
  const printed = methods.map((woven, id) => {
    // An arrow function works without its object, and so may anything that a factory made.
    const receiver = woven.method.form === "field" ? "$$bean" : "this ?? $$bean";
    return printMethod(woven, { id, original: originals[id]!, receiver, perInstance: true }, printer);
  });
  const wrappers = printed.flatMap(({ wrapper }) => [...wrapper.slice(0, -1), "},"]);
  const weave = helper(printer, bean.creation.kind === "constructor" ? "weaveFields" : "weaveProduct");
  const keys = methods.map(({ method }) => keyOf(method)).join(", ");
  const body = [
    ...printed.flatMap(({ shared }) => shared),
    ...block(
      `const $$wrap = (${["$$bean", ...originals].join(", ")}) =>`,
      [...printed.flatMap(({ stages }) => stages), ...block("return", wrappers, ";")],
      ";",
    ),
    `return ($$bean) => ${weave}($$bean, ${JSON.stringify(bean.name)}, [${keys}], $$wrap);`,
  ];
  return ["(() => {", ...indented(body), "})()"].join("\n");
}
