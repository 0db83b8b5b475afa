// The beans that are started and stopped in phases.
import type { BeanDefinition, Expression, Listener } from "../../../model/beans.js";
import { fieldsOf, instanceMethod, methodsOf, supertypeOf } from "../../../model/classes.js";
import { inheritedAnnotation, numberOf } from "../../../model/constants.js";
import type { Type } from "../../../model/declarations.js";
import { arrayOf, beanValue } from "../../../model/expressions.js";
import { casesOf } from "../../../model/products.js";
import { ours } from "../../../model/types.js";
import { isInjected } from "../../../resolve/beans/members.js";
import type { Draft } from "../../../resolve/draft.js";
import { componentsOf, numbered } from "../../../resolve/graph/components.js";
import { edgesOf, isHard } from "../../../resolve/graph/edges.js";
import { perContext } from "../../../resolve/per-context.js";
import { titleOf } from "../../../resolve/rules/notes.js";
import { methodLabel, returnsPromise } from "../../../resolve/weave/targets.js";

/** Each method of the contract, with the two other ways to have it called. */
const STEPS = [
  ["start", "initMethod", "PostConstruct"],
  ["stop", "destroyMethod", "PreDestroy"],
] as const;

const added = perContext((): BeanDefinition[] => []);

/** Has an infrastructure bean, whose value is a `SmartLifecycle`, started and stopped. Call it by `complete`. */
export function addToPhases(draft: Draft, bean: BeanDefinition): void {
  bean.lazy = false;
  if (!added.of(draft).includes(bean)) added.of(draft).push(bean);
}

function isPhased(type: Type): boolean {
  return supertypeOf(type, ours("SmartLifecycle")) !== undefined;
}

/** `null` where only the run can tell. */
function phaseOf(type: Type): number | null {
  const field = fieldsOf(type).find(({ member }) => member.name === "phase" && !member.static)?.member;
  if (!field) return 0;
  if (field.type.kind === "literal") return Number(field.type.value);
  const value = isInjected(field) ? undefined : numberOf(field.initialValue);
  return value !== undefined && Number.isFinite(value) ? value : null;
}

function checkRepeats({ report }: Draft, bean: BeanDefinition, type: Type): void {
  for (const [name, option, marker] of STEPS) {
    const method = methodsOf(type).find(({ member }) => member.name === name && !member.static);
    const annotation = method && inheritedAnnotation(method, marker);
    if (!annotation && bean[option] !== name) continue;
    const message = `${titleOf(bean)} is a SmartLifecycle, so its ${name} runs twice: in its phase, and as its ${annotation ? `@${marker}` : option}.`;
    report("repeated-lifecycle", annotation?.location ?? bean.location, message);
  }
}

function startersOf(draft: Draft, bean: BeanDefinition): Listener[] {
  const cases = casesOf(bean).filter(({ type }) => isPhased(type));
  const isStartedElsewhere = bean.handedOn?.some((original) => casesOf(original).some(({ type }) => isPhased(type)));
  if (cases.length === 0 || isStartedElsewhere) return [];
  if (bean.scope !== "singleton") {
    const message = `${titleOf(bean)} is a ${bean.scope} bean, and only a singleton is started and stopped.`;
    draft.report("unstarted-lifecycle", bean.location, message);
    return [];
  }
  const [phase, other] = new Set(cases.map(({ type }) => phaseOf(type)));
  bean.phase = other === undefined ? phase : null;
  return cases.map(({ type, only }) => {
    checkRepeats(draft, bean, type);
    const own = instanceMethod(type, "start");
    if (own && draft.request.sync && returnsPromise(own) && !own.owner.key.startsWith(ours(""))) {
      const message = `${methodLabel(own)} is asynchronous, and createContextSync cannot wait for it.`;
      draft.report("async-in-sync", own.location, message, { remedy: "Use `await createContext(...)`." });
    }
    // A class may hold `start` in a plain field.
    const method = own ?? instanceMethod(supertypeOf(type, ours("SmartLifecycle"))!, "start")!;
    return { bean, method, event: undefined, order: undefined, only };
  });
}

/** What `runPhases` takes: the user's beans, each after those that it holds, and then those of features. */
export function phasedBeans(draft: Draft): { readonly beans: Expression; readonly names: readonly string[] } {
  const starters = draft.beans.flatMap((bean) => (bean.role === "declared" ? startersOf(draft, bean) : []));
  const held = (bean: BeanDefinition): BeanDefinition[] =>
    edgesOf(bean, []).flatMap((edge) => (isHard(edge) ? edge.target : []));
  const roots = starters.map(({ bean }) => bean);
  const place = numbered(componentsOf(roots, held));
  starters.sort((a, b) => place.get(a.bean)! - place.get(b.bean)!);
  const own: Expression = { kind: "listeners", of: starters };
  const others = added.of(draft).map((bean): Expression => ({
    kind: "object",
    entries: [["bean", { kind: "deferred", body: arrayOf([beanValue(bean)]) }]],
  }));
  return {
    beans: others.length > 0 ? arrayOf([{ kind: "spread", value: own }, ...others]) : own,
    names: [...starters.map(({ bean }) => bean), ...added.of(draft)].map(({ name }) => name),
  };
}
