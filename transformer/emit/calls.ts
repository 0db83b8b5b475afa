// Rewrites the calls that start a context, and the lookups by type.
import type { ApiCall, Argument } from "../model/calls.js";
import { isUndefined } from "../model/constants.js";
import type { Type } from "../model/declarations.js";
import { wiringHelper } from "../model/expressions.js";
import type { LateValues, PlannedContext } from "../model/plan.js";
import type { Editors } from "./editor.js";
import { printPlain } from "./expressions.js";
import { printBlock, printLiteral } from "./syntax.js";
import { printWiring } from "./wiring/wiring.js";

/** Whether the call itself shows its profiles. Any that the build knows by a type or a variable are verified at start. */
function profilesAreEvident(options: Argument | undefined): boolean {
  if (!options || isUndefined(options.constant)) return true;
  if (!options.isWrittenOut) return false;
  const profiles = options.properties?.get("profiles");
  if (!profiles || isUndefined(profiles.constant)) return true;
  return profiles.isWrittenOut && profiles.elements?.every(({ constant }) => constant.kind === "primitive") === true;
}

/** `failure` is the text of the errors that keep the context from starting. */
export function rewriteStart(
  editors: Editors,
  { request, variants }: PlannedContext,
  lateValues: LateValues,
  failure: string | undefined,
): void {
  const { call, starter } = request;
  const editor = editors.of(call.location.file);
  const helper = (name: string): string => printPlain(wiringHelper(name), editor);
  editor.dependsOnProgram = true;

  const declared = (print: (name: string) => string, isInline: boolean): string => {
    if (isInline) return print("");
    const name = editor.uniqueName("wire");
    editor.append(`\n${print(name)}`);
    return name;
  };
  let wiring: string;
  if (failure !== undefined) {
    wiring = declared(
      (name) => printBlock(`function ${name}()`, [`${helper("failedBuild")}(${printLiteral(failure)});`]),
      false,
    );
  } else {
    const wirings = variants.map((plan) => {
      // A class in a block can only be named from within it.
      const isInline = plan.references.some(({ placement }) => placement.kind === "block");
      return declared((name) => printWiring(name, plan, lateValues, editor), isInline);
    });
    const choices = variants.map(
      ({ profiles }, index) => `[[${profiles.map(printLiteral).join(", ")}], ${wirings[index]}]`,
    );
    const isSettled = variants.length === 1 && profilesAreEvident(request.options);
    wiring = isSettled ? wirings[0]! : `${helper("byProfiles")}(${choices.join(", ")})`;
  }
  const end = call.arguments[0]?.location.end ?? call.argumentsStart;
  editor.replace({ start: call.location.start, end }, `${printPlain(starter, editor)}(${wiring}`);
}

/** Gives `get<T>()` the key of its type. */
export function rewriteLookup(editors: Editors, call: ApiCall, key: string): void {
  const editor = editors.of(call.location.file);
  editor.dependsOnProgram = true;
  editor.replace(
    call.arguments[0]?.location ?? { start: call.argumentsStart, end: call.argumentsStart },
    printLiteral(key),
  );
}

/** `app.get(Shop)` becomes `app.slot(0)()`. The call of the getter is then this place's own, and so can be inlined. */
export function rewriteAsSlot(editors: Editors, call: ApiCall, slot: number, type: Type): void {
  const { name, callee, location, isOptional } = call;
  const editor = editors.of(location.file);
  editor.dependsOnProgram = true;
  const label = type.kind === "named" ? ` /* ${type.declaration.name} */` : "";
  editor.replace(name, "slot");
  editor.replace({ start: callee.end, end: location.end }, `${isOptional ? "?." : ""}(${slot}${label})()`);
}
