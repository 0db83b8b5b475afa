// Follows a context from the call that creates it to everything that is done with it.
import type ts from "typescript";
import type { ApiCall } from "../model/calls.js";
import type { ContextUses } from "../model/project.js";
import { ours } from "../model/types.js";
import type { Reader } from "./reader.js";
import { bindingsOf, type Survey } from "./survey.js";

const TRANSPARENT = new Set(["AwaitExpression", "ParenthesizedExpression", "NonNullExpression", "SatisfiesExpression"]);
const HARMLESS_PLACES = new Set(["ExpressionStatement", "VoidExpression", "TypeQuery", "TypeOfExpression"]);
const HARMLESS_METHODS = new Set(["close", "run"]);

/** `creation` is the call, or for a context that no call returns, an expression that holds it. */
export function readContextUses(
  reader: Reader,
  surveys: ReadonlyMap<string, Survey>,
  apiCalls: ReadonlyMap<ts.Node, ApiCall>,
  creation: ts.Node,
): ContextUses {
  const { program, syntax } = reader;
  const uses = { calls: [] as ApiCall[], children: [] as ApiCall[], escapes: false, exported: false };
  const pending = new Set([creation]);

  function followName(file: ts.SourceFile, name: ts.Identifier, variable: ts.Node): void {
    for (const use of surveys.get(file.fileName)?.names.get(name.text) ?? []) {
      if (use !== name && program.declarationsOf(use).includes(variable)) pending.add(use);
    }
  }

  /** Whether every use of an exported variable is a named import in the project. */
  function followImporters(variable: ts.Node): boolean {
    const home = variable.getSourceFile();
    let importers = 0;
    let followable = !program.settings.declaration;
    for (const { file, calls } of surveys.values()) {
      const dynamic = calls.filter((call) => syntax.kindOf(call.expression) === "ImportKeyword");
      if (dynamic.some(({ arguments: [path] }) => path && program.declarationsOf(path).includes(home)))
        followable = false;
      for (const statement of file.statements) {
        if (!syntax.is(statement, "ImportDeclaration", "ExportDeclaration") || !statement.moduleSpecifier) continue;
        if (!program.declarationsOf(statement.moduleSpecifier).includes(home)) continue;
        importers++;
        if (syntax.is(statement, "ExportDeclaration")) followable = false;
        for (const name of syntax.is(statement, "ImportDeclaration") ? bindingsOf(syntax, statement) : []) {
          if (syntax.is(name.parent, "NamespaceImport")) followable = false;
          else if (program.declarationsOf(name).includes(variable)) followName(file, name, variable);
        }
      }
    }
    return followable && importers > 0;
  }

  /** A written type may hide which context it is, and is then taken to mean that. */
  function followVariable(variable: ts.VariableDeclaration | ts.ParameterDeclaration): boolean {
    if (!syntax.is(variable.name, "Identifier") || variable.type) return false;
    if (syntax.is(variable, "VariableDeclaration") && !syntax.isConstant(variable)) return false;
    followName(variable.getSourceFile(), variable.name, variable);
    const isExported =
      syntax.is(variable, "VariableDeclaration") && syntax.hasModifier(variable.parent.parent, "Export");
    uses.exported ||= isExported;
    return !isExported || followImporters(variable);
  }

  function followMethod({ name, parent: call }: ts.PropertyAccessExpression): boolean {
    if (HARMLESS_METHODS.has(name.text)) return true;
    if (!syntax.is(call, "CallExpression")) return false;
    const [callback] = call.arguments;
    if (name.text === "then" && syntax.is(callback, "ArrowFunction", "FunctionExpression")) {
      return !callback.parameters[0] || followVariable(callback.parameters[0]);
    }
    const apiCall = apiCalls.get(call);
    if (apiCall) uses.calls.push(apiCall);
    const givesContext = ["openScope", "catch", "finally"].includes(name.text);
    if (givesContext) pending.add(call);
    return givesContext || apiCall !== undefined;
  }

  function followParentOption(property: ts.Node): boolean {
    const child = syntax.nameOf(property) === "parent" ? apiCalls.get(property.parent.parent) : undefined;
    if (child) uses.children.push(child);
    return child !== undefined;
  }

  function followArgument(call: ApiCall | undefined): boolean {
    if (call?.key === ours("withContext")) return Boolean(uses.calls.push(call));
    if (call?.key === ours("requestScope")) return Boolean(uses.calls.push(call));
    return call?.key === ours("closeOnSignals");
  }

  /** Whether the place of one expression that holds the context is understood. */
  function follow(node: ts.Node): boolean {
    const { parent } = node;
    if (TRANSPARENT.has(syntax.kindOf(parent))) return Boolean(pending.add(parent));
    if (HARMLESS_PLACES.has(syntax.kindOf(parent))) return true;
    if (syntax.is(parent, "VariableDeclaration")) return followVariable(parent);
    if (syntax.is(parent, "PropertyAccessExpression")) return followMethod(parent);
    if (syntax.is(parent, "ElementAccessExpression"))
      return syntax.textOf(parent.argumentExpression) === "Symbol.asyncDispose";
    if (syntax.is(parent, "PropertyAssignment", "ShorthandPropertyAssignment")) return followParentOption(parent);
    return followArgument(apiCalls.get(parent));
  }

  for (const node of pending) if (!follow(node)) uses.escapes = true;
  return uses;
}
