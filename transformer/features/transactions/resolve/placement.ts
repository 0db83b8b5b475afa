// Transactions that are asked for where none would ever begin.
import type { Method } from "../../../model/declarations.js";
import { ON_CLASS, ON_INSTANCE_METHOD, has, type Objection, type PlacementRule } from "../../../resolve/places.js";
import { methodLabel } from "../../../resolve/weave/targets.js";

export function noTransactionFor(method: Method, reason: string): Objection {
  const message = `${methodLabel(method)} cannot have a transaction: ${reason}.`;
  return { name: "not-weavable", message, location: method.location };
}

export const TRANSACTION_PLACEMENT: readonly PlacementRule[] = [
  {
    annotations: ["Transactional"],
    allows: ({ kind }) => kind === "class" || kind === "method",
    otherwise: () => ({
      name: "not-weavable",
      message:
        "Only a method, or a field whose function is written in its initialiser or the constructor, can have a transaction.",
      remedy: "Move it to an `async` method. A field such as `f = wrap(() => this.save())` can call that method.",
    }),
    needs: "weaving",
    once: { name: "bad-transaction", remedy: "Keep one of the two." },
  },
  {
    annotations: ["Transactional"],
    allows: (place) => place.kind === "class" || !has(place, "Bean"),
    otherwise: ({ subject }) => ({
      name: "misplaced-annotation",
      message: "@Transactional means nothing on a @Bean method.",
      remedy: `To give its product transactions, use \`@TransactionRules\` with the pointcut \`bean(${subject.name})\`.`,
    }),
  },
  {
    annotations: ["Transactional"],
    allows: (place) => place.kind !== "method" || !place.subject.static,
    otherwise: ({ subject }) => noTransactionFor(subject as Method, "it is static"),
  },
  {
    annotations: ["Transactional"],
    allows: (place) => place.kind !== "method" || place.subject.visibility !== "#private",
    otherwise: ({ subject }) => noTransactionFor(subject as Method, "it is #private"),
  },
  { annotations: ["TransactionRules", "EnableTransactionManagement"], ...ON_CLASS },
  { annotations: ["TransactionalEventListener"], ...ON_INSTANCE_METHOD, ordered: true },
];
