// Reads the decorators on a declaration.
import type ts from "typescript";
import type { Annotation } from "../model/declarations.js";
import { memoize } from "../model/once.js";
import { ours } from "../model/types.js";
import { decoratorDefinition } from "./annotation-definitions.js";
import type { Reader } from "./reader.js";
import { spreadConstants } from "./spread.js";

const STEREOTYPES = new Set(["Component", "Service", "Repository", "Controller"].map(ours));
const NONE: readonly Annotation[] = [];

/** An annotation and those that it is made of, which count as written in its place. */
function expandAnnotation(annotation: Annotation, through: readonly string[] = []): Annotation[] {
  const { key, madeBy } = annotation.definition;
  if (madeBy?.key !== ours("annotation") || through.includes(key)) return [annotation];
  const implied = madeBy.arguments.flatMap((part) => {
    if (part.kind !== "annotation") return [];
    // As in Spring, `@UseCase("name")` names the bean when UseCase is made of a stereotype.
    const [name] = annotation.arguments;
    const takesName = STEREOTYPES.has(part.annotation.definition.key) && part.annotation.arguments.length === 0;
    const given = takesName && name?.kind === "primitive" ? [name] : part.annotation.arguments;
    return expandAnnotation({ ...part.annotation, arguments: given, location: annotation.location }, [...through, key]);
  });
  return [annotation, ...implied];
}

export function createAnnotations(reader: Reader): Pick<Reader, "annotation" | "annotationsOf"> {
  const { program, syntax } = reader;

  const annotation = memoize((decorator: ts.Decorator): Annotation | undefined => {
    const location = syntax.locate(decorator);
    const expression = syntax.unwrap(decorator.expression);
    const value = reader.constant(expression);
    if (value.kind === "annotation") return { ...value.annotation, location };
    const call = syntax.is(expression, "CallExpression") ? expression : undefined;
    const [declaration] = program.declarationsOf(syntax.lastName(call?.expression ?? expression));
    if (!declaration) return undefined;
    return {
      definition: decoratorDefinition(reader, declaration),
      get arguments() {
        return spreadConstants(reader, call?.arguments ?? []);
      },
      location,
    };
  });

  const expanded = memoize((node: ts.Node) =>
    syntax.decoratorsOf(node).flatMap((decorator) => {
      const written = annotation(decorator);
      return written ? expandAnnotation(written) : [];
    }),
  );

  return { annotation, annotationsOf: (node) => ((node as ts.ClassDeclaration).modifiers ? expanded(node) : NONE) };
}
