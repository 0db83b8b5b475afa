import type { Report } from "../../diagnostics/diagnostic.js";
import type { Project } from "../../model/project.js";
import { checkProducts } from "../../resolve/weave/products.js";
import type { Plugin } from "../plugin.js";
import { configureTransactions } from "./resolve/annotations.js";
import { addTransactionLayers } from "./resolve/layers.js";
import { addTransactionalListeners } from "./resolve/listeners.js";
import { finishTransactionsBeforeClose } from "./resolve/manager.js";
import { TRANSACTION_PLACEMENT } from "./resolve/placement.js";
import { HIDDEN_TRANSACTIONS } from "./resolve/products.js";
import { scopeToTransactions } from "./resolve/scope.js";

export function transactions(project: Project, report: Report): Plugin {
  return {
    placement: TRANSACTION_PLACEMENT,
    join: (draft) => ({
      configure: (_bean, declaration) => configureTransactions(draft, declaration),
      weave() {
        addTransactionLayers(draft);
        addTransactionalListeners(draft);
        finishTransactionsBeforeClose(draft);
      },
      complete: () => scopeToTransactions(draft),
    }),
    check(contexts) {
      const beans = contexts.flatMap(({ variants }) => variants.flatMap((plan) => plan.beans));
      checkProducts(project, beans, HIDDEN_TRANSACTIONS, report);
    },
  };
}
