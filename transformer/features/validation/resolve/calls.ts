// The calls of `validate`, `bind` and `schemaOf`.
import type { ApiCall } from "../../../model/calls.js";
import { supertypeOf } from "../../../model/classes.js";
import { classOf } from "../../../model/constants.js";
import type { Type } from "../../../model/declarations.js";
import { UNKNOWN, displayType, ours, rawType } from "../../../model/types.js";
import type { CompiledCall } from "../model.js";
import { binderOf } from "./binders.js";
import { formsOf, isPresent, type Form } from "./forms.js";
import { classOfType, membersOf } from "./members.js";
import { needsOf } from "./needs.js";
import { isRuled, mayCarryRules } from "./presence.js";
import type { ProgramRules } from "./program.js";
import { cascadeUnit } from "./rules.js";

function hasNoRules({ carried }: ProgramRules, { kind, type }: Form): boolean {
  if (kind !== "object" || membersOf(type).some(isRuled)) return false;
  if (type.kind !== "named") return true;
  const isSubtype = [...carried.keys()].some((other) => supertypeOf(rawType(other), type.declaration.key));
  return !isSubtype && !mayCarryRules(type);
}

function isPromise({ type }: Form): boolean {
  return type.kind === "named" && ["Promise", "PromiseLike"].includes(type.declaration.key);
}

function warnIfRuleless(program: ProgramRules, call: ApiCall, type: Type): void {
  if (type.kind === "any") {
    const message = "`validate` is given an `any`. Unless that is an instance of a class, it finds nothing.";
    return program.newUnit.report("nothing-to-validate", call.location, message);
  }
  const forms = formsOf(type).filter(isPresent);
  if (forms.some(isPromise)) {
    const message = `\`validate\` does not look into a promise, and is given ${displayType(type)}.`;
    return program.newUnit.report("nothing-to-validate", call.location, message, { remedy: "Await it first." });
  }
  if (forms.length === 0 || !forms.every((form) => hasNoRules(program, form))) return;
  const remedy = classOfType(type) && "Put constraints on its fields. To check the fields' types alone, use `bind`.";
  program.newUnit.report("nothing-to-validate", call.location, `${displayType(type)} has no constraints.`, { remedy });
}

/** An interface or an object type may describe a class itself, as `Class<T>` does. */
function mayBeClass({ kind, type }: Form): boolean {
  return ["any", "parameter", "function", "opaque"].includes(kind) || (kind === "object" && !classOfType(type));
}

function compileValidate(program: ProgramRules, call: ApiCall): CompiledCall {
  const [first] = call.arguments;
  const named = classOf(first?.constant);
  const type = named ? rawType(named) : (call.typeArguments[0] ?? first?.type);
  const isComputedClass = call.hasSpread || call.arguments.length > 2 || type?.kind === "function";
  if (type && (named || !isComputedClass)) warnIfRuleless(program, call, type);
  const rules = type && !named && !isComputedClass ? cascadeUnit(type, program.newUnit(call.location)) : undefined;
  const isValue = !isComputedClass && formsOf(first?.type ?? UNKNOWN).every((form) => !mayBeClass(form));
  const form = call.hasSpread ? undefined : named ? "class" : isValue ? "value" : undefined;
  return { name: "validate", call, first: form, rules, needs: needsOf(call, named ? 2 : 1) };
}

function compileBinding({ newUnit }: ProgramRules, name: "bind" | "schemaOf", call: ApiCall): CompiledCall[] {
  const named = classOf(call.arguments[0]?.constant);
  if (!named) {
    newUnit.report(
      "not-constant",
      call.arguments[0]?.location ?? call.location,
      `The first argument of \`${name}\` is not a class that the build can see.`,
      {
        remedy:
          "Name the class itself. A function that serves many classes can take `schemaOf(TheClass)` as a parameter.",
      },
    );
    return [];
  }
  const written = call.typeArguments[0] && classOfType(call.typeArguments[0]);
  const type = written?.declaration === named ? written : rawType(named);
  const needs = name === "bind" ? needsOf(call, 2) : ({ messages: true, forms: true, result: "whole" } as const);
  return [{ name, call, needs, binder: binderOf(type, newUnit(call.location)) }];
}

export function compileCalls(program: ProgramRules): CompiledCall[] {
  const callsOf = (name: string): readonly ApiCall[] => program.project.callsOf(ours(name));
  return [
    ...callsOf("validate").map((call) => compileValidate(program, call)),
    ...(["bind", "schemaOf"] as const).flatMap((name) =>
      callsOf(name).flatMap((call) => compileBinding(program, name, call)),
    ),
  ];
}
