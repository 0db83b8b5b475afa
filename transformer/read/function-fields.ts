// Fields that hold a function, and where that function is written.
import type ts from "typescript";
import type { FunctionPlace, Method } from "../model/declarations.js";
import type { CheckerType } from "../typescript/port.js";
import { assignmentsIn } from "./class-bodies.js";
import type { Reader } from "./reader.js";
import type { Syntax } from "./syntax.js";

type FunctionLiteral = ts.ArrowFunction | ts.FunctionExpression;

export interface HeldFunctions {
  /** At least one. */
  readonly functions: readonly FunctionLiteral[];
  readonly held: Method["held"];
}

/** The values that an expression chooses between. */
function alternativesOf(syntax: Syntax, expression: ts.Expression): ts.Expression[] {
  const node = syntax.unwrap(expression);
  const isChoice =
    syntax.is(node, "BinaryExpression") &&
    ["QuestionQuestionToken", "BarBarToken"].includes(syntax.kindOf(node.operatorToken));
  if (isChoice) return [node.left, node.right].flatMap((each) => alternativesOf(syntax, each));
  if (syntax.kindOf(node) !== "ConditionalExpression") return [node];
  const { whenTrue, whenFalse } = node as ts.ConditionalExpression;
  return [whenTrue, whenFalse].flatMap((each) => alternativesOf(syntax, each));
}

function isLiteral(syntax: Syntax, node: ts.Node | undefined): node is FunctionLiteral {
  return syntax.is(node, "ArrowFunction", "FunctionExpression");
}

/** The `async` functions that are given to a call, or to the calls within it. */
function asyncArgumentsOf(syntax: Syntax, value: ts.Expression): FunctionLiteral[] {
  if (!syntax.is(value, "CallExpression")) return [];
  return [...value.arguments].flatMap((argument) => {
    const given = syntax.unwrap(argument);
    if (!isLiteral(syntax, given)) return asyncArgumentsOf(syntax, given);
    return syntax.hasModifier(given, "Async") ? [given] : [];
  });
}

function isCallable(reader: Reader, type: CheckerType): boolean {
  const { program, syntax } = reader;
  const shape = program.shapeOf(type);
  if (shape.kind === "intersection") return shape.members.some((member) => isCallable(reader, member));
  if (shape.kind !== "named") return shape.kind === "function";
  return shape.declarations.some((node) => {
    const holder = syntax.is(node, "TypeAliasDeclaration") ? node.type : node;
    const members = [...((holder as ts.InterfaceDeclaration).members ?? [])];
    return syntax.is(holder, "FunctionType") || members.some((member) => syntax.kindOf(member) === "CallSignature");
  });
}

const assignments = new WeakMap<ts.Node, (readonly [string, ts.Expression])[]>();

/** What a field's initialiser, and these members of its class, may put in it. */
function valuesOf(syntax: Syntax, field: ts.PropertyDeclaration, members: readonly ts.Node[]): ts.Expression[] {
  const assigned = (syntax.hasModifier(field, "Static") ? [] : members).flatMap((member) => {
    if (!assignments.has(member)) assignments.set(member, assignmentsIn(syntax, member));
    return assignments.get(member)!.flatMap(([name, value]) => (name === syntax.nameOf(field) ? [value] : []));
  });
  return [...(field.initializer ? [field.initializer] : []), ...assigned].flatMap((each) =>
    alternativesOf(syntax, each),
  );
}

/** The functions that construction puts in a field, as they are or within a wrapper such as `debounce`. */
export function heldFunctions(reader: Reader, field: ts.PropertyDeclaration): HeldFunctions | undefined {
  const { program, syntax } = reader;
  const initial = field.initializer && syntax.unwrap(field.initializer);
  if (isLiteral(syntax, initial)) return { functions: [initial], held: undefined };
  if (syntax.hasModifier(field, "Static")) return undefined;
  const constructors = [...field.parent.members].filter((member) => syntax.is(member, "Constructor"));
  const values = valuesOf(syntax, field, constructors);
  const written = values.filter((value) => isLiteral(syntax, value));
  const wrapped = values.flatMap((value) => {
    const given = asyncArgumentsOf(syntax, value);
    // Of two, either might be a mere callback.
    return given.length === 1 && isCallable(reader, program.typeAt(value)) ? given : [];
  });
  if (wrapped.length > 0) return { functions: [...wrapped, ...written], held: "wrapped" };
  return written.length > 0 ? { functions: written, held: "assigned" } : undefined;
}

export function placeOf({ syntax }: Reader, written: FunctionLiteral): FunctionPlace {
  const holder = syntax.ancestor(written, (outer) => syntax.is(outer, "PropertyDeclaration", "ExpressionStatement"));
  return { ...syntax.locate(written), isOpenEnd: holder?.end === written.end };
}

/** Whether a value may be a function with a body of its own, and not one that only calls or binds a method. */
export function mayBeOwnFunction(syntax: Syntax, value: ts.Expression): boolean {
  const isOnThis = (node: ts.Node): boolean =>
    syntax.is(node, "PropertyAccessExpression") &&
    (syntax.kindOf(node.expression) === "ThisKeyword" || (node.name.text === "bind" && isOnThis(node.expression)));
  const passesOn = (node: ts.Expression): boolean => {
    if (isLiteral(syntax, node)) return syntax.is(node.body, "CallExpression") && isOnThis(node.body.expression);
    if (!syntax.is(node, "CallExpression")) return isOnThis(node);
    const isBound = syntax.is(node.expression, "PropertyAccessExpression") && node.expression.name.text === "bind";
    return (isBound && isOnThis(node.expression)) || [...node.arguments].some((each) => passesOn(syntax.unwrap(each)));
  };
  return alternativesOf(syntax, value).some(
    (each) => (isLiteral(syntax, each) || syntax.is(each, "CallExpression")) && !passesOn(each),
  );
}

/** A function or constant that is declared elsewhere. A parameter holds what is injected, which has layers of its own. */
function namesFunction({ program, syntax }: Reader, value: ts.Expression): boolean {
  if (!syntax.dottedNames(value)) return false;
  return program.declarationsOf(syntax.lastName(value)).some((node) => {
    if (!syntax.is(node, "VariableDeclaration")) return syntax.is(node, "FunctionDeclaration");
    return node.initializer !== undefined && mayBeOwnFunction(syntax, node.initializer);
  });
}

/** How its class gives a field a function that no hook can go around, if it does. */
export function strayFunctionIn(reader: Reader, field: ts.PropertyDeclaration): "passed" | "assigned" | undefined {
  const { syntax } = reader;
  const hooked: readonly ts.Node[] = heldFunctions(reader, field)?.functions ?? [];
  const values = valuesOf(syntax, field, [...field.parent.members]).filter(
    (value) => ![value, ...asyncArgumentsOf(syntax, value)].some((each) => hooked.includes(each)),
  );
  if (values.some((value) => asyncArgumentsOf(syntax, value).length > 0)) return "passed";
  const isOwn = (value: ts.Expression): boolean => mayBeOwnFunction(syntax, value) || namesFunction(reader, value);
  return hooked.length === 0 && values.some(isOwn) ? "assigned" : undefined;
}
