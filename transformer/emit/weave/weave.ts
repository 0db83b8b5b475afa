// A bean's weave, as functions that the wiring calls once, whatever the bean's scope.
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf } from "../../model/classes.js";
import type { Method, ProductCase } from "../../model/declarations.js";
import { hasForeignDecorator, hookKeyOf, usesHook } from "../../model/hooks.js";
import type { WovenMethod } from "../../model/weave.js";
import { printBlock, printList, printLiteral } from "../syntax.js";
import { printMethod } from "./method.js";
import { accessOf, declaredName, helper, keyOf, type WeavePrinter } from "./printer.js";
import { WeaveScope } from "./scope.js";

export interface PrintedFunction {
  readonly parameter: string;
  readonly body: readonly string[];
}

function goesInSubclass(bean: BeanDefinition, { method }: WovenMethod): boolean {
  return bean.creation.kind === "constructor" && method.form === "method" && !usesHook(bean, method);
}

/** The method that runs is the one that was read, and it sees its arguments only through its parameters. */
function ignoresCount(bean: BeanDefinition, method: Method): boolean {
  const classes = lineageOf(bean.type).map(({ declaration }) => declaration);
  const isAsWritten = ![method, ...classes].some(hasForeignDecorator);
  return isAsWritten && !method.mayReadArguments && method.parameters.every(({ rest }) => !rest);
}

function originalOf({ name, superCall }: Method, scope: WeaveScope): string {
  return scope.outer(superCall ? `super ${name}` : name);
}

/** Declarations, and the name of the table that they end in. */
function printHookTable(methods: readonly WovenMethod[], scope: WeaveScope): [lines: string[], table: string] {
  const shared: string[] = [];
  const members = methods.map((woven) => {
    const { method } = woven;
    const original = originalOf(method, scope);
    const printed = printMethod(woven, { original, receiver: "this", perInstance: true, ignoresCount: false }, scope);
    shared.push(...printed.shared);
    return printBlock("", [
      `key: ${printLiteral(hookKeyOf(method))},`,
      ...(method.held === "wrapped" ? [] : [`${method.form}: ${keyOf(method)},`]),
      `${printBlock(`wrap(${original})`, [...printed.stages, `return ${printed.wrapper("function ")};`])},`,
    ]);
  });
  const table = scope.outer("hooks");
  return [[...shared, `const ${table} = ${helper(scope.printer, "hookTable")}${printList("(", members, ")")};`], table];
}

/** A function from a class to the one to construct in its place; `undefined` where the class needs no other. */
export function printWovenClass(bean: BeanDefinition, wiring: WeavePrinter): PrintedFunction | undefined {
  const methods = bean.woven.filter((woven) => goesInSubclass(bean, woven));
  const hooked = bean.woven.filter(({ method }) => usesHook(bean, method));
  if (methods.length + hooked.length === 0) return undefined;
  const scope = new WeaveScope([...methods, ...hooked], wiring);
  const { printer } = scope;
  const base = scope.outer("Base");
  // A method that keeps its decorators and has no hook is a package's.
  const isDecorated = ({ method }: WovenMethod): boolean => !method.superCall && hasForeignDecorator(method);
  const printed = methods.map((woven) => {
    const { method } = woven;
    const original = originalOf(method, scope);
    const value = isDecorated(woven)
      ? `${helper(printer, "decoratedMethod")}(${base}, ${keyOf(method)})`
      : `${base}.prototype${accessOf(method)}`;
    const placement = { original, receiver: "this", perInstance: false, ignoresCount: ignoresCount(bean, method) };
    const { shared, stages, wrapper } = printMethod(woven, placement, scope);
    // V8 inlines a constant function where it would not inline a lookup on the prototype.
    return { lines: [`const ${original} = ${value};`, ...shared, ...stages], wrapper: wrapper(declaredName(method)) };
  });
  const wrappers = printed.map(({ wrapper }) => wrapper);
  const finish = helper(printer, methods.some(isDecorated) ? "decoratedClass" : "wovenClass");
  const subclass = `${finish}(${printBlock(`class extends ${base}`, wrappers)})`;
  const [hooks, table] = hooked.length > 0 ? printHookTable(hooked, scope) : [[]];
  const result = table ? `${helper(printer, "hookedClass")}(${subclass}, ${table})` : subclass;
  return { parameter: base, body: [...printed.flatMap(({ lines }) => lines), ...hooks, `return ${result};`] };
}

/** Declarations, and the name of the function that they end in, which makes one instance's wrappers. */
function printWrappers(methods: readonly WovenMethod[], instance: string, scope: WeaveScope): [string[], string] {
  const originals = methods.map(({ method }) => originalOf(method, scope));
  const printed = methods.map((woven, index) => {
    // An arrow function works without its object, and so may anything that a factory made.
    const receiver = woven.method.form === "field" ? instance : `this ?? ${instance}`;
    return printMethod(woven, { original: originals[index]!, receiver, perInstance: true, ignoresCount: false }, scope);
  });
  const wrappers = printed.map(({ wrapper }, index) => `${wrapper(declaredName(methods[index]!.method))},`);
  const wrap = printBlock(`(${[instance, ...originals].join(", ")}) =>`, [
    ...printed.flatMap(({ stages }) => stages),
    `${printBlock("return", wrappers)};`,
  ]);
  const name = scope.outer(`wrap ${methods[0]!.method.productCase?.made?.declaration.name ?? ""}`);
  return [[...printed.flatMap(({ shared }) => shared), `const ${name} = ${wrap};`], name];
}

/** The expression that weaves `instance` and gives it back. What it needs is added to `lines`. */
function printWeaving(
  bean: BeanDefinition,
  methods: readonly WovenMethod[],
  instance: string,
  scope: WeaveScope,
  lines: string[],
): string {
  const { printer } = scope;
  const name = printLiteral(bean.name);
  const isConstructed = bean.creation.kind === "constructor";
  const wrapped = methods.filter(({ method }) => !usesHook(bean, method));
  const hooked = methods.filter(({ method }) => usesHook(bean, method));
  let code = instance;
  if (wrapped.length > 0 || (hooked.length > 0 && !isConstructed)) {
    const [declarations, wrap] = wrapped.length > 0 ? printWrappers(wrapped, instance, scope) : [[], "() => ({})"];
    const weave = helper(printer, isConstructed || bean.handedOn ? "weaveFields" : "weaveProduct");
    lines.push(...declarations);
    code = `${weave}(${code}, ${name}, [${wrapped.map(({ method }) => keyOf(method)).join(", ")}], ${wrap})`;
  }
  if (hooked.length === 0) return code;
  const [declarations, table] = printHookTable(hooked, scope);
  lines.push(...declarations);
  return `${helper(printer, "hookedProduct")}(${code}, ${name}, ${table})`;
}

/** Whether the instances of a bean's woven class have fields with hooks, which `hookedFields` has to finish. */
export function hasHookedFields(bean: BeanDefinition): boolean {
  const isHooked = ({ method }: WovenMethod): boolean =>
    method.form === "field" && method.held !== "wrapped" && usesHook(bean, method);
  return bean.creation.kind === "constructor" && bean.woven.some(isHooked);
}

/**
 * The body of a function that gives another, which weaves a new instance and returns it: a factory's product, or the
 * function fields of a constructed bean. `undefined` where there is nothing to do. `classOf` names a case's class.
 */
export function printInstanceWeaver(
  bean: BeanDefinition,
  wiring: WeavePrinter,
  classOf: (only: ProductCase) => string,
): string[] | undefined {
  const isConstructed = bean.creation.kind === "constructor";
  const methods = bean.woven.filter(
    ({ method }) => !isConstructed || (method.form === "field" && !usesHook(bean, method)),
  );
  if (methods.length === 0) return undefined;
  const cases = bean.product?.cases ?? [undefined];
  const classes = cases.slice(0, -1).map((only) => classOf(only!));
  const scope = new WeaveScope(methods, wiring, classes);
  const instance = scope.outer("bean");
  const lines: string[] = [];
  const choices = cases.map((only, index) => {
    const own = methods.filter(({ method }) => method.productCase === only);
    const code = printWeaving(bean, own, instance, scope, lines);
    return classes[index] ? `if (${instance} instanceof ${classes[index]}) return ${code};` : `return ${code};`;
  });
  if (bean.shared?.layers) choices.unshift(`if (${helper(wiring, "isWoven")}(${instance})) return ${instance};`);
  return [...lines, `return ${printBlock(`(${instance}) =>`, choices)};`];
}
