// What the rules of a context are given.
import type { ContextPlan } from "../../model/plan.js";
import type { Supplied } from "../beans/supplied.js";
import type { Draft } from "../draft.js";
import type { Edges } from "../graph/edges.js";
import type { Surroundings } from "../lookups/calls.js";
import type { Lookups } from "../lookups/lookups.js";
import type { BeanIndex } from "../matching/bean-index.js";
import type { Matcher } from "../matching/matcher.js";

export interface RuleInput {
  readonly draft: Draft;
  readonly plan: ContextPlan;
  /** Of every bean, also of those that leave the output. */
  readonly edges: Edges;
  readonly index: BeanIndex;
  readonly matcher: Matcher;
  readonly lookups: Lookups;
  readonly supplied: readonly Supplied[];
  readonly surroundings: Surroundings;
}
