// The classes that an expression chooses among: by a condition, or by a key in a table.
import type ts from "typescript";
import { classOf } from "../model/constants.js";
import type { TypeDeclaration } from "../model/declarations.js";
import type { Reader } from "./reader.js";

/** Constants may lead to themselves. */
const DEEPEST = 20;

function whole<T>(parts: readonly (T | T[] | undefined)[]): T[] | undefined {
  return parts.length > 0 && parts.every((part) => part !== undefined) ? (parts.flat() as T[]) : undefined;
}

/** `undefined` where it may be anything else. */
export function classesIn(reader: Reader, expression: ts.Expression, depth = 0): TypeDeclaration[] | undefined {
  const { program, syntax } = reader;
  const node = syntax.unwrap(expression);
  const inAll = (...parts: ts.Expression[]): TypeDeclaration[] | undefined =>
    depth < DEEPEST ? whole(parts.map((part) => classesIn(reader, part, depth + 1))) : undefined;
  if (syntax.is(node, "ConditionalExpression")) return inAll(node.whenTrue, node.whenFalse);
  const operator = syntax.is(node, "BinaryExpression") ? syntax.kindOf(node.operatorToken) : "";
  if (syntax.is(node, "BinaryExpression") && ["QuestionQuestionToken", "BarBarToken"].includes(operator))
    return inAll(node.left, node.right);
  if (syntax.is(node, "ElementAccessExpression")) {
    const chosen = classOf(reader.constant(node));
    if (chosen) return [chosen];
    const table = reader.constant(node.expression);
    if (table.kind === "array") return whole(table.elements.map(classOf));
    return table.kind === "object" ? whole([...table.properties.values()].map(classOf)) : undefined;
  }
  if (!syntax.dottedNames(node)) return undefined;
  const [variable] = program.declarationsOf(syntax.lastName(node));
  const value = syntax.is(variable, "VariableDeclaration") && syntax.isConstant(variable) && variable.initializer;
  if (value && !syntax.is(syntax.unwrap(value), "ClassExpression")) return inAll(value);
  return whole([classOf(reader.constant(node))]);
}
