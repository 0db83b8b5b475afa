// Puts each aspect's advice around the methods that its pointcuts match.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import type { Annotation } from "../../../model/declarations.js";
import { beanValue } from "../../../model/expressions.js";
import { groupBy } from "../../../model/groups.js";
import { addLayer, type AdviceLayer } from "../../../model/weave.js";
import type { Draft } from "../../../resolve/draft.js";
import { checkProducts, type ProductRule } from "../../../resolve/weave/products.js";
import {
  annotatedFieldsOf,
  isOutOfSight,
  methodLabel,
  methodTargetsOf,
  whyNotWeavable,
  returnsPromise,
  targetsOf,
  type Target,
} from "../../../resolve/weave/targets.js";
import { adviceGivenBy, type AdviceDefinition } from "../model.js";
import { bindingsOf } from "../pointcuts/bindings.js";
import type { PointcutCompiler } from "../pointcuts/compile.js";
import type { Pointcut } from "../pointcuts/pointcut.js";
import { annotationValue } from "./annotation-values.js";
import { ADVICE_NAMES, outermostFirst } from "./definitions.js";
import { checkUnmarked, isAsyncAdvice, misfitOf, type Misfit } from "./fit.js";
import { parametersOf, type AdviceParameters } from "./parameters.js";

/** One advice of one aspect, and what became of it. */
export interface Advisor {
  readonly definition: AdviceDefinition;
  readonly pointcut: Pointcut;
  readonly parameters: AdviceParameters;
  readonly layer: AdviceLayer;
  readonly misfits: (Misfit & { readonly target: Target })[];
  used: boolean;
  /** Some join point of its has an annotation. */
  marked: boolean;
  /** Why a method that it matches was passed over. */
  obstacle: string | undefined;
}

const LISTED_MISFITS = 3;

export function advisorsOf(
  draft: Draft,
  compiler: PointcutCompiler,
  aspect: BeanDefinition,
  value = beanValue(aspect),
): Advisor[] {
  return outermostFirst(adviceGivenBy(aspect)).flatMap((definition) => {
    const { kind, method, location } = definition;
    const bindings = bindingsOf(definition);
    const bound = new Map([...bindings.keys()].map(({ name, type }) => [name, type]));
    const pointcut = compiler.compile(bound.size > 0 ? { ...definition.pointcut, bound } : definition.pointcut);
    const parameters = parametersOf(definition, bindings, draft.report);
    if (!pointcut || !parameters) return [];
    const layer: AdviceLayer = {
      kind,
      role: { name: kind, rank: 0 },
      location,
      label: `@${ADVICE_NAMES[kind]} ${methodLabel(method)}`,
      order: definition.order ?? aspect.order,
      aspect: value,
      advice: method,
      passes: parameters.passes,
      awaited: isAsyncAdvice(definition),
      annotation: undefined,
      errorClasses: parameters.errorClasses.map(({ declaration }) => ({
        kind: "reference",
        reference: declaration.reference,
      })),
    };
    return [{ definition, pointcut, parameters, layer, misfits: [], used: false, marked: false, obstacle: undefined }];
  });
}

/** A broad pointcut passes over what cannot be woven, but an annotation there was put to be acted on. */
function passOver({ report }: Draft, advisor: Advisor, target: Target, obstacle: string): void {
  const marker = advisor.pointcut.markerOn(target);
  const { label, location } = advisor.layer;
  advisor.obstacle ??= `${methodLabel(target.member)} cannot be woven: ${obstacle}`;
  if (marker?.on !== "method") return;
  advisor.used = advisor.marked = true;
  const message = `${methodLabel(target.member)} has @${marker.annotation.definition.name}, but cannot be woven: ${obstacle}.`;
  report("not-weavable", marker.annotation.location, message, {
    notes: [{ label: "advised by", text: label, location }],
  });
}

function skip({ report }: Draft, { layer }: Advisor, { member }: Target, misfit: Misfit): void {
  // The override has the same misfit.
  if (member.superCall?.call.overrides) return;
  report(
    "skipped-advice",
    member.location,
    `${methodLabel(member)} runs without ${layer.label}, which does not fit it.`,
    {
      notes: [{ label: "because", text: misfit.message, location: misfit.location }],
    },
  );
}

function advise(draft: Draft, advisors: readonly Advisor[], target: Target): void {
  const { bean, member: method } = target;
  const obstacle = whyNotWeavable(target);
  // Layers with the same value share a join point.
  let values: Map<Annotation, Expression | undefined> | undefined;
  for (const advisor of advisors) {
    if (!advisor.pointcut.matches(target)) continue;
    if (obstacle) {
      passOver(draft, advisor, target, obstacle);
      continue;
    }
    advisor.used = true;
    const marker = advisor.parameters.joinPoint && advisor.pointcut.markerOn(target);
    if (marker) advisor.marked = true;
    const misfit = misfitOf(draft.project, advisor.definition, advisor.parameters, method, marker);
    if (misfit && misfit.name !== "unfit-result" && isOutOfSight(target) && !advisor.pointcut.markerOn(target)) {
      skip(draft, advisor, target, misfit);
      continue;
    }
    if (misfit) advisor.misfits.push({ ...misfit, target });
    if (misfit?.name === "async-in-sync") continue;
    let { layer } = advisor;
    if (marker) {
      const { annotation } = marker;
      values ??= new Map();
      if (!values.has(annotation)) values.set(annotation, annotationValue(annotation, methodLabel(method)));
      layer = { ...layer, annotation: values.get(annotation) };
    }
    addLayer(bean, { method, returnsPromise: returnsPromise(method) }, layer);
  }
}

/** A product that cannot be followed to its class is advised by its declared type, which may lack the class's markers. */
function hiddenMarkers(advisors: readonly Advisor[]): ProductRule {
  return {
    diagnostic: "hidden-annotation",
    lostIn(bean, made) {
      const shown = new Map(
        methodTargetsOf({ ...bean, product: undefined }).map((target) => [target.member.name, target]),
      );
      const actual = methodTargetsOf({ ...bean, type: made, product: undefined }).filter(
        (target) => !whyNotWeavable(target),
      );
      return advisors.flatMap((advisor) => {
        const { pointcut } = advisor;
        const lost = actual.find((target) => {
          const declared = shown.get(target.member.name);
          return pointcut.matches(target) && pointcut.markerOn(target) && !(declared && pointcut.matches(declared));
        });
        if (!lost) return [];
        advisor.used = advisor.marked = true;
        const { annotation, on } = pointcut.markerOn(lost)!;
        return `the @${annotation.definition.name} ${on === "method" ? "of" : "that covers"} ${lost.member.name}`;
      });
    },
  };
}

/** One diagnostic for each kind of problem, however many methods have it. */
function reportMisfits({ report }: Draft, { misfits }: Advisor): void {
  for (const [name, same] of groupBy(misfits, (misfit) => misfit.name)) {
    const { location, message, remedy } = same[0]!;
    const methods = [...new Map(same.map(({ target: { member } }) => [member.location, member])).values()];
    const listed = methods
      .slice(0, LISTED_MISFITS)
      .map((method) => ({ label: "advises", text: methodLabel(method), location: method.location }));
    const more =
      methods.length > LISTED_MISFITS ? [{ label: "and", text: `${methods.length - LISTED_MISFITS} more` }] : [];
    report(name, location, message, { notes: [...listed, ...more], remedy });
  }
}

export function addAdviceLayers(draft: Draft, advisors: readonly Advisor[], beans: readonly BeanDefinition[]): void {
  for (const bean of beans) {
    const targets = targetsOf(bean);
    // One method of each class, as each type of the bean has it.
    const sample = [...groupBy(targets, (target) => target.bean.type).values()].flatMap((same) => [
      ...new Map(same.map((target) => [target.member.owner, target])).values(),
    ]);
    sample.push(...targets.flatMap(({ declared }) => declared ?? []));
    const admitted = advisors.filter(({ pointcut }) => pointcut.admits(sample));
    for (const target of targets) advise(draft, admitted, target);
    for (const field of annotatedFieldsOf(bean)) {
      const marking = advisors.filter(
        ({ pointcut }) => pointcut.matches(field) && pointcut.markerOn(field)?.on === "method",
      );
      for (const advisor of marking) passOver(draft, advisor, field, "it is no method");
    }
  }
  checkProducts(draft.project, beans, hiddenMarkers(advisors), draft.report);
  for (const advisor of advisors) {
    reportMisfits(draft, advisor);
    if (advisor.used && !advisor.marked) checkUnmarked(advisor.definition, advisor.parameters, draft.report);
  }
}
