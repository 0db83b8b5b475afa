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

export function superCalls({ syntax }: Reader, method: ts.Node): string[] {
  if (!method.getSourceFile().text.slice(method.pos, method.end).includes("super")) return [];
  const names = new Set<string>();
  syntax.descend(method, (node) => {
    if (syntax.is(node, "PropertyAccessExpression") && syntax.kindOf(node.expression) === "SuperKeyword")
      names.add(node.name.text);
    // `super` means something else in these.
    return !syntax.is(node, "MethodDeclaration", "ClassExpression", "ClassDeclaration");
  });
  return [...names];
}

export function returnedClasses(method: ts.Node): string[] {
  const text = method.getSourceFile().text.slice(method.pos, method.end);
  return [...text.matchAll(/\breturn\s+new\s+([\w$.]+)/g)].map(([, name]) => name!);
}

/** Goes by the text: a mention in a comment costs the method no more than a fast path. */
export function mayReadArguments(method: ts.Node): boolean {
  const text = method.getSourceFile().text.slice(method.pos, method.end);
  return !(method as ts.MethodDeclaration).body || /\b(?:arguments|eval)\b/.test(text);
}
