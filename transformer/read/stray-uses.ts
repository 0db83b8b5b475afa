// Finds annotations and compiled functions that are used as plain values, where they would do nothing.
//
// Every name that may lead to one is followed to its declaration, so barrels and renames hide nothing. A mention is in
// order if it ends in a decorator that is erased or in a call of ours, or in a constant, whose own mentions are then
// followed in the same way. Any other mention is stray.
import type ts from "typescript";
import type { Constant } from "../model/declarations.js";
import type { StrayUse } from "../model/project.js";
import { ours } from "../model/types.js";
import { isOurAnnotation, isTypedAsAnnotation } from "./annotation-definitions.js";
import type { Reader } from "./reader.js";
import { bindingsOf, type Survey } from "./survey.js";

const MAKERS = ["annotation", "constraint"].map(ours);
const COMPILED_FUNCTIONS = new Set([
  ...["createContext", "createContextSync", "validate", "bind", "schemaOf", "withContext", "sharedContext"].map(ours),
  ours("includeMessages"),
  ...MAKERS,
]);
/** Parents under which a name is no value that could become a decorator. */
const HARMLESS =
  /^(ExportSpecifier|TypeReference|TypeQuery|TypeOfExpression|QualifiedName|ExpressionWithTypeArguments|NewExpression)$/;
/** Parents through which the constant evaluator follows a value. */
const TRANSPARENT =
  /^(Parenthesized|As|Satisfies|NonNull|TypeAssertion|ArrayLiteral|ObjectLiteral)Expression$|^Spread(Element|Assignment)$|PropertyAssignment$/;

function holdsAnnotation(constant: Constant): boolean {
  if (constant.kind === "annotation") return constant.annotation.definition.erased;
  if (constant.kind === "array") return constant.elements.some(holdsAnnotation);
  return constant.kind === "object" && [...constant.properties.values()].some(holdsAnnotation);
}

/** The key of the function or method of ours that a node calls. */
export type CallKeys = (node: ts.Node) => string | undefined;

class FileSearch {
  readonly found: StrayUse[] = [];
  /** Names that may lead to an annotation. Going by spelling first spares resolving every name in the program. */
  readonly #suspects = new Set<string>();

  constructor(
    private readonly reader: Reader,
    private readonly survey: Survey,
    private readonly keyOfCall: CallKeys,
  ) {
    const { syntax } = reader;
    for (const name of survey.imports.flatMap((each) => bindingsOf(syntax, each))) this.#suspects.add(name.text);
    for (const each of survey.file.statements) if (syntax.is(each, "ImportEqualsDeclaration")) this.#suspect(each);
    for (const call of survey.calls) this.#examineCall(call);
  }

  /** The names that the search will ask about first, so that one batch can resolve them. */
  get names(): ts.Node[] {
    return [...this.#suspects]
      .flatMap((name) => this.#mentionsOf(name).flatMap((use) => this.#chainFrom(use)))
      .map((node) => this.reader.syntax.lastName(node));
  }

  run(): void {
    for (const name of this.#suspects) for (const use of this.#mentionsOf(name)) this.#examine(use);
    for (const decorator of this.survey.decorators) this.#examineDecorator(decorator);
  }

  #note(kind: StrayUse["kind"], node: ts.Node, name: string): void {
    const { syntax } = this.reader;
    this.found.push({ kind, name, text: syntax.textOf(node), location: syntax.locate(node) });
  }

  /** The names that a declaration binds, and those of the classes and namespaces through which it is reached. */
  #suspect(declaration: ts.Node): void {
    const { syntax } = this.reader;
    const add = (node: ts.Node): void => void this.#suspects.add(syntax.nameOf(node));
    const { name } = declaration as ts.VariableDeclaration;
    if (name) syntax.descend(name, (node) => void (syntax.is(node, "BindingElement") && add(node)));
    add(declaration);
    syntax.ancestor(
      declaration,
      (outer) => (syntax.is(outer, "ClassDeclaration", "ModuleDeclaration") && add(outer), false),
    );
  }

  #examineCall(call: ts.CallExpression): void {
    const { syntax } = this.reader;
    const key = this.keyOfCall(call) ?? "";
    const isMaker = MAKERS.includes(key);
    if (!isMaker && syntax.kindOf(call.expression) !== "ImportKeyword") return;
    const holder = syntax.ancestor(call, (outer) => syntax.is(outer, "VariableDeclaration")) as
      ts.VariableDeclaration | undefined;
    if (holder) this.#suspect(holder);
    const isHeld = holder?.initializer && syntax.unwrap(holder.initializer) === call;
    if (isMaker && !isHeld) this.#note("maker", call, key.slice(ours("").length));
  }

  #mentionsOf(name: string): ts.Identifier[] {
    const { syntax } = this.reader;
    return (this.survey.names.get(name) ?? []).filter((use) => {
      const { parent } = use;
      if (syntax.is(parent, "ShorthandPropertyAssignment")) return true;
      const { name: declared, propertyName } = parent as ts.BindingElement;
      if (declared === use || propertyName === use) return false;
      const isArgument = syntax.kindOf(parent) === "NewExpression" && (parent as ts.NewExpression).expression !== use;
      return isArgument || !(HARMLESS.test(syntax.kindOf(parent)) || this.#isAccountedFor(use));
    });
  }

  /** The compiler evaluates the whole of an erased decorator and of an annotation's parts, and reports what it cannot. */
  #isAccountedFor(use: ts.Node): boolean {
    const { syntax } = this.reader;
    const place = syntax.ancestor(
      use,
      (outer) =>
        syntax.is(outer, "Decorator") || syntax.isFunction(outer) || this.keyOfCall(outer) === ours("annotation"),
    );
    if (syntax.is(place, "Decorator")) return this.reader.annotation(place)?.definition.erased === true;
    return place !== undefined && !syntax.isFunction(place);
  }

  /** `a`, `a.b` and `a.b[0]`, for the `a` of `a.b[0]`. */
  #chainFrom(use: ts.Identifier): ts.Expression[] {
    const chain: ts.Expression[] = [use];
    for (
      let { parent } = use as ts.Node;
      this.reader.syntax.is(parent, "PropertyAccessExpression", "ElementAccessExpression") &&
      parent.expression === chain.at(-1);
      { parent } = parent
    ) {
      chain.push(parent);
    }
    return chain;
  }

  #examine(use: ts.Identifier): void {
    const { program, syntax, names } = this.reader;
    let mention: ts.Expression | undefined;
    for (const node of this.#chainFrom(use)) {
      const declaration = program
        .declarationsOf(syntax.lastName(node))
        .find((each) =>
          syntax.is(
            each,
            "VariableDeclaration",
            "FunctionDeclaration",
            "PropertyDeclaration",
            "BindingElement",
            "ExportAssignment",
          ),
        );
      if (!declaration && !mention) continue;
      const named =
        declaration && names.isOurs(declaration) && !isOurAnnotation(this.reader, declaration)
          ? names.named(declaration)
          : undefined;
      if (named && COMPILED_FUNCTIONS.has(named.key)) {
        const isCalled =
          this.keyOfCall(syntax.ancestor(node, (outer) => syntax.is(outer, "CallExpression")) ?? node) === named.key;
        if (!isCalled && syntax.kindOf(node.parent) !== "TypeOfExpression") this.#note("function", node, named.name);
        return;
      }
      const value = this.reader.constant(node);
      if (holdsAnnotation(value)) mention = node;
      // What is left is a plain part of a constant that holds an annotation elsewhere.
      else if (mention && value.kind !== "unknown") return;
    }
    if (mention) this.#follow(mention);
    else this.#followNamespace(use);
  }

  /** `const { Service } = hairspring` names annotations too. */
  #followNamespace(use: ts.Identifier): void {
    const { program, syntax } = this.reader;
    if (syntax.is(use.parent, "VariableDeclaration") && syntax.is(program.declarationsOf(use)[0], "SourceFile"))
      this.#suspect(use.parent);
  }

  #follow(mention: ts.Expression): void {
    const { syntax } = this.reader;
    let whole: ts.Node = mention;
    const isCalled = (): boolean =>
      syntax.is(whole.parent, "CallExpression") && holdsAnnotation(this.reader.constant(whole.parent));
    while (TRANSPARENT.test(syntax.kindOf(whole.parent)) || isCalled()) whole = whole.parent;
    const holder = whole.parent;
    const isConstant = syntax.is(holder, "VariableDeclaration")
      ? syntax.isConstant(holder) && syntax.is(holder.name, "Identifier")
      : syntax.is(holder, "PropertyDeclaration") &&
        ["Static", "Readonly"].every((each) => syntax.hasModifier(holder, each));
    const isCompared =
      syntax.is(holder, "BinaryExpression") && /^(Equals|Exclamation)Equals/.test(syntax.kindOf(holder.operatorToken));
    if (isConstant) this.#suspect(holder);
    else if (!isCompared && !/^(ExportAssignment|TypeOfExpression)$/.test(syntax.kindOf(holder)))
      this.#note("annotation", mention, syntax.textOf(mention));
  }

  #examineDecorator(decorator: ts.Decorator): void {
    const { program, syntax, names } = this.reader;
    const definition = this.reader.annotation(decorator)?.definition;
    if (!definition || definition.madeBy || definition.key.startsWith(ours(""))) return;
    const expression = syntax.unwrap(decorator.expression);
    const [declaration] = program.declarationsOf(
      syntax.lastName(syntax.is(expression, "CallExpression") ? expression.expression : expression),
    );
    const isForeign = declaration && !names.isProjectFile(declaration.getSourceFile().fileName);
    if (isForeign && isTypedAsAnnotation(this.reader, declaration)) this.#note("foreign", decorator, definition.name);
  }
}

export function readStrayUses(reader: Reader, surveys: readonly Survey[], keyOfCall: CallKeys): StrayUse[] {
  const searches = surveys.map((survey) => new FileSearch(reader, survey, keyOfCall));
  reader.program.prefetch(searches.flatMap((search) => search.names));
  for (const search of searches) search.run();
  return searches.flatMap((search) => search.found);
}
