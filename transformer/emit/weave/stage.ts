// The body of one wrapper function: a run of layers, up to one that takes what is within as a function.
import type { Passed } from "../../model/layers.js";
import type { Expression } from "../../model/beans.js";
import type { AdviceLayer, CheckLayer, EnclosingLayer, Layer } from "../../model/weave.js";
import { printAccess, printBlock } from "../syntax.js";
import { accessOf, helper, type WeavePrinter } from "./printer.js";

export interface Stage {
  /** Outermost first. Only the last may be around advice or enclose. */
  readonly layers: readonly Layer[];
  readonly returnsPromise: boolean;
  /** The call of what is within, with the running call's arguments. */
  readonly inner: string;
  /** The function that `inner` calls, and its `this`. */
  readonly next: string;
  readonly receiver: string;
  readonly printer: WeavePrinter;
  /** The variables that hold the outcome. */
  readonly result: string;
  readonly error: string;
  /** The variable that holds the join point for a layer. */
  joinPointFor(layer: AdviceLayer): string;
  /** Code for a value that is made on first use, and kept. */
  kept(expression: Expression, hint: string): string;
}

export function endsStage(layer: Layer): layer is EnclosingLayer | (AdviceLayer & { kind: "around" }) {
  return layer.kind === "around" || layer.kind === "enclose";
}

function runsAfter(layer: Layer): boolean {
  return layer.kind === "check" ? layer.result !== undefined : layer.kind.startsWith("after");
}

/** An async function costs a promise and a tick, so it is used only where something must wait. */
export function isAsync({ layers, returnsPromise }: Stage): boolean {
  return returnsPromise && layers.some((layer) => runsAfter(layer) || (layer.kind === "before" && layer.awaited));
}

function printTry(body: readonly string[], clause: string, handler: readonly string[]): string {
  return `${printBlock("try", body)} ${printBlock(clause, handler)}`;
}

function adviceCall(layer: AdviceLayer, stage: Stage, outcome = ""): string {
  const { code, mayBeAbsent } = stage.printer.aspect(layer.aspect);
  const print = (what: Passed): string => {
    if (what === "outcome") return outcome;
    const joinPoint = stage.joinPointFor(layer);
    if (what === "join-point") return joinPoint;
    return what === "target" ? `${joinPoint}.target` : `${joinPoint}.args.at(${what.argument})`;
  };
  const given = layer.passes.map(print).join(", ");
  if (layer.kind === "around") {
    const call = `${code}${accessOf(layer.advice)}(${given})`;
    return mayBeAbsent ? `(${code} ? ${call} : ${stage.inner})` : call;
  }
  return `${layer.awaited ? "await " : ""}${code}${accessOf(layer.advice, mayBeAbsent)}(${given})`;
}

function enclosingCall({ on, name, role, arguments: given, seesCall, unbound }: EnclosingLayer, stage: Stage): string {
  const within = unbound ? [stage.next, stage.receiver] : [`() => ${stage.inner}`];
  const all = [...given.map((argument) => stage.kept(argument, role.name)), ...within];
  if (seesCall || unbound) all.push("...arguments");
  return `${stage.printer.expression(on)}${printAccess(name)}(${all.join(", ")})`;
}

function statementsBefore(layer: Layer, stage: Stage): string[] {
  if (layer.kind === "before") return [`${adviceCall(layer, stage)};`];
  return layer.kind === "check" && layer.arguments
    ? [`${stage.kept(layer.arguments, "arguments check")}(...arguments);`]
    : [];
}

/** `within` leaves the result in `stage.result`. */
function surround(layer: AdviceLayer | CheckLayer, within: readonly string[], stage: Stage): string[] {
  switch (layer.kind) {
    case "after":
      return [printTry(within, "finally", [`${adviceCall(layer, stage)};`])];
    case "after-returning":
      return [...within, `${adviceCall(layer, stage, stage.result)};`];
    case "after-throwing": {
      const tests = layer.errorClasses.map((type) => `${stage.error} instanceof ${stage.printer.expression(type)}`);
      const filter = tests.length > 0 ? `if (${tests.join(" || ")}) ` : "";
      return [
        printTry(within, `catch (${stage.error})`, [
          `${filter}${adviceCall(layer, stage, stage.error)};`,
          `throw ${stage.error};`,
        ]),
      ];
    }
    default: {
      const after =
        layer.kind === "check" && layer.result ? [`${stage.kept(layer.result, "result check")}(${stage.result});`] : [];
      return [...statementsBefore(layer, stage), ...within, ...after];
    }
  }
}

export function printStage(stage: Stage): string[] {
  const { layers, printer } = stage;
  const end = layers.find(endsStage);
  const outer = layers.filter((layer): layer is AdviceLayer | CheckLayer => layer !== end);
  const call = !end ? stage.inner : end.kind === "enclose" ? enclosingCall(end, stage) : adviceCall(end, stage);

  if (isAsync(stage) || outer.some(runsAfter)) {
    const innermost = [`${stage.result} = ${stage.returnsPromise ? "await " : ""}${call};`];
    const body = outer.reduceRight((within, layer) => surround(layer, within, stage), innermost);
    return [`let ${stage.result};`, ...body, `return ${stage.result};`];
  }
  const before = outer.flatMap((layer) => statementsBefore(layer, stage));
  if (!stage.returnsPromise) return [...before, `return ${call};`];

  // A method that returns a promise fails by rejecting, whatever goes wrong around it.
  const mayBePlain = end?.kind === "around" && !end.advice.async;
  const answer = `return ${mayBePlain ? `${helper(printer, "asPromise")}(${call})` : call};`;
  const rejecting = [`return ${helper(printer, "rejected")}(${stage.error});`];
  return [printTry(end ? [...before, answer] : before, `catch (${stage.error})`, rejecting), ...(end ? [] : [answer])];
}
