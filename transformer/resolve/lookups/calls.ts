// Which calls of `get`, `openScope` and the like may be on which context, and what each asks for.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { ApiCall } from "../../model/calls.js";
import { isUndefined, textOf } from "../../model/constants.js";
import type { Type, TypeDeclaration } from "../../model/declarations.js";
import type { ContextDemand, ContextRequest } from "../../model/plan.js";
import type { Project } from "../../model/project.js";
import { argumentsOf, ours, promised, rawType, withoutNullish } from "../../model/types.js";
import type { ScopeOpening } from "../feature.js";
import { listedProperties } from "../requests.js";

const FACTORY_METHODS = ["get", "getAsync", "getAll", "openScope"].map((name) => ours(`BeanFactory.${name}`));
const CONTEXT_METHODS = ["has", "beanNames", "register"].map((name) => ours(`ApplicationContext.${name}`));

export interface Lookup {
  readonly call: ApiCall;
  readonly method: "get" | "getAsync" | "getAll";
  /** `computed` is a class or name that only the run knows. */
  readonly by: "class" | "type" | "name" | "computed";
  readonly type: Type | undefined;
  readonly name: string | undefined;
}

export function methodOf(call: ApiCall): string {
  return call.key.slice(call.key.lastIndexOf(".") + 1);
}

export function containerCalls(project: Project): ApiCall[] {
  return [...FACTORY_METHODS, ...CONTEXT_METHODS].flatMap((key) => project.callsOf(key));
}

/** The root class that a type such as `ApplicationContext<Shell>` names. */
export function rootNamedBy(type: Type): TypeDeclaration | undefined {
  const root = argumentsOf(withoutNullish(type), ours("ApplicationContext"))?.[0];
  return root?.kind === "named" && root.declaration.kind === "class" ? root.declaration : undefined;
}

function askedType(call: ApiCall, method: Lookup["method"]): Type {
  if (call.typeArguments[0]) return call.typeArguments[0];
  const { result } = call;
  return (
    (method === "getAsync" ? promised(result) : method === "getAll" && result.kind === "array" && result.element) ||
    result
  );
}

export function lookupOf(call: ApiCall): Lookup | undefined {
  const method = methodOf(call);
  if (method !== "get" && method !== "getAsync" && method !== "getAll") return undefined;
  const [first, second] = call.arguments.map((argument) => argument.constant);
  const computed: Lookup = { call, method, by: "computed", type: undefined, name: undefined };
  if (call.hasSpread) return computed;
  if (isUndefined(first)) return { ...computed, by: "type", type: askedType(call, method) };
  if (textOf(first) !== undefined) return { ...computed, by: "name", type: call.typeArguments[0], name: textOf(first) };
  if (first?.kind !== "class" || (!isUndefined(second) && textOf(second) === undefined)) return computed;
  return { ...computed, by: "class", type: rawType(first.declaration), name: textOf(second) };
}

export function openingOf(call: ApiCall, report: Report): ScopeOpening {
  const [name, beans] = call.arguments;
  const scope = textOf(name?.constant) ?? (name?.type.kind === "literal" ? String(name.type.value) : undefined);
  if (scope === "singleton" || scope === "prototype") {
    report("invalid-call", name!.location, `"${scope}" is no scope that can be opened.`, {
      remedy: 'Choose another name, such as "request".',
    });
  }
  return { call, scope, beans: listedProperties(beans, "a scope's beans", report) ?? new Map() };
}

/** How a call relates to a context: surely on it, or possibly, if the context reaches code that cannot be followed. */
export type Reach = "sure" | "possible" | undefined;

/** The program's calls on contexts, and how each relates to this one. */
export interface Surroundings {
  readonly calls: readonly ApiCall[];
  readonly openings: readonly ScopeOpening[];
  reach(call: ApiCall): Reach;
}

export function reachFactory(
  requests: readonly ContextRequest[],
  rootOf: (request: ContextDemand) => TypeDeclaration | undefined,
): (request: ContextDemand, call: ApiCall) => Reach {
  const followed = new Map(requests.flatMap((request) => request.uses.calls.map((call) => [call, request] as const)));
  return (request, call) => {
    const owner = followed.get(call);
    if (owner) return owner === request ? "sure" : undefined;
    // A function such as `requestScope` takes the context first.
    const subject = call.receiver ?? call.arguments[0];
    const root = subject && rootNamedBy(subject.type);
    if (!root) return "possible";
    if (root !== rootOf(request)) return undefined;
    const rivals = requests.filter((other) => other.uses.escapes && rootOf(other) === root);
    return rivals.length === 1 && rivals[0] === request ? "sure" : "possible";
  };
}
