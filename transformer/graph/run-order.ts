// Turns the layers around a method into what happens in one call.
import type { GraphLayer, GraphMethod, Place } from "./data.js";

export interface Step {
  /** How many around advices and transactions are open. */
  readonly depth: number;
  readonly kind: GraphLayer["kind"] | "method";
  readonly label: string;
  readonly remark: string;
  readonly place: Place;
}

const REMARKS: Record<GraphLayer["kind"], readonly [entering: string | undefined, leaving: string | undefined]> = {
  around: ["until it proceeds", "the rest"],
  before: ["", undefined],
  after: [undefined, "either way"],
  "after-returning": [undefined, "if it returned"],
  "after-throwing": [undefined, "if it threw"],
  transaction: ["begins, by its propagation", "commits or rolls back"],
  validation: ["checks the arguments", "checks the result"],
};

export function runOrder(method: GraphMethod): Step[] {
  const inwards: Step[] = [];
  const outwards: Step[] = [];
  let depth = 0;
  for (const { kind, label, place, checks } of method.layers) {
    const [entering, leaving] = REMARKS[kind];
    const step = { depth, kind, label, place };
    if (entering !== undefined && checks?.includes("arguments") !== false) inwards.push({ ...step, remark: entering });
    if (leaving !== undefined && checks?.includes("result") !== false) outwards.unshift({ ...step, remark: leaving });
    if (kind === "around" || kind === "transaction") depth++;
  }
  const label = `${method.owner}.${method.name}()`;
  return [...inwards, { depth, kind: "method", label, remark: "the method", place: method.place }, ...outwards];
}
