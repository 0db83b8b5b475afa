// Prints expressions.
import type { Expression } from "../model/beans.js";
import type { FileEditor } from "./editor.js";
import { printAccess, printKey, printList, printLiteral } from "./syntax.js";

/** The kinds that only a wiring can print. */
export type Wired = Extract<
  Expression,
  { kind: "deferred" | "option" | "context" | "listeners" | "bean" | "injection" }
>;

export interface Surroundings {
  readonly editor: FileEditor;
  wired(expression: Wired): string;
}

export function printArguments(given: readonly Expression[], surroundings: Surroundings): string {
  const used = given.slice(0, given.findLastIndex((value) => value.kind !== "absent") + 1);
  return printList(
    "(",
    used.map((value) => printExpression(value, surroundings)),
    ")",
  );
}

export function printExpression(expression: Expression, surroundings: Surroundings): string {
  const { editor } = surroundings;
  const print = (part: Expression): string => printExpression(part, surroundings);
  const operand = (part: Expression): string =>
    ["literal", "deferred", "object"].includes(part.kind) ? `(${print(part)})` : print(part);
  switch (expression.kind) {
    case "literal":
      return printLiteral(expression.value);
    case "absent":
      return "undefined";
    case "array":
      return printList("[", expression.elements.map(print), "]");
    case "object":
      if (expression.entries.length === 0) return "{}";
      return printList(
        "{ ",
        expression.entries.map(([key, value]) => `${printKey(key)}: ${print(value)}`),
        " }",
      );
    case "spread":
      return expression.value.kind === "absent" ? "...[]" : `...${print(expression.value)}`;
    case "logical":
      return `(${expression.operands.map(operand).join(` ${expression.operator} `)})`;
    case "generated":
      return expression.print(editor);
    case "reference":
      return editor.reference(expression.reference);
    case "runtime":
      return editor.importName(expression.module, expression.name);
    case "global":
      return editor.global(expression.name);
    case "call":
      return operand(expression.callee) + printArguments(expression.arguments, surroundings);
    case "new":
      return `new ${operand(expression.callee)}${printArguments(expression.arguments, surroundings)}`;
    case "member":
      return operand(expression.object) + printAccess(expression.name);
    default:
      return surroundings.wired(expression);
  }
}

/** The body of an arrow function. */
export function asBody(code: string): string {
  return code.startsWith("{") ? `(${code})` : code;
}

/** For code outside a wiring, which holds no beans. */
export function printPlain(expression: Expression, editor: FileEditor): string {
  return printExpression(expression, {
    editor,
    wired(part) {
      if (part.kind !== "deferred") throw new Error(`An expression of kind "${part.kind}" needs a wiring.`);
      return `${part.async ? "async " : ""}() => ${asBody(printPlain(part.body, editor))}`;
    },
  });
}
