// A compiled pointcut, and the ways to combine them.
import type { Annotation } from "../../../model/declarations.js";
import type { Target } from "../../../resolve/weave/targets.js";

/** An annotation that a pointcut names, on the method or on its class. */
export interface Marker {
  readonly annotation: Annotation;
  readonly on: "method" | "class";
}

/** Whether the calls of a method pass a test. */
export type Verdict = "always" | "sometimes" | "never";

export interface Pointcut {
  /** Every call matches. */
  matches(target: Target): boolean;
  /** Where only some calls may match, what that depends on. */
  dependsOn(target: Target): string | undefined;
  /** Rules out a whole bean at once, given one of its methods from each class that declares any. */
  admits(sample: readonly Target[]): boolean;
  /** For a target that matches, the annotation that made it match: the method's before the class's. */
  markerOn(target: Target): Marker | undefined;
  /** How many levels of operators and named pointcuts it has. */
  readonly depth: number;
  /** It may ask for a method's types, which the checker may have to infer. */
  readonly readsTypes: boolean;
}

export function pointcutOf(matches: Pointcut["matches"], more?: Partial<Pointcut>): Pointcut {
  const nothing = (): undefined => undefined;
  return { matches, dependsOn: nothing, admits: () => true, markerOn: nothing, depth: 0, readsTypes: false, ...more };
}

/** For a test that the declared types may leave open. */
export function decidedBy(
  judge: (target: Target) => Verdict,
  subjectOf: (target: Target) => string,
  more?: Partial<Pointcut>,
): Pointcut {
  const verdictOn = rememberingLast(judge);
  return pointcutOf((target) => verdictOn(target) === "always", {
    dependsOn: (target) => (verdictOn(target) === "sometimes" ? subjectOf(target) : undefined),
    ...more,
  });
}

export function negated({ matches, dependsOn, depth, readsTypes }: Pointcut): Pointcut {
  return pointcutOf((target) => !matches(target) && !dependsOn(target), { dependsOn, depth: depth + 1, readsTypes });
}

/** For a test that gives one answer for all the methods that a class gives a bean. */
export function classWide(matches: Pointcut["matches"], more?: Partial<Pointcut>): Pointcut {
  return pointcutOf(matches, { admits: (sample) => sample.some(matches), ...more });
}

export function combined(kind: "and" | "or", operands: readonly Pointcut[]): Pointcut {
  const quantifier = kind === "and" ? "every" : "some";
  const cheapFirst = operands.toSorted((a, b) => Number(a.readsTypes) - Number(b.readsTypes));
  return {
    readsTypes: cheapFirst.at(-1)!.readsTypes,
    matches: (target) => cheapFirst[quantifier]((operand) => operand.matches(target)),
    dependsOn(target) {
      let open: string | undefined;
      for (const operand of cheapFirst) {
        const subject = operand.dependsOn(target);
        // One operand that is sure may settle the whole.
        if (!subject && operand.matches(target) === (kind === "or")) return undefined;
        open ??= subject;
      }
      return open;
    },
    admits: (sample) => operands[quantifier]((operand) => operand.admits(sample)),
    markerOn(target) {
      const markers = operands.flatMap((operand) => (operand.matches(target) && operand.markerOn(target)) || []);
      return markers.find((marker) => marker.on === "method") ?? markers[0];
    },
    depth: 1 + operands.reduce((deepest, operand) => Math.max(deepest, operand.depth), 0),
  };
}

/** Matches a product's method as its class has it, or else as the factory's declared type does. */
export function inEitherView(pointcut: Pointcut): Pointcut {
  const viewOf = (target: Target): Target => (target.declared && !pointcut.matches(target) ? target.declared : target);
  return {
    ...pointcut,
    matches: (target) => pointcut.matches(viewOf(target)),
    dependsOn: (target) => (pointcut.matches(viewOf(target)) ? undefined : pointcut.dependsOn(target)),
    markerOn: (target) => pointcut.markerOn(viewOf(target)),
  };
}

function rememberingLast<Given, T>(answer: (given: Given) => T): (given: Given) => T {
  let last: Given | undefined;
  let value: T;
  return (given) => {
    if (given !== last) value = answer(given);
    last = given;
    return value;
  };
}

/** Answers once for a target, so that named pointcuts that each use the next twice take no exponential time. */
export function shared(pointcut: Pointcut): Pointcut {
  return {
    ...pointcut,
    matches: rememberingLast(pointcut.matches),
    dependsOn: rememberingLast(pointcut.dependsOn),
    admits: rememberingLast(pointcut.admits),
    markerOn: rememberingLast(pointcut.markerOn),
  };
}
