// Finds each context's aspects, and weaves their advice.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, supertypeOf } from "../../model/classes.js";
import { certainTypeOf } from "../../model/products.js";
import type { Project } from "../../model/project.js";
import type { Draft } from "../../resolve/draft.js";
import type { ContextHooks, Feature } from "../../resolve/feature.js";
import { ancestriesOf } from "../../resolve/matching/inherited.js";
import { createPointcutCompiler } from "./pointcuts/compile.js";
import { adviceOf, isAspectBean, isAspectType } from "./resolve/definitions.js";
import { inheritedAspects } from "./resolve/inherited.js";
import { addAdviceLayers, advisorsOf, type Advisor } from "./resolve/layers.js";
import { aspectPlacement, checkPointcutSyntax } from "./resolve/placement.js";
import { noteLeftOut, reportUnused } from "./resolve/unused.js";

/** An abstract aspect gives its advice through the aspects that extend it, and not once more by itself. */
function isExtended({ creation }: BeanDefinition, aspects: readonly BeanDefinition[]): boolean {
  if (creation.kind !== "constructor" || !creation.declaration.abstract) return false;
  return aspects.some((other) => other.creation !== creation && supertypeOf(other.type, creation.declaration.key));
}

function join(draft: Draft, all: Advisor[]): ContextHooks {
  const annotated = new Set<BeanDefinition>();

  function readAspects(): void {
    const found = draft.beans.filter(
      (bean) => bean.role !== "infrastructure" && !annotated.has(bean) && isAspectBean(bean),
    );
    for (const bean of found) {
      annotated.add(bean);
      if (!isExtended(bean, found)) bean.advice.push(...adviceOf(draft.project, bean));
    }
  }

  return {
    // Before a supplied instance replaces an aspect, whose advice it then takes over.
    prepare: readAspects,
    weave() {
      readAspects();
      const isAspect = (bean: BeanDefinition): boolean => annotated.has(bean) || bean.advice.length > 0;
      const aspects = draft.beans.filter(isAspect);
      const inherited = inheritedAspects(draft);
      if (aspects.length + inherited.length === 0) return;
      const parentBeans = ancestriesOf(draft.parents).flatMap((ancestry) => ancestry.flatMap(({ plan }) => plan.beans));
      const compiler = createPointcutCompiler(draft.project, [...draft.beans, ...parentBeans], draft.report);
      for (const bean of annotated) {
        // For their errors, which must show before some advice comes to use them.
        const { declaration } = lineageOf(certainTypeOf(bean))[0]!;
        for (const source of compiler.namedIn(declaration).values()) compiler.compile(source);
      }
      const advisors = [
        ...inherited.flatMap(({ aspect, value }) => advisorsOf(draft, compiler, aspect, value)),
        ...aspects.flatMap((aspect) => advisorsOf(draft, compiler, aspect)),
      ];
      addAdviceLayers(
        draft,
        advisors,
        draft.beans.filter((bean) => bean.role === "declared" && !isAspect(bean) && !isAspectType(bean.type)),
      );
      noteLeftOut(draft, advisors);
      all.push(...advisors);
    },
  };
}

export function aspects(project: Project, report: Report): Feature {
  const advisors: Advisor[] = [];
  return {
    placement: aspectPlacement(project),
    join: (draft) => join(draft, advisors),
    check() {
      checkPointcutSyntax(project, report);
      reportUnused(advisors, report);
    },
  };
}
