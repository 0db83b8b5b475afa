// Finds where the program changes the array or object that a constant holds.
//
// The value is followed from each use of the constant: through variables, properties, literals, copies, and the parameters
// and results of the project's functions. Order of execution is ignored, so a change anywhere counts. A package's
// functions are taken to leave their arguments alone, but for those of the language that exist to change them.
import type ts from "typescript";
import { ANY_KEY, ELEMENTS, keysMeet, type Change, type Key } from "../model/changes.js";
import { memoize } from "../model/once.js";
import { extendsClauseOf } from "./mixins.js";
import type { Reader } from "./reader.js";

/** What an expression has of the constant: under the keys `within`, its part at `path`. */
interface Hold {
  readonly within: readonly Key[];
  readonly path: readonly Key[];
  /** It has a shallow copy of that part, so only deeper changes reach the constant. */
  readonly isCopy: boolean;
}

/** Ends the search through a recursive function. No option is nested as deep. */
const DEEPEST = 6;
const words = (text: string): ReadonlySet<Key> => new Set(text.split(" "));
const CHANGING_METHODS = words("copyWithin fill pop push reverse shift sort splice unshift");
const COPYING_METHODS = words("concat filter slice toReversed toSorted toSpliced with");
const PICKING_METHODS = words("at find findLast");
const VISITING_METHODS = words("every filter find findIndex findLast flatMap forEach map some");
const FOLDING_METHODS = words("reduce reduceRight");
const KEYED_WRITERS = words("Object.defineProperty Reflect.defineProperty Reflect.deleteProperty Reflect.set");
const MERGING_WRITERS = words("Object.assign Object.defineProperties");
const CHOICES = words("AmpersandAmpersandToken BarBarToken QuestionQuestionToken");
const STORES = words("EqualsToken AmpersandAmpersandEqualsToken BarBarEqualsToken QuestionQuestionEqualsToken");

function memberOf({ within, path, isCopy }: Hold, key: Key): Hold | undefined {
  if (within.length === 0) return { within, path: [...path, key], isCopy: false };
  return keysMeet(within[0]!, key) ? { within: within.slice(1), path, isCopy } : undefined;
}

function copyOf(hold: Hold): Hold {
  return hold.within.length === 0 ? { ...hold, isCopy: true } : hold;
}

function storedAt(key: Key, hold: Hold): Hold {
  return { ...hold, within: [key, ...hold.within] };
}

class ChangeSearch {
  readonly changes: Change[] = [];
  readonly #pending: [ts.Node, Hold][] = [];
  readonly #seen = new Map<ts.Node, Set<string>>();

  constructor(private readonly reader: Reader) {}

  run(declaration: ts.Node, value: ts.Expression): Change[] {
    const { syntax } = this.reader;
    const whole: Hold = { within: [], path: [], isCopy: false };
    this.#followUses(declaration, whole);
    // The methods of an object literal have it as `this`.
    syntax.descend(value, (node) => {
      if (syntax.kindOf(node) !== "ThisKeyword") return;
      const owner = syntax.ancestor(node, (outer) => syntax.isFunction(outer) && !syntax.is(outer, "ArrowFunction"));
      if (owner?.parent === syntax.unwrap(value)) this.#follow(node, whole);
    });
    for (const [node, hold] of this.#pending) this.#step(syntax.wrapped(node), hold);
    return this.changes;
  }

  #follow(node: ts.Node, hold: Hold | undefined): void {
    if (!hold || hold.path.length + hold.within.length > DEEPEST) return;
    const [seen, id] = [this.#seen.get(node) ?? new Set<string>(), JSON.stringify(hold)];
    if (seen.has(id)) return;
    this.#seen.set(node, seen.add(id));
    this.#pending.push([node, hold]);
  }

  #followUses(declaration: ts.Node | undefined, hold: Hold): void {
    const { names, occurrences } = this.reader;
    if (!declaration || !names.isProjectFile(declaration.getSourceFile().fileName)) return;
    for (const use of occurrences.of(declaration)) this.#follow(use, hold);
  }

  #write({ within, path, isCopy }: Hold, key: Key, place: ts.Node): void {
    if (within.length > 0 || isCopy) return;
    this.changes.push({ path: [...path, key], location: this.reader.syntax.locate(place) });
  }

  #keyOf(expression: ts.Node | undefined): Key {
    return this.reader.syntax.is(expression, "StringLiteral", "NumericLiteral") ? expression.text : ANY_KEY;
  }

  #nameOf(name: ts.Node): Key {
    return this.reader.syntax.is(name, "Identifier", "PrivateIdentifier") ? name.text : this.#keyOf(name);
  }

  /** `declaration` has a name or a pattern, which takes the value. */
  #bind(declaration: ts.Node | undefined, hold: Hold | undefined): void {
    const { syntax } = this.reader;
    if (!declaration || !hold) return;
    const pattern = (declaration as ts.VariableDeclaration).name as ts.BindingPattern | undefined;
    const kind = pattern && syntax.kindOf(pattern);
    if (kind !== "ObjectBindingPattern" && kind !== "ArrayBindingPattern") return this.#followUses(declaration, hold);
    for (const element of pattern!.elements) {
      if (!syntax.is(element, "BindingElement") || !element.name) continue;
      const key = kind === "ArrayBindingPattern" ? ANY_KEY : this.#nameOf(element.propertyName ?? element.name);
      this.#bind(element, element.dotDotDotToken ? copyOf(hold) : memberOf(hold, key));
    }
  }

  #step(node: ts.Node, hold: Hold): void {
    const { syntax } = this.reader;
    const { parent } = node;
    switch (syntax.kindOf(parent)) {
      case "AwaitExpression":
        return this.#follow(parent, hold);
      case "ConditionalExpression":
        return (parent as ts.ConditionalExpression).condition === node ? undefined : this.#follow(parent, hold);
      case "BinaryExpression":
        return this.#operand(parent as ts.BinaryExpression, node, hold);
      case "VariableDeclaration":
      case "Parameter":
      case "BindingElement":
      case "PropertyDeclaration":
      case "ExportAssignment":
        return this.#bind(parent, hold);
      case "ForOfStatement": {
        const { declarations } = (parent as ts.ForOfStatement).initializer as Partial<ts.VariableDeclarationList>;
        return this.#bind(declarations?.[0], memberOf(hold, ANY_KEY));
      }
      case "ArrayLiteralExpression":
        return this.#follow(parent, storedAt(ANY_KEY, hold));
      case "PropertyAssignment":
      case "ShorthandPropertyAssignment":
        return this.#follow(parent.parent, storedAt(this.#nameOf((parent as ts.PropertyAssignment).name), hold));
      case "SpreadElement":
      case "SpreadAssignment":
        return syntax.is(parent.parent, "CallExpression") ? undefined : this.#follow(parent.parent, copyOf(hold));
      case "PropertyAccessExpression":
      case "ElementAccessExpression":
        return (parent as ts.AccessExpression).expression === node ? this.#access(parent, hold) : undefined;
      case "CallExpression":
      case "NewExpression":
        return this.#argument(parent as ts.CallExpression, node, hold);
      case "ReturnStatement":
      case "ArrowFunction":
        return this.#result(node, hold);
    }
  }

  #operand(whole: ts.BinaryExpression, node: ts.Node, hold: Hold): void {
    const { program, syntax } = this.reader;
    const operator = syntax.kindOf(whole.operatorToken);
    if (CHOICES.has(operator) || STORES.has(operator)) this.#follow(whole, hold);
    if (!STORES.has(operator) || whole.right !== node) return;
    const target = syntax.lastName(syntax.unwrap(whole.left));
    const [declaration] = syntax.is(target, "Identifier", "PrivateIdentifier") ? program.declarationsOf(target) : [];
    if (declaration) return this.#followUses(declaration, hold);
    // A property that nothing declares is followed through the variable that has it.
    const access = syntax.unwrap(whole.left);
    if (!syntax.is(access, "PropertyAccessExpression", "ElementAccessExpression")) return;
    const key = syntax.is(access, "PropertyAccessExpression")
      ? access.name.text
      : this.#keyOf(access.argumentExpression);
    const holder = syntax.lastName(syntax.unwrap(access.expression));
    if (syntax.is(holder, "Identifier")) this.#followUses(program.declarationsOf(holder)[0], storedAt(key, hold));
  }

  #access(access: ts.Node, hold: Hold): void {
    const { syntax } = this.reader;
    const key = syntax.is(access, "PropertyAccessExpression")
      ? access.name.text
      : this.#keyOf((access as ts.ElementAccessExpression).argumentExpression);
    const { parent: outer } = syntax.wrapped(access);
    const isBound =
      CHANGING_METHODS.has(key) && syntax.is(outer, "PropertyAccessExpression") && outer.name.text === "bind";
    if (syntax.isAssigned(access)) this.#write(hold, key, outer);
    if (isBound) this.#write(hold, ELEMENTS, outer);
    if (!syntax.is(outer, "CallExpression") || syntax.unwrap(outer.expression) !== access)
      return this.#follow(access, memberOf(hold, key));
    if (CHANGING_METHODS.has(key)) this.#write(hold, ELEMENTS, outer);
    if (COPYING_METHODS.has(key)) this.#follow(outer, copyOf(hold));
    if (PICKING_METHODS.has(key)) this.#follow(outer, memberOf(hold, ANY_KEY));
    if (VISITING_METHODS.has(key)) this.#bind(this.#parametersOf(outer.arguments[0])[0], memberOf(hold, ANY_KEY));
  }

  /** A declaration, and for a class those that it extends by name. */
  #lineageOf(declaration: ts.Node | undefined): ts.Node[] {
    const { program, syntax } = this.reader;
    const lineage = new Set(declaration && [declaration]);
    for (const each of lineage) {
      const base =
        syntax.is(each, "ClassDeclaration", "ClassExpression") && extendsClauseOf(this.reader, each)?.expression;
      for (const found of base && syntax.dottedNames(base) ? program.declarationsOf(syntax.lastName(base)) : [])
        lineage.add(found);
    }
    return [...lineage];
  }

  /** Those of the function or constructor that an expression is or names, where its body can be seen. */
  #parametersOf(expression: ts.Expression | undefined): ts.ParameterDeclaration[] {
    const { program, syntax } = this.reader;
    if (!expression) return [];
    const name = syntax.lastName(syntax.unwrap(expression));
    const meant =
      syntax.kindOf(name) === "SuperKeyword"
        ? this.#lineageOf(
            syntax.ancestor(name, (outer) => syntax.is(outer, "ClassDeclaration", "ClassExpression")),
          ).slice(1)
        : syntax.is(name, "Identifier", "PrivateIdentifier")
          ? program.declarationsOf(name).flatMap((each) => this.#lineageOf(each))
          : [name];
    const found = meant
      .flatMap((node): ts.Node[] => {
        if (syntax.is(node, "ClassDeclaration")) return node.members.filter((each) => syntax.is(each, "Constructor"));
        const { initializer } = node as ts.VariableDeclaration;
        return [initializer ? syntax.unwrap(initializer) : node];
      })
      .find((node) => syntax.isFunction(node) && (node as ts.FunctionDeclaration).body);
    const parameters = [...((found as ts.FunctionDeclaration | undefined)?.parameters ?? [])];
    return parameters.filter((parameter) => syntax.nameOf(parameter) !== "this");
  }

  #argument(call: ts.CallExpression, node: ts.Node, hold: Hold): void {
    const { program, syntax } = this.reader;
    const given: ts.Node[] = [...(call.arguments ?? [])];
    const index = given.indexOf(node);
    if (index < 0) return;
    const callee = syntax.dottedNames(syntax.unwrap(call.expression))?.map((name) => name.text) ?? [];
    if (index === 0) {
      if (KEYED_WRITERS.has(callee.join("."))) this.#write(hold, this.#keyOf(given[1]), call);
      // As in `Array.prototype.push.apply(list, more)`.
      if (CHANGING_METHODS.has(callee.at(-2) ?? "") && ["call", "apply"].includes(callee.at(-1)!))
        this.#write(hold, ELEMENTS, call);
      for (const source of MERGING_WRITERS.has(callee.join(".")) ? given.slice(1) : []) {
        const keys = program.propertiesOf(program.typeAt(source))?.map(({ name }) => name) ?? [];
        for (const key of keys.length > 0 ? keys : ([ANY_KEY] as const)) this.#write(hold, key, call);
      }
    }
    const method = syntax.lastName(syntax.unwrap(call.expression));
    if (index === 1 && syntax.is(method, "Identifier") && FOLDING_METHODS.has(method.text)) {
      this.#bind(this.#parametersOf(call.arguments[0])[0], hold);
      this.#follow(call, hold);
    }
    const parameters = this.#parametersOf(call.expression);
    const rest = parameters.slice(0, index + 1).find((parameter) => parameter.dotDotDotToken);
    this.#bind(rest ?? parameters[index], rest ? storedAt(ANY_KEY, hold) : hold);
  }

  #result(node: ts.Node, hold: Hold): void {
    const { syntax, occurrences } = this.reader;
    const giver = syntax.ancestor(node, (outer) => syntax.isFunction(outer));
    if (!giver) return;
    if (syntax.is(giver, "GetAccessor")) return this.#followUses(giver, hold);
    const holder = syntax.is(giver, "ArrowFunction", "FunctionExpression") ? syntax.wrapped(giver).parent : giver;
    for (const use of syntax.nameOf(holder) ? occurrences.of(holder) : []) {
      const { parent: call } = syntax.wrapped(use);
      if (syntax.is(call, "CallExpression") && syntax.unwrap(call.expression) === use) this.#follow(call, hold);
    }
  }
}

export function createChanges(reader: Reader): Reader["changesTo"] {
  return memoize((declaration: ts.VariableDeclaration | ts.PropertyDeclaration | ts.ExportAssignment) => {
    const value = reader.syntax.is(declaration, "ExportAssignment") ? declaration.expression : declaration.initializer;
    return value ? new ChangeSearch(reader).run(declaration, value) : [];
  });
}
