// What the annotations that put one layer around the method that they stand on have in common.
import { lineageOf, methodsOf, supertypeOf } from "../../model/classes.js";
import { annotationNamed, inheritedAnnotation } from "../../model/constants.js";
import type { Annotation, Method } from "../../model/declarations.js";
import { isMethod, selfUsesFrom } from "../../model/self-calls.js";
import { displayType, ours, unionMembers, withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";
import { has, type PlacementRule } from "../places.js";
import { hiddenBy, type ProductRule } from "./products.js";
import { mayBePromise, methodLabel, returnsPromise, whyNotWeavable, type Target } from "./targets.js";

/** The rows for annotations that stand on an instance method or, with `onClass`, on a class too. */
export function wrapperPlacement(annotations: readonly string[], onClass: boolean): PlacementRule[] {
  return [
    {
      annotations,
      allows: (place) => (place.kind === "method" ? !has(place, "Bean") : onClass && place.kind === "class"),
      otherwise: `${onClass ? "a class, or on " : ""}a method that is no @Bean method`,
      needs: "weaving",
    },
    {
      annotations,
      allows: ({ kind, subject }) => kind !== "method" || (!subject.static && subject.visibility !== "#private"),
      otherwise: ({ subject }, { definition }) => ({
        name: "not-weavable",
        message: `@${definition.name} cannot go around ${methodLabel(subject as Method)}: it is ${(subject as Method).static ? "static" : "#private"}.`,
      }),
    },
  ];
}

const CALLBACKS = ["[Symbol.dispose]", "[Symbol.asyncDispose]"];

/** The container calls it to make, start or destroy a bean, which must not wait behind the bean's other calls. */
function isCallback(target: Target): boolean {
  const { bean, member } = target;
  const named = [...CALLBACKS, bean.initMethod, bean.destroyMethod];
  const declares = (contract: string): boolean =>
    supertypeOf(withoutNullish(bean.type), ours(contract))?.declaration.methods.some(
      ({ name }) => name === member.name,
    ) ?? false;
  return (
    named.includes(member.name) ||
    ["Bean", "PostConstruct", "PreDestroy"].some((name) => inheritedAnnotation(target, name)) ||
    ["InitializingBean", "DisposableBean", "SmartLifecycle"].some(declares)
  );
}

/** The annotation by which a class covers a public method: that of the nearest class that has one. */
export function annotationOfClass(target: Target, name: string): Annotation | undefined {
  const { bean, member } = target;
  if (member.visibility !== "public" || member.owner.key.startsWith(ours(""))) return undefined;
  const found = lineageOf(withoutNullish(bean.type)).flatMap(
    ({ declaration }) => annotationNamed(declaration, name) ?? [],
  );
  return found.length > 0 && !whyNotWeavable(target) && !isCallback(target) ? found[0] : undefined;
}

/** Whether a layer can go around the method. Where it cannot, that is reported, here or by the placement rows. */
export function admitsLayer({ report }: Draft, target: Target, { definition, location }: Annotation): boolean {
  const { member } = target;
  if (member.static || member.visibility === "#private" || inheritedAnnotation(target, "Bean")) return false;
  const obstacle =
    whyNotWeavable(target) ?? (member.generator ? "its body runs after the call has returned" : undefined);
  if (obstacle) {
    report("not-weavable", location, `@${definition.name} cannot go around ${methodLabel(member)}: ${obstacle}.`);
    return false;
  }
  const isPlain = unionMembers(member.returns).every(
    (type) => type.kind === "named" && ["Promise", "PromiseLike"].includes(type.declaration.key),
  );
  if (!member.async && !member.owner.external && member.overloads.length === 0 && !isPlain && returnsPromise(member)) {
    const result = `returns ${displayType(member.returns)}, but under @${definition.name} its caller gets a plain promise`;
    report("plain-promise", member.location, `${methodLabel(member)} ${result}.`);
  }
  return true;
}

/** Its type allows both a promise and a plain value. */
export function mayReturnPromise(method: Method): boolean {
  if (method.generator || returnsPromise(method)) return false;
  const signatures = method.overloads.length > 0 ? method.overloads : [method];
  return signatures.some(
    ({ returns }) => returns.kind === "any" || returns.kind === "unknown" || mayBePromise(returns),
  );
}

/** The names of the methods that a method's calls on `this` lead to. */
export function methodsReachedFrom({ bean, member }: Target): Set<string> {
  const uses = selfUsesFrom(withoutNullish(bean.type), member);
  return new Set(
    uses.flatMap((use) => (isMethod(use.member) && use.call.name === use.member.name ? use.member.name : [])),
  );
}

/** Finds these annotations on a class that a product may have, but that it cannot be followed to. */
export function hiddenWrappers(annotations: readonly string[]): ProductRule {
  return {
    diagnostic: "hidden-annotation",
    lostIn: (bean, made) =>
      annotations.flatMap((name) => {
        const woven = bean.woven
          .filter(
            ({ method, layers }) =>
              !method.productCase?.made && layers.some(({ label }) => label.startsWith(`@${name}`)),
          )
          .map(({ method }) => method.name);
        const method = methodsOf(made).find(
          (each) => inheritedAnnotation(each, name) && !woven.includes(each.member.name),
        );
        const owner = hiddenBy(bean, made).find((each) => annotationNamed(each, name));
        const subject = method ? methodLabel(method.member) : owner?.name;
        return subject === undefined ? [] : [`the @${name} of ${subject}`];
      }),
  };
}
