// The bean that runs transactions.
import type { InjectionPoint } from "../../../model/beans.js";
import { supertypeOf } from "../../../model/classes.js";
import { wiringHelper } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { argumentsOf, ourInterface, ours, withoutNullish } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";

const NAME = "TransactionManager";
const remedies = {
  missing:
    "Add a `@Bean` method that returns `new DataSourceTransactionManager(dataSource)`, or a class that implements it.",
  ambiguous: 'Mark one `@Primary`, or name the one to use, as in `@Transactional({ manager: "name" })`.',
};

/** Asks for the manager with this name or qualifier, or else for the one that the usual rules pick. */
export function managerPoint(label: string, location: Location, qualifier?: string): InjectionPoint {
  const type = ourInterface(NAME, location);
  return { name: "transactionManager", label, type, optional: false, qualifier, annotations: [], remedies, location };
}

/** Has the context wait, as it closes, for the transactions of each manager that may be one of ours. */
export function finishTransactionsBeforeClose(draft: Draft): void {
  for (const bean of draft.candidates(ourInterface(NAME, draft.request.location))) {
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
