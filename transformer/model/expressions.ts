// Short ways to build and walk expressions.
import type { BeanDefinition, Expression, InjectionPoint } from "./beans.js";
import type { Constant, Primitive } from "./declarations.js";

export function literal(value: Primitive): Expression {
  return { kind: "literal", value };
}

export function arrayOf(elements: readonly Expression[]): Expression {
  return { kind: "array", elements };
}

export function beanValue(bean: BeanDefinition): Expression {
  return { kind: "bean", bean };
}

export function injectionOf(point: InjectionPoint): Expression {
  return { kind: "injection", point };
}

export function memberOf(object: Expression, name: string | number): Expression {
  return { kind: "member", object, name };
}

export function callOf(callee: Expression, ...given: Expression[]): Expression {
  return { kind: "call", callee, arguments: given };
}

export function newGlobal(name: string, ...given: Expression[]): Expression {
  return { kind: "new", callee: { kind: "global", name }, arguments: given };
}

/** `value`, or `undefined` where there is a test and it does not hold. */
export function onlyIf(test: Expression | undefined, value: Expression): Expression {
  return test ? { kind: "logical", operator: "&&", operands: [test, value] } : value;
}

/** An export of `hairspring/wiring`, or of `hairspring/wiring/<area>`. */
export function wiringHelper(name: string, area?: string): Expression {
  return { kind: "runtime", module: area ? `hairspring/wiring/${area}` : "hairspring/wiring", name };
}

/**
 * The value of an argument of one of the compiler's annotations, functions included. What is not constant has been
 * reported, and stands as `undefined`.
 */
export function constantValue(constant: Constant): Expression {
  switch (constant.kind) {
    case "primitive":
      return literal(constant.value);
    case "array":
      return arrayOf(constant.elements.map(constantValue));
    case "object":
      return { kind: "object", entries: [...constant.properties].map(([name, value]) => [name, constantValue(value)]) };
    case "regexp":
      return newGlobal("RegExp", literal(constant.source), literal(constant.flags));
    case "class":
      return { kind: "reference", reference: constant.declaration.reference };
    case "annotation":
      return { kind: "reference", reference: constant.annotation.definition.reference };
    case "function":
      return { kind: "reference", reference: constant.reference };
    case "unknown":
      return literal(undefined);
  }
}

/** The same expression with each direct part replaced. */
export function mapParts(expression: Expression, change: (part: Expression) => Expression): Expression {
  switch (expression.kind) {
    case "array":
      return { ...expression, elements: expression.elements.map(change) };
    case "object":
      return { ...expression, entries: expression.entries.map(([key, value]) => [key, change(value)]) };
    case "call":
    case "new":
      return { ...expression, callee: change(expression.callee), arguments: expression.arguments.map(change) };
    case "member":
      return { ...expression, object: change(expression.object) };
    case "logical":
      return { ...expression, operands: expression.operands.map(change) };
    case "spread":
      return { ...expression, value: change(expression.value) };
    case "deferred":
      return { ...expression, body: change(expression.body) };
    default:
      return expression;
  }
}

type Deferred = Extract<Expression, { kind: "deferred" }>;

/** Visits an expression and all its parts, each with the nearest `deferred` around it. */
export function walk(
  expression: Expression,
  visit: (part: Expression, within: Deferred | undefined) => void,
  within?: Deferred,
): void {
  visit(expression, within);
  mapParts(expression, (part) => {
    walk(part, visit, expression.kind === "deferred" ? expression : within);
    return part;
  });
}
