// Refuses a base class that a library's mixin makes, where the mixin's annotations would be lost.
import type ts from "typescript";
import type { Reader } from "../../../read/reader.js";
import type { InstalledLibraries } from "./installed.js";

export function checkMixins(
  { program, syntax, names, report }: Reader,
  libraries: InstalledLibraries,
  base: ts.ExpressionWithTypeArguments,
): void {
  // Grows by the project's constants and functions that it names, for `const Base = Audited(Object)`.
  const expressions = new Set<ts.Node>([base.expression]);

  function check(name: ts.Identifier): void {
    for (const declaration of program.declarationsOf(name)) {
      if (!syntax.is(declaration, "VariableDeclaration", "FunctionDeclaration")) continue;
      const value = syntax.is(declaration, "VariableDeclaration") ? declaration.initializer : declaration.body;
      if (value) expressions.add(value);
      const library = libraries.libraryOf(declaration.getSourceFile().fileName);
      if (!library?.annotatedMixins.has(names.named(declaration).key)) continue;
      const message = `${name.text} makes a class with annotations, which do not reach a program outside ${library.manifest.package ?? "its project"}.`;
      return report("unpublished-mixin", syntax.locate(name), message);
    }
  }

  function visit(node: ts.Node): boolean {
    if (syntax.is(node, "Identifier")) check(node);
    return !syntax.is(node, "ClassExpression", "ClassDeclaration");
  }

  for (const expression of expressions) if (visit(expression)) syntax.descend(expression, visit);
}
