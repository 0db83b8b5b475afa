import type ts from "typescript";
import type * as native from "typescript-native/sync";
import { askEach } from "./native-batch.js";
import { remote } from "./native-symbols.js";

/** After this many questions about one class's methods, a broad pointcut is likely to ask about them all. */
const ASKED_SINGLY = 2;

function inferredSiblings(declaration: ts.Node): ts.Node[] {
  const { members = [] } = declaration.parent as { members?: readonly ts.SignatureDeclaration[] };
  return [...members].filter((member) => member.kind === declaration.kind && !member.type);
}

/** Makes the function that gives a declaration's inferred result, in few round trips. */
export function nativeReturnTypes(api: native.API, checker: native.Checker): (declaration: ts.Node) => native.Type {
  const known = new Map<ts.Node, native.Type>();
  const asked = new Map<ts.Node, number>();
  return (declaration) => {
    if (known.has(declaration)) return known.get(declaration)!;
    const count = asked.get(declaration.parent) ?? 0;
    asked.set(declaration.parent, count + 1);
    if (count < ASKED_SINGLY) return checker.getSignatureFromDeclaration(remote(declaration)).getReturnType();
    const nodes = [...new Set([declaration, ...inferredSiblings(declaration)])];
    const signatures = askEach(api, nodes, (node) => checker.getSignatureFromDeclaration.gen(remote(node)));
    const types = askEach(api, signatures, (signature) => signature.getReturnType.gen());
    for (const [index, node] of nodes.entries()) known.set(node, types[index]!);
    return known.get(declaration)!;
  };
}
