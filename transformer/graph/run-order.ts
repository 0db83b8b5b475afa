// Turns the layers around a method into what happens in one call.
import type { GraphMethod, Place } from "./data.js";

export interface Step {
  /** How many enclosing layers are open. */
  readonly depth: number;
  /** That of a layer, or "method". */
  readonly kind: string;
  readonly label: string;
  readonly remark: string;
  readonly place: Place;
}

/** The kinds that the graph's format gives without remarks. */
const REMARKS: Record<string, readonly [entering: string | undefined, leaving: string | undefined]> = {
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
  for (const { kind, label, place, checks, remarks } of method.layers) {
    const [entering, leaving] = remarks ?? REMARKS[kind]!;
    const step = { depth, kind, label, place };
    if (entering !== undefined && checks?.includes("arguments") !== false) inwards.push({ ...step, remark: entering });
    if (leaving !== undefined && checks?.includes("result") !== false) outwards.unshift({ ...step, remark: leaving });
    if (remarks || kind === "around" || kind === "transaction") depth++;
  }
  const label = `${method.owner}.${method.name}()`;
  return [...inwards, { depth, kind: "method", label, remark: "the method", place: method.place }, ...outwards];
}
