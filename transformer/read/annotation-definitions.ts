// Tells which functions and constants are annotations, by their declarations.
import type ts from "typescript";
import type { AnnotationDefinition } from "../model/declarations.js";
import { once } from "../model/once.js";
import { ours } from "../model/types.js";
import type { Reader } from "./reader.js";
import { spreadConstants } from "./spread.js";

/** The `madeBy` key of a constant that stands for another annotation. A manifest needs it, since a `.d.ts` drops the value. */
export const ALIAS = ours("alias");

const definitions = new WeakMap<Reader, Map<ts.Node, AnnotationDefinition>>();

/** Whether one of the runtime's constants is, or one of its functions gives, a decorator, going by the written type. */
function givesDecorator(reader: Reader, declaration: ts.Node): boolean {
  const { syntax } = reader;
  const { type } = declaration as ts.VariableDeclaration;
  if (syntax.is(type, "FunctionType")) return givesDecorator(reader, type);
  const name = syntax.is(type, "TypeReference") && syntax.is(type.typeName, "Identifier") ? type.typeName.text : "";
  return name === "Annotation" || name.endsWith("Marker");
}

export function isOurAnnotation(reader: Reader, declaration: ts.Node): boolean {
  const { names, syntax } = reader;
  if (!syntax.is(declaration, "VariableDeclaration", "FunctionDeclaration") || !names.isOurs(declaration)) return false;
  return /^[A-Z]/.test(syntax.nameOf(declaration)) && givesDecorator(reader, declaration);
}

/** The call of `annotation` or `constraint` that a constant is initialised with. */
function makerOf(reader: Reader, declaration: ts.Node): { key: string; call: ts.CallExpression } | undefined {
  const { program, syntax, names } = reader;
  if (!syntax.is(declaration, "VariableDeclaration") || !declaration.initializer) return undefined;
  const call = syntax.unwrap(declaration.initializer);
  if (!syntax.is(call, "CallExpression") || !syntax.dottedNames(call.expression)) return undefined;
  const [callee] = program.declarationsOf(syntax.lastName(call.expression));
  if (!callee || !names.isOurs(callee) || isOurAnnotation(reader, callee)) return undefined;
  return givesDecorator(reader, callee) ? { key: names.named(callee).key, call } : undefined;
}

/** A package's constant that is typed as one of our annotations. */
function isPackageAnnotation(reader: Reader, declaration: ts.Node): boolean {
  if (!reader.syntax.is(declaration, "VariableDeclaration") || declaration.initializer || !declaration.type)
    return false;
  const { program, syntax, names } = reader;
  const { type } = declaration;
  const name = syntax.is(type, "TypeReference") ? type.typeName : syntax.is(type, "ImportType") && type.qualifier;
  const [target] = name ? program.declarationsOf(syntax.lastName(name)) : [];
  return target !== undefined && names.isOurs(target) && syntax.nameOf(target) === "Annotation";
}

/** Its written type names one of our decorator types, as that of a function which returns an annotation does. */
export function isTypedAsAnnotation({ program, syntax, names }: Reader, declaration: ts.Node): boolean {
  let found = false;
  syntax.descend(declaration, (node) => {
    if (!syntax.is(node, "Identifier") || !/^(Annotation|(Class|Member)?Marker)$/.test(node.text)) return;
    found ||= program.declarationsOf(node).some((each) => names.isOurs(each));
  });
  return found;
}

/** What stands for an annotation in a constant that only gives it another name, or its arguments. */
function aliasIn(reader: Reader, declaration: ts.Node): AnnotationDefinition["madeBy"] {
  const { syntax } = reader;
  if (!syntax.is(declaration, "VariableDeclaration") || !syntax.isConstant(declaration)) return undefined;
  const value = declaration.initializer && reader.constant(declaration.initializer);
  return value?.kind === "annotation" && value.annotation.definition.erased
    ? { key: ALIAS, arguments: [value] }
    : undefined;
}

/** Any function or variable as a decorator: ours, made by ours, or another library's. */
export function decoratorDefinition(reader: Reader, declaration: ts.Node): AnnotationDefinition {
  if (!definitions.has(reader)) definitions.set(reader, new Map());
  const known = definitions.get(reader)!;
  const library = reader.libraries.libraryOf(declaration.getSourceFile().fileName);
  const found = known.get(declaration) ?? library?.definitions.get(reader.names.named(declaration).key);
  if (found) return found;
  const maker = makerOf(reader, declaration);
  const madeBy = once(() =>
    maker ? { key: maker.key, arguments: spreadConstants(reader, maker.call.arguments) } : aliasIn(reader, declaration),
  );
  const definition: AnnotationDefinition = {
    ...reader.names.named(declaration),
    erased: maker !== undefined || isOurAnnotation(reader, declaration) || isPackageAnnotation(reader, declaration),
    get madeBy() {
      return madeBy();
    },
    get reference() {
      return reader.references.to(declaration);
    },
  };
  known.set(declaration, definition);
  return definition;
}

/** The annotation that a name means, if it means one of ours or a function that could be another library's. */
export function annotationDefinition(
  reader: Reader,
  declarations: readonly ts.Node[],
): AnnotationDefinition | undefined {
  const { syntax } = reader;
  const declaration = declarations.find((node) => syntax.is(node, "VariableDeclaration", "FunctionDeclaration"));
  if (!declaration) return undefined;
  const definition = decoratorDefinition(reader, declaration);
  const { initializer, type } = declaration as ts.VariableDeclaration;
  const isFunction = syntax.is(declaration, "FunctionDeclaration") || syntax.is(type, "FunctionType");
  const holdsFunction = initializer !== undefined && syntax.isFunction(syntax.unwrap(initializer));
  const isPublishedAlias = !initializer && definition.madeBy?.key === ALIAS;
  return definition.erased || isFunction || holdsFunction || isPublishedAlias ? definition : undefined;
}
