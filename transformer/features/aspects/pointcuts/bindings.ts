// The parameters of advice that its pointcut names, as in `args(amount, ..)`.
import type { Parameter } from "../../../model/declarations.js";
import type { Passed } from "../../../model/layers.js";
import type { AdviceDefinition } from "../model.js";
import { parsePointcut } from "./parse.js";
import { ELLIPSIS, PointcutError, textOfName, type PointcutSyntax, type TypePattern } from "./syntax.js";

type Binding = readonly [name: string, Passed];

function bareName(pattern: TypePattern | typeof ELLIPSIS): string[] {
  const isBare = pattern !== ELLIPSIS && pattern.kind === "name" && !pattern.arguments && !pattern.subtypes;
  return isBare ? [textOfName(pattern.name)] : [];
}

/** Under `||` or `!`, or between two `..`, a name would have no one value. */
function bindable(syntax: PointcutSyntax): Binding[] {
  if (syntax.kind === "and") return syntax.operands.flatMap(bindable);
  if (syntax.kind === "this" || syntax.kind === "target") return bareName(syntax.type).map((name) => [name, "target"]);
  if (syntax.kind !== "args") return [];
  const { types } = syntax;
  return types.flatMap((pattern, index) => {
    const isFromEnd = types.slice(0, index).includes(ELLIPSIS);
    if (isFromEnd && types.slice(index).includes(ELLIPSIS)) return [];
    return bareName(pattern).map((name): Binding => [name, { argument: isFromEnd ? index - types.length : index }]);
  });
}

export function bindingsOf({
  method,
  pointcut,
}: Pick<AdviceDefinition, "method" | "pointcut">): Map<Parameter, Passed> {
  try {
    const names = new Map(bindable(parsePointcut(pointcut.text)));
    const bound = method.parameters.filter(({ name, rest }) => !rest && names.has(name));
    return new Map(bound.map((parameter) => [parameter, names.get(parameter.name)!]));
  } catch (error) {
    // Compiling the pointcut reports it.
    if (error instanceof PointcutError) return new Map();
    throw error;
  }
}
