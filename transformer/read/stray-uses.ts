// Reports annotations and compiled functions that are used as plain values, where they would do nothing.
import type ts from "typescript";
import { ours } from "../model/types.js";
import { isOurAnnotation } from "./annotation-definitions.js";
import type { Reader } from "./reader.js";
import { bindingsOf, type Survey } from "./survey.js";

const COMPILED_FUNCTIONS = new Set(
  ["createContext", "createContextSync", "validate", "bind", "schemaOf", "withContext", "sharedContext"].map(ours),
);
const HARMLESS_PLACES = new Set(["ExportSpecifier", "TypeReference", "TypeQuery", "TypeOfExpression"]);

function exampleFor(name: string): string {
  return name.startsWith("createContext") ? "Config" : "...";
}

export function reportStrayUses(reader: Reader, survey: Survey, isApiCall: (node: ts.Node) => boolean): void {
  const { program, syntax, names, report } = reader;

  /** In a decorator, in a call of ours, or in a `const` that the compiler can evaluate. */
  function isSeenByCompiler(use: ts.Node): boolean {
    const place = syntax.ancestor(
      use,
      (outer) => syntax.is(outer, "Decorator", "VariableDeclaration") || isApiCall(outer) || syntax.isFunction(outer),
    );
    if (!syntax.is(place, "VariableDeclaration")) return place !== undefined && !syntax.isFunction(place);
    return (
      syntax.isConstant(place) &&
      place.initializer !== undefined &&
      reader.constant(place.initializer).kind !== "unknown"
    );
  }

  for (const statement of survey.imports) {
    if (!(statement.moduleSpecifier as ts.StringLiteral).text.startsWith("hairspring")) continue;
    for (const use of bindingsOf(syntax, statement).flatMap((binding) => survey.names.get(binding.text) ?? [])) {
      const { parent } = use;
      if (
        syntax.is(parent, "Decorator") ||
        syntax.is(parent.parent, "Decorator") ||
        HARMLESS_PLACES.has(syntax.kindOf(parent))
      )
        continue;
      const declaration = program
        .declarationsOf(use)
        .find((node) => syntax.is(node, "VariableDeclaration", "FunctionDeclaration"));
      if (!declaration) continue;
      if (isOurAnnotation(reader, declaration) && !isSeenByCompiler(use)) {
        report("misplaced-annotation", syntax.locate(use), `${use.text} is used as a value, where it does nothing.`, {
          remedy: `Write it as a decorator. To make an annotation of others, use \`const Mine = annotation(${use.text})\`.`,
        });
      } else if (
        COMPILED_FUNCTIONS.has(names.named(declaration).key) &&
        !(syntax.is(parent, "CallExpression") && parent.expression === use)
      ) {
        report(
          "invalid-call",
          syntax.locate(use),
          `${use.text} is used as a value, but only a direct call of it can be compiled.`,
          {
            remedy: `Wrap the call in a function: \`() => ${use.text}(${exampleFor(names.named(declaration).name)})\`.`,
          },
        );
      }
    }
  }
}
