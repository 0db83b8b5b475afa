// Puts retries and limits around methods. As in Spring, they lie outside all advice, whatever its `@Order`.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { inheritedAnnotation } from "../../../model/constants.js";
import type { Annotation } from "../../../model/declarations.js";
import { beanValue, literal, wiringHelper } from "../../../model/expressions.js";
import type { LayerRole } from "../../../model/layers.js";
import { memoize } from "../../../model/once.js";
import { displayType, UNKNOWN } from "../../../model/types.js";
import { addLayer, layersOf, type EnclosingLayer, type Layer } from "../../../model/weave.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import type { Draft } from "../../../resolve/draft.js";
import {
  admitsLayer,
  annotationOfClass,
  mayReturnPromise,
  methodsReachedFrom,
} from "../../../resolve/weave/annotated.js";
import { methodLabel, returnsPromise, targetsOf, type Target } from "../../../resolve/weave/targets.js";
import { limitOf, retryOptionsOf } from "./options.js";

const LIMIT: LayerRole = { name: "limit", rank: -800, remarks: ["waits for a free place", "frees it"] };
const RETRY: LayerRole = { name: "retry", rank: -700, remarks: ["begins a try", "if it threw, waits and tries again"] };

type Entries = (readonly [string, Expression])[];
type Runner = (name: "Retries" | "Limits") => Expression;

interface Covered {
  readonly target: Target;
  readonly annotation: Annotation;
  readonly byClass: boolean;
}

function coverageOf(draft: Draft, target: Target, name: string): Covered | undefined {
  const { member } = target;
  const own = inheritedAnnotation(target, name);
  const annotation = own ?? annotationOfClass(target, name);
  if (!annotation) return undefined;
  const waits = returnsPromise(member);
  if (!own && !waits) {
    if (mayReturnPromise(member) && !member.owner.external) {
      const doubt = `it is typed ${displayType(member.returns)}, so it may not return a promise`;
      draft.report("skipped-method", member.location, `@${name} leaves out ${methodLabel(member)}: ${doubt}.`);
    }
    return undefined;
  }
  if (!admitsLayer(draft, target, annotation)) return undefined;
  if (waits) return { target, annotation, byClass: !own };
  const message = `${methodLabel(member)} has @${name}, but is not sure to return a promise.`;
  draft.report("async-in-sync", member.location, message, {
    remedy: "Make it an `async` method: its caller may have to wait.",
  });
  return undefined;
}

/** What a retry has to know of the transaction that a layer begins. */
function transactionEntriesOf(layer: Layer): Entries {
  const definition = layer.kind === "enclose" && layer.role.name === "transaction" ? layer.arguments[0] : undefined;
  const options = new Map(definition?.kind === "object" ? definition.entries : []);
  const [name, propagation] = [options.get("name"), options.get("propagation")];
  const entries: Entries = name ? [["transaction", name]] : [];
  if (propagation?.kind === "literal" && ["REQUIRES_NEW", "NOT_SUPPORTED"].includes(String(propagation.value))) {
    entries.push(["suspends", literal(true)]);
  }
  return entries;
}

function enclose(
  bean: BeanDefinition,
  { target, annotation }: Covered,
  entries: Entries,
  layer: Pick<EnclosingLayer, "role" | "label" | "on" | "unbound">,
): void {
  addLayer(
    bean,
    { method: target.member, returnsPromise: true },
    {
      ...layer,
      kind: "enclose",
      location: annotation.location,
      order: -Infinity,
      name: "run",
      arguments: [{ kind: "object", entries }],
    },
  );
}

function addRetry(draft: Draft, bean: BeanDefinition, covered: Covered, runner: Runner): void {
  const { member } = covered.target;
  const entries: Entries = [
    ["name", literal(methodLabel(member))],
    ...retryOptionsOf(covered.annotation, draft.report),
    ...new Map(layersOf(bean, member).flatMap(transactionEntriesOf)),
  ];
  enclose(bean, covered, entries, { role: RETRY, label: "@Retryable", on: runner("Retries") });
}

function addLimits(draft: Draft, bean: BeanDefinition, all: readonly Covered[], runner: Runner): void {
  const nameOf = ({ target, byClass }: Covered): string =>
    byClass ? displayType(target.bean.type) : methodLabel(target.member);
  for (const covered of all) {
    const limit = limitOf(covered.annotation, draft.report);
    if (limit === undefined) continue;
    const name = nameOf(covered);
    const entries: Entries = [
      ["name", literal(name)],
      ["limit", literal(limit)],
    ];
    const reached = methodsReachedFrom(covered.target);
    const reenters = all.some((other) => reached.has(other.target.member.name) && nameOf(other) === name);
    if (reenters) entries.push(["reenters", literal(true)]);
    const label = `@ConcurrencyLimit(${limit})`;
    enclose(bean, covered, entries, { role: LIMIT, label, on: runner("Limits"), unbound: true });
  }
}

/** Call it after transactions are added. */
export function addResilienceLayers(draft: Draft): void {
  const runner: Runner = memoize((name) => {
    const value: Expression = {
      kind: "new",
      callee: wiringHelper(name, "resilience"),
      arguments: [{ kind: "context" }],
    };
    const bean = addInfrastructure(draft, name.toLowerCase(), UNKNOWN, value);
    // It has to be there when the context begins to close.
    bean.lazy = false;
    return beanValue(bean);
  });
  for (const bean of draft.beans.filter(({ role }) => role === "declared")) {
    const targets = targetsOf(bean);
    const coveredBy = (name: string): Covered[] => targets.flatMap((target) => coverageOf(draft, target, name) ?? []);
    for (const covered of coveredBy("Retryable")) addRetry(draft, bean, covered, runner);
    addLimits(draft, bean, coveredBy("ConcurrencyLimit"), runner);
  }
}
