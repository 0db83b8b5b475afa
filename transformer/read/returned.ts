// Follows what a function returns back to where it is made: through choices, variables and the project's own functions.
import type ts from "typescript";
import type { Returned, Type } from "../model/declarations.js";
import { isNullish, promised, rawType, unionMembers } from "../model/types.js";
import { classesIn } from "./class-choices.js";
import type { Reader } from "./reader.js";

const PLAIN: Returned = { kind: "plain" };
const CHOICES = ["QuestionQuestionToken", "BarBarToken", "QuestionQuestionEqualsToken", "BarBarEqualsToken"];
const SEQUENCES = ["CommaToken", "EqualsToken", "AmpersandAmpersandToken"];
const LITERALS = ["ObjectLiteralExpression", "ArrayLiteralExpression", "ArrowFunction", "FunctionExpression"];
/** Each gives its first argument, or something that passes for it. */
const PASSING = ["Promise.resolve", "Object.assign", "Object.freeze", "Object.seal", "Object.defineProperty", "Proxy"];
/** Keeps the work in bounds where helpers call helpers. */
const MOST_STEPS = 500;

/** The call of a function that is being followed. The factory's own has no arguments that can be seen. */
interface Frame {
  readonly callee: ts.FunctionLikeDeclaration;
  readonly caller: Frame | undefined;
  argument(index: number): Returned[] | undefined;
  /** What `this` is; `undefined` for the object that has the factory. */
  readonly receiver: (() => Returned[]) | undefined;
}

function isRunning(callee: ts.Node, frame: Frame | undefined): boolean {
  return frame !== undefined && (frame.callee === callee || isRunning(callee, frame.caller));
}

function handled(returned: Returned): Returned {
  if (returned.kind === "self-call") return { ...returned, gives: returned.gives.map(handled) };
  return returned.kind === "new" ? { ...returned, handled: true } : returned;
}

class Follower {
  /** The variables that are being followed, each with the call that it belongs to. */
  readonly #open: (readonly [ts.Node, Frame | undefined])[] = [];
  #steps = 0;

  constructor(private readonly reader: Reader) {}

  results(frame: Frame): Returned[] {
    const { syntax } = this.reader;
    const { body } = frame.callee;
    if (syntax.kindOf(body!) !== "Block") return this.#follow(body as ts.Expression, frame);
    const found: Returned[] = [];
    syntax.descend(body!, (node) => {
      const { expression } = node as ts.ReturnStatement;
      if (syntax.kindOf(node) === "ReturnStatement" && expression) found.push(...this.#follow(expression, frame));
      return !syntax.isFunction(node);
    });
    return found;
  }

  #typesAt(node: ts.Node): Type[] {
    const type = this.reader.checkedType(this.reader.program.typeAt(node));
    const settled = unionMembers(type).flatMap((member) => unionMembers(promised(member) ?? member));
    return settled.filter((member) => !isNullish(member));
  }

  #untold(node: ts.Node): Returned[] {
    const isData = ({ kind }: Type): boolean => ["primitive", "literal", "array", "tuple"].includes(kind);
    return this.#typesAt(node).map((type) => (isData(type) ? PLAIN : { kind: "untold", type }));
  }

  #follow(expression: ts.Expression, frame: Frame): Returned[] {
    const { syntax } = this.reader;
    const node = syntax.unwrap(expression);
    const kind = syntax.kindOf(node);
    const all = (...parts: ts.Expression[]): Returned[] => parts.flatMap((part) => this.#follow(part, frame));
    if (++this.#steps > MOST_STEPS) return this.#untold(node);
    if (LITERALS.includes(kind)) return [PLAIN];
    if (kind === "TrueKeyword") return [{ kind: "plain", isTrue: true }];
    if (syntax.is(node, "AwaitExpression")) return all(node.expression);
    if (kind === "ConditionalExpression") {
      return all((node as ts.ConditionalExpression).whenTrue, (node as ts.ConditionalExpression).whenFalse);
    }
    if (syntax.is(node, "BinaryExpression")) {
      const operator = syntax.kindOf(node.operatorToken);
      if (CHOICES.includes(operator)) return all(node.left, node.right);
      if (SEQUENCES.includes(operator)) return all(node.right);
    }
    if (kind === "ThisKeyword" && frame.receiver) return frame.receiver().map(handled);
    if (kind === "NewExpression" || kind === "CallExpression") return this.#call(node as ts.CallExpression, frame);
    return (
      (syntax.is(node, "Identifier", "PropertyAccessExpression") && this.#named(node, frame)) || this.#untold(node)
    );
  }

  #declarationsOf(expression: ts.Expression): readonly ts.Node[] {
    const { program, syntax } = this.reader;
    const isNamed = syntax.is(expression, "Identifier", "PropertyAccessExpression");
    return isNamed ? program.declarationsOf(syntax.lastName(expression)) : [];
  }

  #isOwn(node: ts.Node): boolean {
    return this.reader.names.isProjectFile(node.getSourceFile().fileName);
  }

  #named(node: ts.Identifier | ts.PropertyAccessExpression, frame: Frame): Returned[] | undefined {
    const { syntax } = this.reader;
    const [declaration] = this.#declarationsOf(node);
    if (!declaration || !this.#isOwn(declaration)) return undefined;
    const holder = syntax.ancestor(declaration, (outer) => syntax.isFunction(outer));
    let home: Frame | undefined = frame;
    while (home && home.callee !== holder) home = home.caller;
    if (this.#open.some(([variable, call]) => variable === declaration && call === home)) return [];
    this.#open.push([declaration, home]);
    const found = home ? this.#local(declaration, home, node) : this.#kept(declaration, frame, node);
    this.#open.pop();
    return found?.map(handled);
  }

  /** A parameter or variable has any value that its function gives it. */
  #local(declaration: ts.Node, home: Frame, use: ts.Node): Returned[] | undefined {
    const { syntax } = this.reader;
    if (!syntax.is(declaration, "Parameter", "VariableDeclaration")) return undefined;
    const assigned = this.#assigned(declaration, home);
    if (!assigned) return undefined;
    const values = [...(declaration.initializer ? [declaration.initializer] : []), ...assigned];
    const given = values.flatMap((value) => this.#follow(value, home));
    if (!syntax.is(declaration, "Parameter")) return values.length > 0 ? given : undefined;
    const index = [...home.callee.parameters].filter((each) => syntax.nameOf(each) !== "this").indexOf(declaration);
    const passed = home.caller
      ? home.argument(index)
      : this.#typesAt(use).map((type): Returned => ({ kind: "parameter", index, type }));
    return passed && [...passed, ...given];
  }

  /** `undefined` where it is also assigned by a pattern, as in `[a, b] = pair`. */
  #assigned(
    variable: ts.ParameterDeclaration | ts.VariableDeclaration,
    { callee }: Frame,
  ): ts.Expression[] | undefined {
    const { program, syntax } = this.reader;
    if (syntax.is(variable, "VariableDeclaration") && syntax.isConstant(variable)) return [];
    const values: (ts.Expression | undefined)[] = [];
    syntax.descend(callee, (node) => {
      if (!syntax.is(node, "Identifier") || node.text !== syntax.nameOf(variable)) return;
      const outer = syntax.ancestor(node, (each) => syntax.is(each, "BinaryExpression"));
      if (!syntax.is(outer, "BinaryExpression") || node.end > outer.left.end) return;
      const operator = syntax.kindOf(outer.operatorToken);
      if (operator !== "EqualsToken" && !(CHOICES.includes(operator) && operator.endsWith("EqualsToken"))) return;
      const isPattern = LITERALS.includes(syntax.kindOf(outer.left));
      if ((outer.left === node || isPattern) && program.declarationsOf(node)[0] === variable)
        values.push(isPattern ? undefined : outer.right);
    });
    return values.every((value) => value !== undefined) ? values : undefined;
  }

  /** A constant or a field outlives the call, so other code may have, or have replaced, its value. */
  #kept(declaration: ts.Node, frame: Frame, use: ts.Node): Returned[] | undefined {
    const { syntax } = this.reader;
    const holds = syntax.is(declaration, "VariableDeclaration", "PropertyDeclaration", "PropertyAssignment");
    if (!holds || !declaration.initializer) return undefined;
    const isConstant = syntax.is(declaration, "VariableDeclaration") && syntax.isConstant(declaration);
    const found = this.#follow(declaration.initializer, frame).map((each) =>
      each.kind === "new" ? { ...each, kept: true } : each,
    );
    return isConstant ? found : [...found, ...this.#untold(use)];
  }

  #call(node: ts.CallExpression, frame: Frame): Returned[] {
    const { syntax } = this.reader;
    const callee = syntax.unwrap(node.expression);
    const given = [...(node.arguments ?? [])];
    const declarations = this.#declarationsOf(callee);
    const dotted = syntax.dottedNames(callee)?.map(({ text }) => text);
    if (given[0] && PASSING.includes(dotted?.join(".") ?? "") && !declarations.some((each) => this.#isOwn(each)))
      return this.#follow(given[0], frame);
    if (syntax.kindOf(node) === "NewExpression") {
      // A class in a variable may be a subclass of the variable's type.
      const isExact = declarations.some(
        (each) =>
          syntax.is(each, "ClassDeclaration") ||
          syntax.is((each as ts.VariableDeclaration).initializer, "ClassExpression") ||
          !this.#isOwn(each),
      );
      if (dotted?.join(".") === "Promise" && !declarations.some((each) => this.#isOwn(each)))
        return this.#resolvedBy(given[0], frame) ?? this.#untold(node);
      if (!isExact && !syntax.is(callee, "ClassExpression")) return this.#madeBy(node) ?? this.#untold(node);
      return this.#typesAt(node).map((type) => ({ kind: type.kind === "named" ? "new" : "untold", type }));
    }
    const access = syntax.is(callee, "PropertyAccessExpression") ? callee : undefined;
    const callback = access?.name.text === "then" && given.length === 1 ? this.#functionIn(given[0]!) : undefined;
    if (callback) {
      const argument = (): Returned[] => this.#follow(access!.expression, frame);
      return this.results({ callee: callback, caller: frame, argument, receiver: frame.receiver });
    }
    const target = this.#functionIn(callee) ?? declarations.map((each) => this.#functionIn(each)).find(Boolean);
    const isOnOwner = access && syntax.kindOf(access.expression) === "ThisKeyword" && !frame.receiver;
    const argument = (index: number): Returned[] | undefined => {
      if (given.some((each) => syntax.is(each, "SpreadElement")) || target!.parameters[index]?.dotDotDotToken)
        return undefined;
      return given[index] ? this.#follow(given[index], frame) : [];
    };
    const receiver = isOnOwner || !access ? frame.receiver : () => this.#follow(access.expression, frame);
    const canEnter = target && !isRunning(target, frame);
    const found = canEnter ? this.results({ callee: target, caller: frame, argument, receiver }) : this.#untold(node);
    if (isOnOwner) {
      const holder =
        target && syntax.ancestor(target, (outer) => syntax.is(outer, "ClassDeclaration", "ClassExpression"));
      const owner = holder ? this.reader.names.named(holder).key : "";
      return [{ kind: "self-call", name: access.name.text, owner, gives: found }];
    }
    // Another object's method may be overridden, unless that object is seen to be made.
    const isVirtual =
      access && target && syntax.is(target.parent, "ClassDeclaration") && !syntax.hasModifier(target, "Static");
    const owner = isVirtual && this.reader.typeDeclaration([target.parent]);
    const isSettled = (each: Returned): boolean =>
      each.kind === "new" && each.type.kind === "named" && each.type.declaration === owner;
    return !isVirtual || receiver!().every(isSettled) ? found : [...found, ...this.#untold(node)];
  }

  /** The checker merges classes of one shape, so the type of `new (a ? B : C)()` may not show them all. */
  #madeBy(node: ts.CallExpression): Returned[] | undefined {
    const types = this.#typesAt(node);
    return classesIn(this.reader, node.expression)?.map((made) => ({
      kind: "new",
      type: types.find((type) => type.kind === "named" && type.declaration === made) ?? rawType(made),
    }));
  }

  /** What an executor gives to its `resolve`; `undefined` where it does more with that than call it. */
  #resolvedBy(executor: ts.Expression | undefined, frame: Frame): Returned[] | undefined {
    const { program, syntax } = this.reader;
    const callee = executor && this.#functionIn(executor);
    const [resolve] = callee?.parameters ?? [];
    if (!callee || !resolve || !syntax.is(resolve.name, "Identifier")) return undefined;
    const uses: ts.Node[] = [];
    syntax.descend(callee, (node) => {
      const isNamed = syntax.is(node, "Identifier") && node !== resolve.name && node.text === syntax.nameOf(resolve);
      if (isNamed && program.declarationsOf(node)[0] === resolve) uses.push(node);
    });
    const calls = uses.flatMap((use) =>
      syntax.is(use.parent, "CallExpression") && use.parent.expression === use ? use.parent : [],
    );
    if (calls.length < uses.length) return undefined;
    const within: Frame = { callee, caller: frame, argument: () => undefined, receiver: frame.receiver };
    return calls.flatMap(({ arguments: [value] }) => (value ? this.#follow(value, within) : []));
  }

  /** The function that a declaration or an expression surely is, where its body can be seen. */
  #functionIn(node: ts.Node): ts.FunctionLikeDeclaration | undefined {
    const { syntax } = this.reader;
    const holds = syntax.is(node, "VariableDeclaration")
      ? syntax.isConstant(node)
      : syntax.is(node, "PropertyDeclaration", "PropertyAssignment") && syntax.decoratorsOf(node).length === 0;
    const value = holds ? (node as ts.VariableDeclaration).initializer : node;
    const found = value && (syntax.unwrap(value as ts.Expression) as ts.Node as ts.FunctionLikeDeclaration);
    const isPlain = found && syntax.isFunction(found) && !syntax.is(found as ts.Node, "GetAccessor", "SetAccessor");
    return isPlain && found.body && !found.asteriskToken && this.#isOwn(found) ? found : undefined;
  }
}

/** `undefined` for a function whose body cannot be seen. */
export function readReturned(reader: Reader, node: ts.Node): Returned[] | undefined {
  const callee = node as ts.FunctionLikeDeclaration;
  if (!callee.body) return undefined;
  if (callee.asteriskToken) return [PLAIN];
  return new Follower(reader).results({ callee, caller: undefined, argument: () => undefined, receiver: undefined });
}
