// Beans that live as long as a transaction.
import { wiringHelper } from "../../../model/expressions.js";
import { ourInterface } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { containerCalls, methodOf, openingOf } from "../../../resolve/lookups/calls.js";

const SCOPE = "transaction";

export function scopeToTransactions(draft: Draft): void {
  const beans = draft.beans.filter((bean) => bean.scope === SCOPE && bean.creation.kind !== "inherited");
  if (beans.length === 0) return;
  // The core reports what is wrong with these calls.
  const opened = containerCalls(draft.project)
    .filter((call) => methodOf(call) === "openScope")
    .map((call) => openingOf(call, () => {}).scope);
  if (opened.includes(SCOPE)) return;
  for (const bean of beans) bean.scopeOpener = wiringHelper("inTransactionScope", "tx");

  const managers = draft.candidates(ourInterface("TransactionManager", beans[0]!.location));
  const isComplete = draft.parents.length === 0 && draft.request.points.length === 0;
  if (managers.length > 0 || !isComplete || opened.includes(undefined) || draft.project.settings.declaration) return;
  for (const { location, role, creation } of beans) {
    if (role !== "declared" || creation.kind === "product") continue;
    draft.report("unopened-scope", location, `Nothing opens the scope "${SCOPE}".`, {
      remedy: "Add a `TransactionManager` bean: each of its transactions is such a scope.",
    });
  }
}
