// Reads an annotation's options, any of which may hold placeholders, and checks those that the build can see.
import { checkedNumber } from "../../../../runtime/schedule/timing.js";
import type { DiagnosticName } from "../../../diagnostics/catalogue/index.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { Expression } from "../../../model/beans.js";
import { isUndefined } from "../../../model/constants.js";
import type { Constant } from "../../../model/declarations.js";
import { literal } from "../../../model/expressions.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import { readSetting } from "../../properties/index.js";
import type { AnnotatedMethod } from "./methods.js";

/** For a number, the least that it may be. For a text, what throws if it is wrong. */
type Check = number | ((text: string) => unknown);

export function readOptions<Option extends string>(
  draft: Draft,
  { annotation, member, bean }: AnnotatedMethod,
  checks: Readonly<Record<Option, Check>>,
  diagnostic: DiagnosticName,
): Partial<Record<Option, Expression>> {
  function valueOf(option: string, constant: Constant, check: Check): Expression {
    // The reader or the type checker has reported it.
    if (constant.kind !== "primitive") return literal(undefined);
    const { location, value: written } = constant;
    const type = { kind: "primitive", name: typeof check === "number" ? "number" : "string" } as const;
    const label = `The ${option} of ${methodLabel(member)}`;
    const value =
      typeof written === "string"
        ? readSetting(draft, { text: written, type, label, location }, bean)
        : literal(written);
    if (value.kind !== "literal" || value.value === undefined) return value;
    try {
      if (typeof check === "number") checkedNumber(option, value.value as number, check);
      else check(String(value.value));
    } catch (error) {
      draft.report(diagnostic, location, (error as Error).message);
    }
    return value;
  }

  const [options] = annotation.arguments;
  const given: Partial<Record<Option, Expression>> = {};
  for (const [name, constant] of options?.kind === "object" ? options.properties : []) {
    if (!Object.hasOwn(checks, name)) {
      const remedy = didYouMean(name, Object.keys(checks));
      draft.report(diagnostic, constant.location, `@${annotation.definition.name} has no option ${name}.`, { remedy });
    } else if (!isUndefined(constant)) given[name as Option] = valueOf(name, constant, checks[name as Option]);
  }
  return given;
}
