// Reads what a member's code does with `this` and `super`.
import type ts from "typescript";
import { SUPER } from "../model/self-calls.js";
import type { SelfCall, TypeDeclaration } from "../model/declarations.js";
import type { Reader } from "./reader.js";

/** `code` is a method, an accessor, a constructor, or a field with its initialiser. */
export function readSelfCalls({ syntax }: Reader, owner: Pick<TypeDeclaration, "name">, code: ts.Node): SelfCall[] {
  const calls: SelfCall[] = [];
  const hasOwnThis = (node: ts.Node): boolean =>
    (syntax.isFunction(node) && !syntax.is(node, "ArrowFunction")) ||
    syntax.is(node, "ClassExpression", "ClassDeclaration");

  function memberName(access: ts.Node, object: ts.Node): string {
    if (syntax.is(access, "PropertyAccessExpression")) return access.expression === object ? access.name.text : "";
    const key = syntax.is(access, "ElementAccessExpression") ? access.argumentExpression : undefined;
    return syntax.is(key, "StringLiteral") ? key.text : "";
  }

  syntax.descend(code, (node) => {
    if (hasOwnThis(node)) return false;
    const [isThis, isSuper] = ["ThisKeyword", "SuperKeyword"].map((kind) => syntax.kindOf(node) === kind);
    if (!isThis && !isSuper && !(syntax.is(node, "Identifier") && node.text === owner.name)) return true;
    const object = syntax.wrapped(node);
    const name = memberName(object.parent, object);
    const callee = syntax.wrapped(object.parent);
    const call =
      name && syntax.is(callee.parent, "CallExpression") && callee.parent.expression === callee
        ? callee.parent
        : undefined;
    if (!isThis && !(isSuper && name) && !call) return true;
    const immediate = syntax.ancestor(node, (outer) => outer === code || syntax.isFunction(outer)) === code;
    calls.push({
      name: isSuper ? SUPER + name : name,
      hasArguments: call !== undefined && call.arguments.length > 0,
      deferred: !call || !immediate,
      immediate,
      location: syntax.locate(call ?? node),
    });
    return true;
  });
  return calls;
}
