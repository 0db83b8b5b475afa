// What the compiler learns from a method's body. skeleton.ts compares all of it, or rebuilds would go stale.
import type ts from "typescript";
import type { Reader } from "./reader.js";

export function mayReadArguments({ syntax }: Reader, method: ts.Node): boolean {
  let reads = !(method as ts.MethodDeclaration).body;
  syntax.descend(method, (node) => {
    reads ||= syntax.is(node, "Identifier") && (node.text === "arguments" || node.text === "eval");
    return !reads;
  });
  return reads;
}
