// What is done with the result of a call.
import type ts from "typescript";
import type { Reader } from "./reader.js";
import { surveyFile } from "./survey.js";

function membersReadFrom({ syntax }: Reader, value: ts.Node): string[] | undefined {
  const { parent } = syntax.wrapped(value);
  if (syntax.is(parent, "PropertyAccessExpression")) return [parent.name.text];
  if (!syntax.is(parent, "VariableDeclaration") || syntax.kindOf(parent.name) !== "ObjectBindingPattern")
    return undefined;
  const elements = [...(parent.name as ts.ObjectBindingPattern).elements];
  return elements.some((each) => each.dotDotDotToken)
    ? undefined
    : elements.map((each) => syntax.textOf(each.propertyName ?? each.name));
}

/** Follows a `const` too. It goes by spelling, so another variable of that name can only add to the answer. */
export function readMembersUsed(reader: Reader, call: ts.CallExpression): string[] | undefined {
  const { syntax } = reader;
  const { parent } = syntax.wrapped(call);
  if (!syntax.is(parent, "VariableDeclaration") || !syntax.is(parent.name, "Identifier"))
    return membersReadFrom(reader, call);
  const statement = parent.parent.parent;
  if (
    !syntax.isConstant(parent) ||
    !syntax.is(statement, "VariableStatement") ||
    syntax.hasModifier(statement, "Export")
  )
    return undefined;
  const block = syntax.ancestor(statement, (outer) => /^(Block|SourceFile)$/.test(syntax.kindOf(outer)));
  const uses = surveyFile(syntax, call.getSourceFile(), block).names.get(parent.name.text) ?? [];
  const read = uses.filter((use) => use !== parent.name).map((use) => membersReadFrom(reader, use));
  return read.every((names) => names !== undefined) ? read.flat() : undefined;
}
