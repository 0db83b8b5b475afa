// The cache annotations on a bean's methods, with their arguments checked.
import { didYouMean } from "../../../diagnostics/near.js";
import type { BeanDefinition } from "../../../model/beans.js";
import { instanceMethod } from "../../../model/classes.js";
import { annotationsNamed, booleanOf, inheritedAnnotation, isUndefined } from "../../../model/constants.js";
import { numberOf, propertyOf, textOf, unknownPart } from "../../../model/constants.js";
import type { Annotation, Constant, Type } from "../../../model/declarations.js";
import { argumentsOf, displayType, unionMembers, unionOf, UNKNOWN } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { admitsLayer, mayReturnPromise } from "../../../resolve/weave/annotated.js";
import { isPromiseLike, methodLabel, returnsPromise, targetsOf, type Target } from "../../../resolve/weave/targets.js";
import { ANNOTATIONS, type CacheUse } from "../model.js";

type Kind = CacheUse["kind"];

const isWholeAndPositive = (value = NaN): boolean => Number.isInteger(value) && value > 0;

const DEMANDS: Record<string, readonly [words: string, isMet: (value: Constant) => boolean]> = {
  key: ["a function", ({ kind }) => kind === "function" || kind === "annotation"],
  ttlSeconds: ["a finite number above 0", (value) => isWholeAndPositive(Math.ceil(numberOf(value) ?? NaN))],
  maxEntries: ["a whole number above 0", (value) => isWholeAndPositive(numberOf(value))],
  allEntries: ["true or false", (value) => booleanOf(value) !== undefined],
};

function problemIn(kind: Kind, [name, options]: readonly Constant[]): { message: string; remedy?: string } | undefined {
  if (!textOf(name)) return { message: `@${kind} needs the name of a cache, as in @${kind}("books").` };
  if (isUndefined(options)) return undefined;
  if (options!.kind !== "object") return { message: `After the cache's name, @${kind} takes an object of options.` };
  const known = kind === "CacheEvict" ? ["key", "allEntries"] : ["key", "ttlSeconds", "maxEntries"];
  for (const [option, value] of options!.properties) {
    if (!known.includes(option))
      return { message: `@${kind} has no option ${option}.`, remedy: didYouMean(option, known) };
    const [words, isMet] = DEMANDS[option]!;
    if (!isUndefined(value) && !isMet(value)) return { message: `In @${kind}, ${option} must be ${words}.` };
  }
  const isBoth = booleanOf(propertyOf(options, "allEntries")) && !isUndefined(propertyOf(options, "key"));
  return isBoth ? { message: "@CacheEvict takes either a key or allEntries." } : undefined;
}

/** It is reached through `super`, and the cache's entries are those of its override, whose results may be others. */
function isOverridden({ bean, member }: Target): boolean {
  return member.superCall !== undefined && instanceMethod(bean.type, member.name)?.owner !== member.owner;
}

function annotationsOn(target: Target, kind: Kind): Annotation[] {
  const { member, overridden } = target;
  const all = [member, ...overridden].map((each) => annotationsNamed(each, kind));
  // An override changes the data that the method below it does, so it evicts all that that one would.
  if (kind === "CacheEvict") return [...new Set(all.flat())];
  if (isOverridden(target) && (kind === "Cacheable" || member.superCall!.call.overrides)) return [];
  return all.find((annotations) => annotations.length > 0) ?? [];
}

function awaited(type: Type): Type {
  const valueOf = (member: Type): Type =>
    argumentsOf(member, "Promise", "PromiseLike")?.[0] ?? (isPromiseLike(member) ? UNKNOWN : member);
  return unionOf(unionMembers(type).map(valueOf));
}

function useOf(draft: Draft, bean: BeanDefinition, target: Target, kind: Kind, annotation: Annotation): CacheUse[] {
  const { member } = target;
  const { arguments: given, location } = annotation;
  if (given.some((each) => unknownPart(each, true)) || !admitsLayer(draft, target, annotation)) return [];
  const problem = problemIn(kind, given);
  if (problem) {
    draft.report("invalid-annotation", location, problem.message, { remedy: problem.remedy });
    return [];
  }
  if (mayReturnPromise(member)) {
    const message = `${methodLabel(member)} has @${kind}, but is typed ${displayType(member.returns)}, which may or may not be a promise.`;
    draft.report("async-in-sync", member.location, message, {
      remedy: "Make it an `async` method, or give it a type that is no promise.",
    });
    return [];
  }
  const [name, options] = given;
  const key = propertyOf(options, "key");
  const signatures = member.overloads.length > 0 ? member.overloads : [member];
  return [
    {
      kind: isOverridden(target) ? "CacheEvict" : kind,
      cache: textOf(name)!,
      bean,
      target,
      location,
      key: isUndefined(key) ? undefined : key,
      ttlSeconds: numberOf(propertyOf(options, "ttlSeconds")),
      maxEntries: numberOf(propertyOf(options, "maxEntries")),
      allEntries: booleanOf(propertyOf(options, "allEntries")) ?? false,
      returnsPromise: returnsPromise(member),
      get result() {
        return unionOf(signatures.map(({ returns }) => awaited(returns)));
      },
    },
  ];
}

export function usesIn(draft: Draft, bean: BeanDefinition): CacheUse[] {
  return targetsOf(bean)
    .filter((target) => ANNOTATIONS.some((kind) => inheritedAnnotation(target, kind)))
    .flatMap((target) =>
      ANNOTATIONS.flatMap((kind) =>
        annotationsOn(target, kind).flatMap((each) => useOf(draft, bean, target, kind, each)),
      ),
    );
}
