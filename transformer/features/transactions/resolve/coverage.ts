// Which definition, if any, a bean's method runs under.
import { lineageOf, supertypeOf } from "../../../model/classes.js";
import { annotationNamed, inheritedAnnotation } from "../../../model/constants.js";
import type { Annotation, Field, Method, Type } from "../../../model/declarations.js";
import { ours, withoutNullish } from "../../../model/types.js";
import type { Target } from "../../../resolve/weave/targets.js";
import { globMatcher, type Pointcut } from "../../aspects/index.js";
import { definitionIn, managementIn } from "./annotations.js";
import type { LocatedDefinition, Management, TransactionRules } from "./declared.js";

export interface Coverage {
  readonly label: string;
  readonly source: LocatedDefinition;
  readonly management: Management;
  /** With `name`, the user meant this very method: by an annotation on it, or by a rule without a wildcard. */
  readonly by: "name" | "class" | "pattern";
}

export interface CompiledRules {
  readonly rules: TransactionRules;
  readonly pointcut: Pointcut;
}

function coverageBy(annotation: Annotation, by: Coverage["by"]): Coverage {
  const source = { definition: definitionIn(annotation.arguments[0], "manager"), location: annotation.location };
  return { label: "@Transactional", source, management: managementIn(annotation), by };
}

/** That of the class that declares the member, or of its nearest base; else that of a class that inherits it. */
export function classAnnotation(type: Type, member: Method | Field): Annotation | undefined {
  const lineage = lineageOf(withoutNullish(type)).map(({ declaration }) => declaration);
  const declaring = Math.max(0, lineage.indexOf(member.owner));
  for (const declaration of [...lineage.slice(declaring), ...lineage.slice(0, declaring)]) {
    const found = annotationNamed(declaration, "Transactional");
    if (found) return found;
  }
  return undefined;
}

/** What transactions are made of, and what makes beans, is covered by no class and no rule. */
function isExempt(target: Target): boolean {
  const { bean, member } = target;
  if (member.static || member.visibility === "#private" || member.signatureHidden) return true;
  if (member.abstract && bean.creation.kind === "constructor") return true;
  if (member.owner.key.startsWith(ours("")) || inheritedAnnotation(target, "Bean")) return true;
  return supertypeOf(withoutNullish(bean.type), ours("TransactionManager")) !== undefined;
}

export function annotatedCoverage(target: Target): Coverage | undefined {
  const own = inheritedAnnotation(target, "Transactional");
  if (own) return coverageBy(own, "name");
  const ofClass = target.member.visibility === "public" ? classAnnotation(target.bean.type, target.member) : undefined;
  return ofClass && !isExempt(target) ? coverageBy(ofClass, "class") : undefined;
}

/** An exact name wins, then the longest pattern; as in Spring, the later of two that are equally long. */
function bestRule({ methods }: TransactionRules, name: string): TransactionRules["methods"][number] | undefined {
  const matching = methods.filter(({ pattern }) => globMatcher(pattern)(name));
  const longest = Math.max(...matching.map(({ pattern }) => pattern.length));
  return (
    matching.findLast(({ pattern }) => pattern === name) ??
    matching.findLast(({ pattern }) => pattern.length === longest)
  );
}

/** One for each set of rules that covers the method. */
export function ruledCoverage(target: Target, all: readonly CompiledRules[]): Map<TransactionRules, Coverage> {
  const found = new Map<TransactionRules, Coverage>();
  if (all.length === 0 || target.bean.advice.length > 0 || isExempt(target)) return found;
  for (const { rules, pointcut } of all) {
    const source = pointcut.matches(target) ? bestRule(rules, target.member.name) : undefined;
    if (!source) continue;
    const by = source.pattern === target.member.name ? "name" : "pattern";
    found.set(rules, { label: rules.label ?? "@TransactionRules", source, management: rules, by });
  }
  return found;
}
