import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const lifecycle = {
  "unstarted-lifecycle": {
    number: 91060,
    severity: "error",
    meaning: "A `SmartLifecycle` is no singleton, or a listener for the context's start or close lives in a scope.",
    remedy: "Make it a singleton, which can reach the other bean through a `Provider`.",
  },
  "unfiltered-event": {
    number: 91061,
    severity: "warning",
    meaning: "A listener's event has type arguments, which do not exist when events are told apart.",
    remedy:
      "Declare a subclass for each kind of event, or write `unknown` for the arguments and test the event yourself.",
  },
} satisfies Record<string, CatalogueEntry>;
