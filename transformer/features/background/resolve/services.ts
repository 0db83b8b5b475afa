// What background work takes from its context.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { callOf, wiringHelper } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { ourInterface, UNKNOWN } from "../../../model/types.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import type { Draft } from "../../../resolve/draft.js";
import { addToPhases } from "../../lifecycle/index.js";

/** The handler is looked up when an error comes, so it may itself use the beans that do the work. */
export function errorReporterOf(draft: Draft): Expression {
  const { location } = draft.request;
  const type = ourInterface("TaskErrorHandler", location);
  const point = { name: "taskErrorHandler", label: "background work", type, optional: true, annotations: [], location };
  const body = draft.resolve(point, undefined);
  const handler: Expression[] = body.kind === "absent" ? [] : [{ kind: "deferred", async: true, body }];
  return callOf(wiringHelper("errorReporter", "schedule"), ...handler);
}

export function dataSourceFor(label: string, location: Location): Expression {
  const type = ourInterface("DataSource", location);
  const remedies = {
    missing: "Add a `@Bean` method that returns the database that the processes share, such as `postgres(pool)`.",
    ambiguous: "Mark the one to use `@Primary`, or name it `dataSource`.",
  };
  const point = { name: "dataSource", label, type, optional: false, annotations: [], remedies, location };
  return { kind: "injection", point };
}

export function addPhase(draft: Draft, name: string, value: Expression): BeanDefinition {
  const bean = addInfrastructure(draft, name, UNKNOWN, value);
  addToPhases(draft, bean);
  return bean;
}

/** An object of those values that are given. */
export function optionsOf(values: Record<string, Expression | undefined>): Expression {
  const entries = Object.entries(values).flatMap(([key, value]) => (value ? [[key, value] as const] : []));
  return { kind: "object", entries };
}
