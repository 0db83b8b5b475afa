// What one call of `withContext` takes from its context.
import type { Report } from "../../../diagnostics/diagnostic.js";
import type { Expression, InjectionPoint } from "../../../model/beans.js";
import type { ApiCall, Argument } from "../../../model/calls.js";
import { booleanOf, isUndefined, textOf } from "../../../model/constants.js";
import type { Parameter, Type } from "../../../model/declarations.js";
import { arrayOf, literal, wiringHelper } from "../../../model/expressions.js";
import { displayType, substitute } from "../../../model/types.js";
import { parameterPoint } from "../../../resolve/beans/points.js";
import { listedProperties } from "../../../resolve/requests.js";
import { managerPoint } from "../../transactions/index.js";

/** The options stand between the configuration and the test. */
export function testOptionsOf(call: ApiCall): Argument | undefined {
  return call.arguments.length > 2 ? call.arguments[1] : undefined;
}

function parametersOf(type: Type): readonly Parameter[] | undefined {
  const aliased = type.kind === "named" && type.declaration.aliased && substitute(type.declaration.aliased, type);
  const callable = aliased || type;
  return callable.kind === "function" ? callable.parameters : undefined;
}

function testParameters(call: ApiCall, report: Report): readonly Parameter[] {
  const test = call.arguments.length > 1 ? call.arguments.at(-1) : undefined;
  const parameters = test && parametersOf(test.type);
  if (!parameters) {
    const text = test ? `The test is typed ${displayType(test.type)}, which lists no parameters.` : "There is no test.";
    report("invalid-call", (test ?? call).location, text, {
      remedy: "Pass a function whose parameters have written types: `(shop: Shop) => { ... }`.",
    });
  }
  return parameters ?? [];
}

/** `options` are the test's own, and then those of the context that it shares. */
function rollbackManager(options: readonly (Argument | undefined)[], report: Report): InjectionPoint | undefined {
  const lists = options.map((each) => listedProperties(each, "the options", report));
  const setting = (name: string): Argument | undefined =>
    lists.map((list) => list?.get(name)).find((given) => given && !isUndefined(given.constant));
  const [rollback, manager] = [setting("rollback"), setting("manager")];
  if (!rollback || booleanOf(rollback.constant) === false) return undefined;
  const name = textOf(manager?.constant);
  if (manager && name === undefined) {
    report("not-constant", manager.location, "The name of the transaction manager is only known at run time.");
  }
  return managerPoint("withContext(rollback)", rollback.location, name);
}

/** Adds the test's points to those of its context, and gives the run time's description of them. */
export function addNeeds(
  points: InjectionPoint[],
  call: ApiCall,
  sharedOptions: Argument | undefined,
  report: Report,
): Expression {
  const keyOf = (point: InjectionPoint): Expression => literal(points.push(point) - 1);
  const parameters = call.hasSpread ? [] : testParameters(call, report);
  const manager = rollbackManager([testOptionsOf(call), sharedOptions], report);
  const entries: [string, Expression][] = [
    ["parameters", arrayOf(parameters.map((parameter) => keyOf(parameterPoint("test", parameter))))],
  ];
  if (parameters.at(-1)?.rest) entries.push(["rest", literal(true)]);
  if (manager) entries.push(["rollback", arrayOf([keyOf(manager), wiringHelper("runAndRollBack", "tx")])]);
  return { kind: "object", entries };
}
