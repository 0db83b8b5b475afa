// Reads type parameters.
import type ts from "typescript";
import { memoize } from "../model/once.js";
import type { Reader } from "./reader.js";

export function createParameterTypes(reader: Reader): Reader["parameterType"] {
  const { syntax, names } = reader;

  const ownerOf = memoize((holder: ts.Node): string => {
    if (syntax.is(holder, "ClassDeclaration", "ClassExpression", "InterfaceDeclaration", "TypeAliasDeclaration")) {
      return names.named(holder).key;
    }
    let declaresClass = false;
    syntax.descend(holder, (node) => !(declaresClass ||= syntax.is(node, "ClassDeclaration", "ClassExpression")));
    return declaresClass ? "()" : "";
  });

  return memoize(({ name, parent, constraint }) => ({
    kind: "parameter",
    name: name.text,
    owner: ownerOf(parent),
    bound: () => constraint && reader.writtenType(constraint),
  }));
}

/** Whether a written type names a type parameter of a declaration around it. */
export function namesTypeParameter({ syntax }: Reader, node: ts.Node): boolean {
  const around = new Set<string>();
  for (let outer: ts.Node | undefined = node.parent; outer; outer = outer.parent) {
    for (const { name } of (outer as ts.ClassDeclaration).typeParameters ?? []) around.add(name.text);
  }
  const names = (part: ts.Node): boolean =>
    (syntax.is(part, "TypeReference") && syntax.is(part.typeName, "Identifier") && around.has(part.typeName.text)) ||
    (part.forEachChild(names) ?? false);
  return around.size > 0 && names(node);
}
