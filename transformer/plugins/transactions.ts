import type { Report } from "../diagnostics/diagnostic.js";
import type { Project } from "../model/project.js";
import { placesOf } from "../resolve/rules/placement.js";
import { configureTransactions } from "../resolve/transactions/annotations.js";
import { addTransactionLayers } from "../resolve/transactions/layers.js";
import { addTransactionalListeners } from "../resolve/transactions/listeners.js";
import { finishTransactionsBeforeClose } from "../resolve/transactions/manager.js";
import { checkPlacement, checkProducts } from "../resolve/transactions/placement.js";
import type { Plugin } from "./plugin.js";

export function transactions(project: Project, report: Report): Plugin {
  return {
    join: (draft) => ({
      configure: (_bean, declaration) => configureTransactions(draft, declaration),
      weave() {
        addTransactionLayers(draft);
        addTransactionalListeners(draft);
        finishTransactionsBeforeClose(draft);
      },
    }),
    check(contexts) {
      const classes = project.modules.flatMap((module) => module.classes);
      for (const place of classes.flatMap(placesOf)) checkPlacement(place, report);
      checkProducts(
        classes,
        contexts.flatMap(({ variants }) => variants.flatMap(({ beans }) => beans)),
        report,
      );
    },
  };
}
