// Looks at syntax nodes in a way that holds for both compilers.
import type ts from "typescript";
import { locatorOf, type Location } from "../model/location.js";
import { memoize } from "../model/once.js";

interface NodesByKind {
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  ArrayType: ts.ArrayTypeNode;
  ArrowFunction: ts.ArrowFunction;
  AsExpression: ts.AsExpression;
  AwaitExpression: ts.AwaitExpression;
  BigIntLiteral: ts.BigIntLiteral;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  CallExpression: ts.CallExpression;
  ClassDeclaration: ts.ClassDeclaration;
  ClassExpression: ts.ClassExpression;
  ComputedPropertyName: ts.ComputedPropertyName;
  ConditionalExpression: ts.ConditionalExpression;
  Constructor: ts.ConstructorDeclaration;
  Decorator: ts.Decorator;
  ElementAccessExpression: ts.ElementAccessExpression;
  EnumDeclaration: ts.EnumDeclaration;
  EnumMember: ts.EnumMember;
  ExportAssignment: ts.ExportAssignment;
  ExportDeclaration: ts.ExportDeclaration;
  ExportSpecifier: ts.ExportSpecifier;
  ExpressionStatement: ts.ExpressionStatement;
  ExpressionWithTypeArguments: ts.ExpressionWithTypeArguments;
  FunctionDeclaration: ts.FunctionDeclaration;
  FunctionExpression: ts.FunctionExpression;
  FunctionType: ts.FunctionTypeNode;
  GetAccessor: ts.GetAccessorDeclaration;
  Identifier: ts.Identifier;
  ImportDeclaration: ts.ImportDeclaration;
  ImportEqualsDeclaration: ts.ImportEqualsDeclaration;
  ImportSpecifier: ts.ImportSpecifier;
  ImportType: ts.ImportTypeNode;
  IndexSignature: ts.IndexSignatureDeclaration;
  InterfaceDeclaration: ts.InterfaceDeclaration;
  IntersectionType: ts.IntersectionTypeNode;
  LiteralType: ts.LiteralTypeNode;
  MethodDeclaration: ts.MethodDeclaration;
  MethodSignature: ts.MethodSignature;
  ModuleDeclaration: ts.ModuleDeclaration;
  NamedExports: ts.NamedExports;
  NamedImports: ts.NamedImports;
  NamedTupleMember: ts.NamedTupleMember;
  NamespaceImport: ts.NamespaceImport;
  NonNullExpression: ts.NonNullExpression;
  NoSubstitutionTemplateLiteral: ts.NoSubstitutionTemplateLiteral;
  NumericLiteral: ts.NumericLiteral;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  Parameter: ts.ParameterDeclaration;
  ParenthesizedExpression: ts.ParenthesizedExpression;
  ParenthesizedType: ts.ParenthesizedTypeNode;
  PrefixUnaryExpression: ts.PrefixUnaryExpression;
  PrivateIdentifier: ts.PrivateIdentifier;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  PropertyAssignment: ts.PropertyAssignment;
  PropertyDeclaration: ts.PropertyDeclaration;
  PropertySignature: ts.PropertySignature;
  QualifiedName: ts.QualifiedName;
  RegularExpressionLiteral: ts.RegularExpressionLiteral;
  ReturnStatement: ts.ReturnStatement;
  SatisfiesExpression: ts.SatisfiesExpression;
  SetAccessor: ts.SetAccessorDeclaration;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  SourceFile: ts.SourceFile;
  SpreadAssignment: ts.SpreadAssignment;
  SpreadElement: ts.SpreadElement;
  StringLiteral: ts.StringLiteral;
  TemplateExpression: ts.TemplateExpression;
  TupleType: ts.TupleTypeNode;
  TypeAliasDeclaration: ts.TypeAliasDeclaration;
  TypeAssertionExpression: ts.TypeAssertion;
  TypeLiteral: ts.TypeLiteralNode;
  TypeOperator: ts.TypeOperatorNode;
  TypeParameter: ts.TypeParameterDeclaration;
  TypeQuery: ts.TypeQueryNode;
  TypeReference: ts.TypeReferenceNode;
  UnionType: ts.UnionTypeNode;
  VariableDeclaration: ts.VariableDeclaration;
  VariableStatement: ts.VariableStatement;
}

/** What the native compiler calls some children. */
interface NativeChildren {
  readonly postfixToken?: ts.Node;
  readonly defaultType?: ts.TypeNode;
  readonly phaseModifier?: number;
}

const LET = 1;
const BLOCK_SCOPED = 7;
const FUNCTIONS = new Set(
  "ArrowFunction FunctionExpression FunctionDeclaration MethodDeclaration Constructor GetAccessor SetAccessor".split(
    " ",
  ),
);
const COMPARISONS = new Set(
  ["Equals", "EqualsEquals", "Exclamation", "ExclamationEquals", "LessThan", "GreaterThan"].map(
    (sign) => `${sign}EqualsToken`,
  ),
);
const WRAPPERS = [
  "ParenthesizedExpression",
  "AsExpression",
  "SatisfiesExpression",
  "NonNullExpression",
  "TypeAssertionExpression",
] as const;

export class Syntax {
  private readonly locatorFor = memoize((file: ts.SourceFile) => locatorOf(file.fileName, file.text));

  constructor(private readonly kindNames: readonly string[]) {}

  kindOf(node: ts.Node): string {
    return this.kindNames[node.kind] ?? "Unknown";
  }

  /** The name of an operator or keyword that a node holds as a number. */
  tokenName(kind: number): string {
    return this.kindNames[kind] ?? "Unknown";
  }

  is<Kind extends keyof NodesByKind>(node: ts.Node | undefined, ...kinds: Kind[]): node is NodesByKind[Kind] {
    return node !== undefined && kinds.includes(this.kindNames[node.kind] as Kind);
  }

  isFunction(node: ts.Node): boolean {
    return FUNCTIONS.has(this.kindOf(node));
  }

  locate(node: ts.Node): Location {
    return this.span(node.getSourceFile(), node.getStart(), node.end);
  }

  span(file: ts.SourceFile, start: number, end: number): Location {
    return this.locatorFor(file)(start, end);
  }

  textOf(node: ts.Node): string {
    return node.getSourceFile().text.slice(node.getStart(), node.end);
  }

  private modifiersOf(node: ts.Node): readonly ts.Node[] {
    return (node as ts.ClassDeclaration).modifiers ?? [];
  }

  /** `keyword` as in its kind's name: "Static" for StaticKeyword. */
  hasModifier(node: ts.Node, keyword: string): boolean {
    const kind = `${keyword}Keyword`;
    return this.modifiersOf(node).some((modifier) => this.kindOf(modifier) === kind);
  }

  decoratorsOf(node: ts.Node): ts.Decorator[] {
    return [...this.modifiersOf(node)].filter((modifier) => this.is(modifier, "Decorator"));
  }

  hasQuestionMark(node: ts.Node): boolean {
    const token = (node as ts.ParameterDeclaration).questionToken ?? (node as NativeChildren).postfixToken;
    return token !== undefined && this.kindOf(token) === "QuestionToken";
  }

  hasExclamationMark(node: ts.Node): boolean {
    const token = (node as ts.PropertyDeclaration).exclamationToken ?? (node as NativeChildren).postfixToken;
    return token !== undefined && this.kindOf(token) === "ExclamationToken";
  }

  defaultOf(parameter: ts.TypeParameterDeclaration): ts.TypeNode | undefined {
    return parameter.default ?? (parameter as NativeChildren).defaultType;
  }

  isTypeOnly(clause: ts.ImportClause): boolean {
    const { phaseModifier } = clause as NativeChildren;
    return phaseModifier ? this.tokenName(phaseModifier) === "TypeKeyword" : clause.isTypeOnly === true;
  }

  /** Declared with `const` or `using`. */
  isConstant(variable: ts.VariableDeclaration): boolean {
    return (variable.parent.flags & BLOCK_SCOPED) > LET;
  }

  /** An expression without the parentheses and type assertions around it. */
  unwrap(expression: ts.Expression): ts.Expression {
    while (this.is(expression, ...WRAPPERS)) expression = expression.expression;
    return expression;
  }

  /** An expression with the parentheses and type assertions around it. */
  wrapped(expression: ts.Node): ts.Node {
    while (this.is(expression.parent, ...WRAPPERS)) expression = expression.parent;
    return expression;
  }

  /** Whether a variable or property is written to or deleted at this place, also by destructuring. */
  isAssigned(expression: ts.Node): boolean {
    const node = this.wrapped(expression);
    const { parent } = node;
    switch (this.kindOf(parent)) {
      case "BinaryExpression": {
        const { left, operatorToken } = parent as ts.BinaryExpression;
        const operator = this.kindOf(operatorToken);
        return left === node && operator.endsWith("EqualsToken") && !COMPARISONS.has(operator);
      }
      case "PrefixUnaryExpression":
        return ["PlusPlusToken", "MinusMinusToken"].includes(
          this.tokenName((parent as ts.PrefixUnaryExpression).operator),
        );
      case "PostfixUnaryExpression":
      case "DeleteExpression":
        return true;
      case "ForOfStatement":
      case "ForInStatement":
        return (parent as ts.ForOfStatement).initializer === node;
      case "ArrayLiteralExpression":
        return this.isAssigned(parent);
      case "PropertyAssignment":
      case "ShorthandPropertyAssignment":
      case "SpreadAssignment":
      case "SpreadElement":
        return this.isAssigned(parent.parent);
      default:
        return false;
    }
  }

  /** `c` of `a.b.c`, as an expression or as a type's name. */
  lastName(node: ts.Node): ts.Node {
    if (this.is(node, "PropertyAccessExpression")) return node.name;
    return this.is(node, "QualifiedName") ? node.right : node;
  }

  /** The parts of `a.b.c`; `undefined` for any other expression. */
  dottedNames(node: ts.Node): ts.Identifier[] | undefined {
    if (this.is(node, "Identifier")) return [node];
    if (!this.is(node, "PropertyAccessExpression") || !this.is(node.name, "Identifier")) return undefined;
    const outer = this.dottedNames(node.expression);
    return outer && [...outer, node.name];
  }

  /** A declaration's name: a computed one in its brackets, and "" where there is none. */
  nameOf(declaration: ts.Node): string {
    const { name } = declaration as ts.NamedDeclaration;
    if (!name) return "";
    if (this.is(name, "Identifier", "PrivateIdentifier", "StringLiteral", "NumericLiteral")) return name.text;
    const parts = this.is(name, "ComputedPropertyName") ? this.dottedNames(name.expression) : undefined;
    return parts ? `[${parts.map((part) => part.text).join(".")}]` : this.textOf(name);
  }

  ancestor(node: ts.Node, test: (candidate: ts.Node) => boolean): ts.Node | undefined {
    let current: ts.Node | undefined = node.parent;
    while (current && !test(current)) current = current.parent;
    return current;
  }

  /** Visits the nodes below `root` in order. `visit` returns `false` to pass over a node's children. */
  descend(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
    const pending = [root];
    const children: ts.Node[] = [];
    const collect = (child: ts.Node): void => void children.push(child);
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node !== root && visit(node) === false) continue;
      node.forEachChild(collect);
      while (children.length > 0) pending.push(children.pop()!);
    }
  }
}
