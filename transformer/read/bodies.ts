// What the compiler learns from a method's body. skeleton.ts compares all of it, or rebuilds would go stale.
import type ts from "typescript";
import type { SelfCall, TypeDeclaration } from "../model/declarations.js";
import type { Reader } from "./reader.js";

export function readSelfCalls({ syntax }: Reader, owner: Pick<TypeDeclaration, "name">, method: ts.Node): SelfCall[] {
  const calls: SelfCall[] = [];
  syntax.descend(method, (node) => {
    // `this` means something else in these.
    if (
      syntax.is(
        node,
        "FunctionExpression",
        "FunctionDeclaration",
        "MethodDeclaration",
        "ClassExpression",
        "ClassDeclaration",
      )
    )
      return false;
    const isThis = syntax.kindOf(node) === "ThisKeyword";
    if (!isThis && !(syntax.is(node, "Identifier") && node.text === owner.name)) return true;
    const access = syntax.ancestor(node, (outer) => syntax.unwrap(outer as ts.Expression) !== node);
    const name = syntax.is(access, "PropertyAccessExpression") && access.name !== node ? access.name.text : "";
    const call =
      name && syntax.is(access?.parent, "CallExpression") && access.parent.expression === access
        ? access.parent
        : undefined;
    if (isThis || call) {
      calls.push({
        name,
        hasArguments: call !== undefined && call.arguments.length > 0,
        deferred: !call || syntax.ancestor(node, (outer) => syntax.isFunction(outer)) !== method,
        location: syntax.locate(call ?? node),
      });
    }
    return true;
  });
  return calls;
}

export function mayReadArguments({ syntax }: Reader, method: ts.Node): boolean {
  let reads = !(method as ts.MethodDeclaration).body;
  syntax.descend(method, (node) => {
    reads ||= syntax.is(node, "Identifier") && (node.text === "arguments" || node.text === "eval");
    return !reads;
  });
  return reads;
}
