// What each parameter of an advice method gets.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { isClassType, supertypeOf } from "../../../model/classes.js";
import type { NamedType, Parameter, Type } from "../../../model/declarations.js";
import type { AdviceKind, Passed } from "../../../model/layers.js";
import { argumentsOf, displayType, ours, unionMembers, withoutNullish } from "../../../model/types.js";
import { isUntyped } from "../../../resolve/matching/fit.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import type { AdviceDefinition } from "../model.js";

export interface AdviceParameters {
  readonly passes: readonly Passed[];
  readonly joinPoint: Parameter | undefined;
  /** The result or the error. */
  readonly outcome: Parameter | undefined;
  /** `Options` of `JoinPoint<Options>`. */
  readonly options: Type | undefined;
  readonly errorClasses: readonly NamedType[];
}

const [JOIN_POINT, PROCEEDING] = [ours("JoinPoint"), ours("ProceedingJoinPoint")];
const JOIN_POINT_MEMBERS = ["target", "args", "signature", "annotation", "proceed"];
const SHAPES: Record<AdviceKind, string> = {
  around: "(joinPoint: ProceedingJoinPoint)",
  before: "(joinPoint: JoinPoint)",
  after: "(joinPoint: JoinPoint)",
  "after-returning": "(joinPoint: JoinPoint, result: unknown)",
  "after-throwing": "(joinPoint: JoinPoint, error: unknown)",
};

function namesJoinPoint(type: Type): boolean {
  return supertypeOf(type, JOIN_POINT) !== undefined;
}

/** Also `unknown`, and a part such as `{ args: readonly unknown[] }` or `Pick<JoinPoint, "args">`. */
function admitsJoinPoint(type: Type): boolean {
  if (type.kind === "object") return type.fields.every(({ name }) => JOIN_POINT_MEMBERS.includes(name));
  if (type.kind === "named" && type.declaration.kind === "alias") {
    const { aliased } = type.declaration;
    return (
      type.arguments.some(namesJoinPoint) ||
      (aliased?.kind === "object" && aliased.fields.length > 0 && admitsJoinPoint(aliased))
    );
  }
  return namesJoinPoint(type) || isUntyped(type) || (type.kind === "primitive" && type.name === "object");
}

function wantsProceed(type: Type): boolean {
  if (type.kind === "object") return type.fields.some(({ name, optional }) => name === "proceed" && !optional);
  return supertypeOf(type, PROCEEDING) !== undefined;
}

/** `undefined` after reporting `[bad-advice]`. */
export function parametersOf(
  { kind, method }: AdviceDefinition,
  bound: ReadonlyMap<Parameter, Passed>,
  report: Report,
): AdviceParameters | undefined {
  const shape = `It may take \`${SHAPES[kind]}\`, or less.`;
  const refuse = ({ location, name }: Parameter, problem: string, remedy = shape): undefined => {
    report("bad-advice", location, `The parameter ${name} of ${methodLabel(method)} ${problem}.`, { remedy });
  };
  const hasOutcome = kind === "after-returning" || kind === "after-throwing";
  const rest = method.parameters.find((parameter) => parameter.rest);
  if (rest) return refuse(rest, "is a rest parameter", `${shape} The call's arguments are in \`joinPoint.args\`.`);

  const left = method.parameters.filter((parameter) => !bound.has(parameter));
  const first = left[0] && withoutNullish(left[0].type);
  const takesJoinPoint =
    first && (namesJoinPoint(first) || (admitsJoinPoint(first) && (!hasOutcome || left.length > 1)));
  const joinPoint = takesJoinPoint ? left.shift() : undefined;
  const outcome = hasOutcome ? left.shift() : undefined;
  const lastBound = method.parameters.findLastIndex((parameter) => bound.has(parameter));
  const extra = left.find((parameter) => !parameter.optional || method.parameters.indexOf(parameter) < lastBound);
  if (extra) return refuse(extra, "would get no value", `${shape} The call's arguments are in \`joinPoint.args\`.`);
  if (joinPoint && kind !== "around" && wantsProceed(first!)) {
    return refuse(joinPoint, "is a ProceedingJoinPoint, but only around advice can proceed");
  }

  const caught = kind === "after-throwing" && outcome ? unionMembers(withoutNullish(outcome.type)) : [];
  const errorClasses = caught.some(isUntyped) ? [] : caught;
  if (!errorClasses.every(isClassType)) {
    const remedy = "Errors are told apart by `instanceof`: type it with a class, or with `unknown` for all.";
    return refuse(outcome!, `is typed ${displayType(outcome!.type)}, but anything may be thrown`, remedy);
  }
  const passes = method.parameters.flatMap(
    (each): Passed | [] => bound.get(each) ?? (each === joinPoint ? "join-point" : each === outcome ? "outcome" : []),
  );
  return {
    passes,
    joinPoint,
    outcome,
    options: joinPoint && argumentsOf(first!, JOIN_POINT, PROCEEDING)?.[0],
    errorClasses,
  };
}
