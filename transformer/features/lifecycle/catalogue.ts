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
  "repeated-lifecycle": {
    number: 91067,
    severity: "warning",
    meaning: "The `start` or `stop` of a `SmartLifecycle` is also its bean's init or destroy method, so it runs twice.",
    remedy: "Leave the call to the phase: remove the annotation, or the `initMethod` or `destroyMethod`.",
  },
} satisfies Record<string, CatalogueEntry>;
