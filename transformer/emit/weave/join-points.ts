// A join point has a class made for its method, with the arguments as fields. Where the advice is inlined, V8 then
// knows which `proceed` runs and allocates nothing, however many methods share that advice. It only does so if the
// fields are set by the wrapper: behind a constructor, the class is not yet known when the advice is inlined.
import type { Expression } from "../../model/beans.js";
import type { Method } from "../../model/declarations.js";
import { printBlock, printLiteral } from "../syntax.js";
import { printCall, type Arity } from "./arity.js";
import { helper, type WeavePrinter } from "./printer.js";

export interface JoinPointShape {
  readonly method: Method;
  readonly arity: Arity;
  readonly annotation: Expression | undefined;
  /** For around advice, the function that `proceed` calls. */
  readonly next: string | undefined;
}

/** Picks the code for the number of arguments that the call had. */
function byCount({ counts }: Arity, print: (fields: string[]) => string): string {
  const choices = counts.map((count) => print(Array.from({ length: count }, (_, index) => `this.arg${index}`)));
  return choices
    .map((code, index) => (index < counts.length - 1 ? `this.count === ${counts[index]} ? ${code} : ` : code))
    .join("");
}

export function declareJoinPoint(name: string, shape: JoinPointShape, printer: WeavePrinter): string {
  const { method, arity, annotation, next } = shape;
  const members = [
    `get args() { return this.all?.slice() ?? (${byCount(arity, (fields) => `[${fields.join(", ")}]`)}); }`,
  ];
  if (next) {
    const given = next === "args" ? "given" : "args";
    const call = byCount(arity, (fields) => printCall(next, "this.target", fields));
    members.push(
      printBlock(`proceed(${given} = this.all)`, [`return ${given} ? ${next}.apply(this.target, ${given}) : ${call};`]),
    );
  }
  const facts = [method.name, method.owner.qualifiedName].map(printLiteral);
  if (annotation) facts.push(`() => (${printer.expression(annotation)})`);
  return `const ${name} = ${helper(printer, "joinPointClass")}(${printBlock("class", members)}, ${facts.join(", ")});`;
}

/** Statements that make a join point for the running call. */
export function createJoinPoint(
  variable: string,
  className: string,
  { names, counts }: Arity,
  target: string,
  printer: WeavePrinter,
): string[] {
  const [fewest, most] = [counts[0]!, counts.at(-1)!];
  const isUnusual =
    fewest === most ? `arguments.length !== ${most}` : `arguments.length < ${fewest} || arguments.length > ${most}`;
  return [
    `const ${variable} = new ${className}();`,
    `${variable}.target = ${target};`,
    ...names.slice(0, most).map((name, index) => `${variable}.arg${index} = ${name};`),
    ...(fewest === most ? [] : [`${variable}.count = arguments.length;`]),
    // `[...arguments]` would have the `arguments` object made at every call, even where this branch is never taken.
    `if (${isUnusual}) ${variable}.all = ${helper(printer, "argumentList")}.apply(undefined, arguments);`,
  ];
}
