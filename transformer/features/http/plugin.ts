// Counts each call of `requestScope` as an opening of the scopes that its middleware opens.
import type { ApiCall } from "../../model/calls.js";
import type { Type } from "../../model/declarations.js";
import { argumentsOf, ours } from "../../model/types.js";
import type { ScopeOpening } from "../../resolve/feature.js";
import type { PluginFactory } from "../plugin.js";
import { settleApplicationScope } from "./application-scope.js";

/** The options come last, after the context and any handler. Those whose properties cannot be listed may have one. */
function mayHaveSession({ arguments: given, hasSpread }: ApiCall): boolean {
  const last = given.slice(1).at(-1);
  return (
    hasSpread || (last !== undefined && last.type.kind !== "function" && (last.properties?.has("session") ?? true))
  );
}

function openingsOf(call: ApiCall): ScopeOpening[] {
  const { result, location } = call;
  // Each framework's `requestScope` names its beans in its return type.
  const parts = result.kind === "intersection" ? result.members : [];
  const [request, session] = parts.flatMap((part) => argumentsOf(part, ours("SuppliesBeans")) ?? []);
  const opening = (scope: string, beans: Type | undefined): ScopeOpening => {
    const fields = beans?.kind === "object" ? beans.fields : [];
    return { call, scope, beans: new Map(fields.map(({ name, type }) => [name, { type, location }])) };
  };
  return [opening("request", request), ...(mayHaveSession(call) ? [opening("session", session)] : [])];
}

export const http: PluginFactory = (project) => ({
  openings: () => project.callsOf(ours("requestScope")).flatMap(openingsOf),
  join: (draft) => ({ prepare: () => settleApplicationScope(draft) }),
});
