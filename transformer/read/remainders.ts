// What a type without a name has beyond the parts that the model shows.
import type ts from "typescript";
import { digest } from "../model/type-text.js";
import type { Reader } from "./reader.js";

/** Whether a signature says more than its parameters and result: it is generic, a type guard, or types its `this`. */
export function hidesSignature({ syntax }: Reader, node: ts.SignatureDeclaration): boolean {
  const [first] = node.parameters;
  const isGuard = node.type !== undefined && syntax.kindOf(node.type) === "TypePredicate";
  return isGuard || node.typeParameters !== undefined || (first !== undefined && syntax.nameOf(first) === "this");
}

/** A text for the syntax that makes a type. For a value it is the name, which an edit of a body leaves as it is. */
export function remainderOf({ syntax }: Reader, node: ts.Node): string {
  const isType = /Type$|^TypeLiteral$|^TypeOperator$|Signature$/.test(syntax.kindOf(node));
  return digest(isType ? syntax.textOf(node).replace(/\s/g, "") : `${syntax.kindOf(node)} ${syntax.nameOf(node)}`);
}
