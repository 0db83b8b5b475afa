// The wrapper of one method, and the functions and classes behind it.
import type { Expression } from "../../model/beans.js";
import { memoize } from "../../model/once.js";
import type { AdviceLayer, Layer, WovenMethod } from "../../model/weave.js";
import { printBlock } from "../syntax.js";
import { arityOf, printCall, printForward } from "./arity.js";
import { createJoinPoint, declareJoinPoint } from "./join-points.js";
import type { WeaveScope } from "./scope.js";
import { endsStage, isAsync, printStage, type Stage } from "./stage.js";

export interface Placement {
  /** The constant that holds the method as it was. */
  readonly original: string;
  /** The bean, as the wrapper sees it. */
  readonly receiver: string;
  /** `original` differs from one instance to the next, so a join point carries the function that it proceeds to. */
  readonly perInstance: boolean;
  /** `original` cannot tell how many arguments it is given. */
  readonly ignoresCount: boolean;
}

export interface PrintedMethod {
  /** Declarations that all instances share. */
  readonly shared: readonly string[];
  /** Declarations that need `original`. */
  readonly stages: readonly string[];
  /** The outermost function. `head` is a member's key, or the keyword. */
  wrapper(head: string): string;
}

function splitIntoStages(layers: readonly Layer[]): Layer[][] {
  const stages: Layer[][] = [[]];
  for (const layer of layers) {
    stages.at(-1)!.push(layer);
    if (endsStage(layer)) stages.push([]);
  }
  return stages.filter((stage) => stage.length > 0);
}

export function printMethod(woven: WovenMethod, placement: Placement, scope: WeaveScope): PrintedMethod {
  const { method, returnsPromise } = woven;
  const { printer } = scope;
  const arity = arityOf(method, scope.parametersOf(method));
  const shared: string[] = [];
  const stem = method.computed ? method.name.replace(/^\[Symbol\.|\]$/g, "") : method.name;
  const local = memoize((hint: string) => scope.inner(method, hint));
  const [result, error] = [local("result"), local("error")];

  function kept(expression: Expression, hint: string): string {
    const name = scope.outer(`${stem} ${hint}`);
    shared.push(`let ${name};`);
    return `(${name} ??= ${printer.expression(expression)})`;
  }

  function innerCall(next: string, receiver: string): string {
    if (placement.ignoresCount && next === placement.original) return printCall(next, receiver, arity.names);
    // Beside the cost of a promise, a fast path is not worth its bytes.
    return printForward(next, receiver, returnsPromise ? { ...arity, counts: [] } : arity);
  }

  function printFunction(layers: readonly Layer[], next: string, receiver: string): { async: string; body: string[] } {
    const setUp: string[] = [];
    let points = 0;
    const joinPoint = (annotation: Expression | undefined, proceeds: boolean): string => {
      const className = scope.outer(`${stem.replace(/^./, (first) => first.toUpperCase())} JoinPoint`);
      const variable = local(++points > 1 ? `joinPoint${points}` : "joinPoint");
      const carried = proceeds && placement.perInstance;
      const shape = { method, arity, annotation, next: carried ? "this.next" : proceeds ? next : undefined };
      shared.push(declareJoinPoint(className, shape, printer));
      setUp.push(...createJoinPoint(variable, className, arity, receiver, printer));
      if (carried) setUp.push(`${variable}.next = ${next};`);
      return variable;
    };
    const observing = memoize((annotation: Expression | undefined) => joinPoint(annotation, false));
    const joinPointFor = ({ kind, annotation }: AdviceLayer): string =>
      kind === "around" ? joinPoint(annotation, true) : observing(annotation);
    const inner = innerCall(next, receiver);
    const stage: Stage = { layers, returnsPromise, inner, next, receiver, printer, result, error, joinPointFor, kept };
    const body = printStage(stage);
    return { async: isAsync(stage) ? "async " : "", body: [...setUp, ...body] };
  }

  const groups = splitIntoStages(woven.layers);
  const parameters = arity.names.join(", ");
  const stages: string[] = [];
  let next = placement.original;
  for (let index = groups.length - 1; index > 0; index--) {
    const outside = groups[index - 1]!;
    const { async, body } = printFunction(groups[index]!, next, "this");
    next = scope.outer(`${stem} within ${outside.at(-1)!.role.name}`);
    stages.push(`${printBlock(`const ${next} = ${async}function (${parameters})`, body)};`);
  }
  const { async, body } = printFunction(groups[0]!, next, placement.receiver);
  return { shared, stages, wrapper: (head) => printBlock(`${async}${head}(${parameters})`, body) };
}
