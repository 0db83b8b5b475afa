// Follows `extends A(B(Base))` through the functions' bodies. Their written types may hide the classes that they make.
import type ts from "typescript";
import type { NamedType, OuterArgument, Type } from "../model/declarations.js";
import { rawType, substitute } from "../model/types.js";
import type { Reader } from "./reader.js";

export interface Ancestry {
  /** What a class extends, nearest first. The last one's own bases follow from its declaration. */
  readonly classes: NamedType[];
  /** What the checker says that it is besides. */
  readonly others: readonly NamedType[];
  /** The extended expression, where it leads to a class that cannot be seen. */
  readonly hiddenBase?: ts.Expression | undefined;
}

/** One call of a function, as seen from within its body. */
interface Call {
  readonly callee: ts.SignatureDeclaration;
  readonly node: ts.CallExpression;
  readonly outer: readonly OuterArgument[];
  readonly caller: Call | undefined;
  /** The call that made the function, for `Mixin(options)(Base)`. */
  readonly closure: Call | undefined;
}

interface Value {
  readonly node: ts.Node;
  readonly within: Call | undefined;
}

/** Functions and constants may lead to themselves. */
const MOST_STEPS = 500;

export function namedParts(type: Type): NamedType[] {
  if (type.kind === "intersection") return type.members.flatMap(namedParts);
  return type.kind === "named" ? [type] : [];
}

export function extendsClauseOf({ syntax }: Reader, node: ts.Node): ts.ExpressionWithTypeArguments | undefined {
  const clauses = [...((node as ts.ClassDeclaration).heritageClauses ?? [])];
  const [extended] = clauses.find(({ token }) => syntax.tokenName(token) === "ExtendsKeyword")?.types ?? [];
  return extended;
}

function returnedBy({ syntax }: Reader, body: ts.Node): ts.Node[] {
  if (syntax.kindOf(body) !== "Block") return [body];
  const returned: ts.Node[] = [];
  syntax.descend(body, (node) => {
    if (syntax.is(node, "ReturnStatement") && node.expression) returned.push(node.expression);
    return !syntax.isFunction(node);
  });
  return returned;
}

class Follower {
  /** Classes that the expression may be, among which only the run chooses. */
  readonly undecided: ts.Node[] = [];
  isComplete = true;
  #steps = 0;

  constructor(private readonly reader: Reader) {}

  /** The classes and functions that an expression may be. Anything that cannot be followed is given as it is. */
  #valuesOf(written: ts.Node, within: Call | undefined): Value[] {
    const { program, syntax } = this.reader;
    const node = syntax.unwrap(written as ts.Expression);
    const same = [{ node, within }];
    if (++this.#steps > MOST_STEPS) return same;
    if (syntax.is(node, "ExpressionWithTypeArguments")) return this.#valuesOf(node.expression, within);
    if (syntax.is(node, "ConditionalExpression")) {
      return [node.whenTrue, node.whenFalse].flatMap((branch) => this.#valuesOf(branch, within));
    }
    if (syntax.is(node, "CallExpression")) return this.#resultsOf(node, within) ?? same;
    if (!syntax.dottedNames(node)) return same;
    for (const declaration of program.declarationsOf(syntax.lastName(node))) {
      const hasBody = syntax.isFunction(declaration) && (declaration as ts.FunctionDeclaration).body;
      if (hasBody || syntax.is(declaration, "ClassDeclaration", "ClassExpression"))
        return [{ node: declaration, within }];
      if (syntax.is(declaration, "Parameter")) return this.#argumentFor(declaration, within) ?? same;
      if (syntax.is(declaration, "VariableDeclaration") && syntax.isConstant(declaration) && declaration.initializer) {
        return this.#valuesOf(declaration.initializer, within);
      }
    }
    return same;
  }

  #argumentFor(parameter: ts.ParameterDeclaration, within: Call | undefined): Value[] | undefined {
    let call = within;
    while (call && call.callee !== parameter.parent) call = call.closure;
    if (!call || parameter.dotDotDotToken) return undefined;
    const given = [...call.node.arguments][[...call.callee.parameters].indexOf(parameter)];
    if (given) return this.#valuesOf(given, call.caller);
    return parameter.initializer && this.#valuesOf(parameter.initializer, call);
  }

  #resultsOf(node: ts.CallExpression, caller: Call | undefined): Value[] | undefined {
    const { reader } = this;
    const [value, other] = this.#valuesOf(node.expression, caller);
    const callee = value?.node as ts.FunctionDeclaration | undefined;
    if (!callee || other || !reader.syntax.isFunction(callee) || !callee.body) return undefined;
    const parameters = [...(callee.typeParameters ?? [])].map(reader.parameterType);
    const given = parameters.length > 0 ? reader.program.typeArgumentsOf(node) : [];
    const own = parameters.flatMap(({ name, owner }, index) =>
      given[index] ? { name, owner, type: filledIn(reader.checkedType(given[index]), caller) } : [],
    );
    const closure = value!.within;
    const call: Call = { callee, node, caller, closure, outer: [...own, ...(closure?.outer ?? [])] };
    return returnedBy(reader, callee.body).flatMap((result) => this.#valuesOf(result, call));
  }

  /** The classes from what a clause extends down to the first that no function makes. */
  classesBehind(clause: ts.ExpressionWithTypeArguments, caller: Call | undefined): NamedType[] {
    const { reader } = this;
    const { syntax } = reader;
    const values = this.#valuesOf(clause.expression, caller);
    const classes = values.filter(({ node }) => syntax.is(node, "ClassDeclaration", "ClassExpression"));
    // A function that keeps the classes that it made also returns what cannot be followed.
    const [value] = classes;
    if (classes.some(({ node }) => node !== value!.node)) this.undecided.push(...classes.map(({ node }) => node));
    if (!value || this.undecided.length > 0 || this.#steps > MOST_STEPS) {
      this.isComplete = false;
      return [];
    }
    const declaration = reader.typeDeclaration([value.node])!;
    const written = namedParts(reader.writtenType(clause)).find((part) => part.declaration === declaration);
    const type = written ? (filledIn(written, caller) as NamedType) : rawType(declaration);
    if (!value.within || !syntax.ancestor(value.node, (outer) => syntax.isFunction(outer))) return [type];
    const outer = value.within.outer.length > 0 ? value.within.outer : undefined;
    const extended = extendsClauseOf(reader, value.node);
    return [{ ...type, outer }, ...(extended ? this.classesBehind(extended, value.within) : [])];
  }
}

/** A type that is written within a function, with the type arguments of the call. */
function filledIn(type: Type, call: Call | undefined): Type {
  return call && call.outer.length > 0 ? substitute(type, { arguments: [], outer: call.outer }) : type;
}

/** The subclasses that the project's functions make, where a clause leads to those by any chain of names. */
function mixinsNamedIn(reader: Reader, clause: ts.ExpressionWithTypeArguments): ts.Node[] {
  const { program, syntax, names } = reader;
  const found: ts.Node[] = [];
  const pending = new Set<ts.Node>([clause]);
  for (const root of pending) {
    syntax.descend(root, (node) => {
      if (syntax.is(node, "TypeReference")) return false;
      if (syntax.is(node, "ClassDeclaration", "ClassExpression")) {
        const extended = extendsClauseOf(reader, node);
        if (extended) pending.add(extended);
        if (extended && syntax.ancestor(node, (outer) => syntax.isFunction(outer))) found.push(node);
        return false;
      }
      for (const declaration of syntax.is(node, "Identifier") ? program.declarationsOf(node) : []) {
        const isOwn = names.isProjectFile(declaration.getSourceFile().fileName);
        const mayHold = syntax.is(declaration, "FunctionDeclaration", "VariableDeclaration", "MethodDeclaration");
        if (isOwn && mayHold && pending.size < MOST_STEPS) pending.add(declaration);
      }
      return true;
    });
  }
  return found;
}

/** `checked` is what the checker says that the class extends. */
export function followMixins(reader: Reader, node: ts.Node, checked: NamedType[]): Ancestry {
  const { syntax, names } = reader;
  const clause = syntax.is(node, "ClassDeclaration", "ClassExpression") ? extendsClauseOf(reader, node) : undefined;
  const plain = { classes: checked, others: [] };
  if (!clause) return plain;
  const [named] = syntax.dottedNames(clause.expression)
    ? reader.program.declarationsOf(syntax.lastName(clause.expression))
    : [];
  // Each use of a mixin knows what its parameter stands for.
  if (syntax.is(named, "ClassDeclaration", "Parameter") || (named && !names.named(named).key.includes("#")))
    return plain;

  const follower = new Follower(reader);
  const followed = follower.classesBehind(clause, undefined);
  const possible = follower.isComplete ? [] : mixinsNamedIn(reader, clause).filter((each) => each !== node);
  reportUndecided(reader, clause, [...follower.undecided, ...possible], [...checked, ...followed]);
  const isFollowed = (type: NamedType): boolean => followed.some(({ declaration }) => declaration === type.declaration);
  const rest = checked.filter((type) => !isFollowed(type));
  // The checker knows the type arguments of a class that was passed to a function.
  const classes = followed.map((type) => {
    const known = checked.find(({ declaration }) => declaration === type.declaration);
    return known && type.arguments.length > 0 ? { ...type, arguments: known.arguments } : type;
  });
  if (follower.isComplete) return { classes, others: rest };
  return { classes: [...classes, ...rest], others: [], hiddenBase: clause.expression };
}

/** Where the run chooses the base class, the annotations of one that the checker does not name would be lost. */
function reportUndecided(
  reader: Reader,
  clause: ts.Node,
  classes: readonly ts.Node[],
  checked: readonly NamedType[],
): void {
  const { syntax } = reader;
  for (const node of new Set(classes)) {
    const declaration = reader.typeDeclaration([node])!;
    if (checked.some((type) => type.declaration === declaration)) continue;
    const members = [...(node as ts.ClassDeclaration).members];
    const isAnnotated = [node, ...members].some((each) =>
      reader.annotationsOf(each).some(({ definition }) => definition.erased),
    );
    if (!isAnnotated) continue;
    const name = syntax.nameOf(node) || "this class";
    reader.report("unknown-base", syntax.locate(clause), "Only the run can tell which class this extends.", {
      notes: [{ label: "ignored", text: `the annotations of ${name}`, location: declaration.location }],
    });
  }
}
