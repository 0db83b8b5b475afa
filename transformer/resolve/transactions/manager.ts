// The bean that runs transactions.
import type { InjectionPoint } from "../../model/beans.js";
import { supertypeOf } from "../../model/classes.js";
import type { NamedType, TypeDeclaration } from "../../model/declarations.js";
import { wiringHelper } from "../../model/expressions.js";
import type { Location } from "../../model/location.js";
import { argumentsOf, ours, rawType, withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";

const NAME = "TransactionManager";

/** The program may never mention the interface, and matching goes by its key alone. */
function managerType(location: Location): NamedType {
  const declaration: TypeDeclaration = {
    key: ours(NAME),
    name: NAME,
    qualifiedName: NAME,
    location,
    kind: "interface",
    external: true,
    abstract: false,
    annotations: [],
    typeParameters: [],
    base: undefined,
    mixins: [],
    supertypes: [],
    ownConstructor: undefined,
    methods: [],
    fields: [],
    enumMembers: new Map(),
    aliased: undefined,
    reference: { location, path: [NAME], placement: { kind: "unreachable", reason: "it is an interface" } },
  };
  return rawType(declaration);
}

/** Asks for the manager with this name or qualifier, or else for the one that the usual rules pick. */
export function managerPoint(label: string, location: Location, qualifier?: string): InjectionPoint {
  const type = managerType(location);
  return { name: "transactionManager", label, type, optional: false, qualifier, annotations: [], location };
}

/** Has the context wait, as it closes, for the transactions of each manager that may be one of ours. */
export function finishTransactionsBeforeClose(draft: Draft): void {
  for (const bean of draft.candidates(managerType(draft.request.call.location))) {
    const type = withoutNullish(bean.type);
    const mayBeOurs = argumentsOf(type, ours(NAME)) ?? supertypeOf(type, ours("DriverTransactionManager"));
    if (!mayBeOurs || bean.role !== "declared" || bean.scope !== "singleton") continue;
    bean.injections.push({
      kind: "apply",
      callee: wiringHelper("finishBeforeClose", "tx"),
      arguments: [{ kind: "context" }],
    });
  }
}
