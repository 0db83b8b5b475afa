// In a `@Configuration`, a call of a `@Bean` method gives the managed bean.
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, methodsOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import type { Method, SelfCall } from "../../model/declarations.js";
import { addTo, groupBy } from "../../model/groups.js";
import type { Edge, Override } from "../../model/plan.js";
import type { Draft } from "../draft.js";
import { methodLabel } from "../weave/targets.js";
import { isInjected } from "./members.js";

export interface SelfCalls {
  /** For each configuration, every method that can be answered with its bean. */
  readonly candidates: Map<BeanDefinition, Override[]>;
  readonly edges: Map<BeanDefinition, Edge[]>;
  /** The beans whose methods are called somewhere in their class. */
  readonly called: Set<BeanDefinition>;
  /** The configurations that hand `this` to other code. */
  readonly escaping: Set<BeanDefinition>;
}

function isConfiguration({ role, type }: BeanDefinition): boolean {
  return role === "declared" && lineageOf(type).some((owner) => annotationNamed(owner.declaration, "Configuration"));
}

function whyNotManaged(config: BeanDefinition, method: Method, call?: SelfCall): string | undefined {
  if (method.static) return "it is static";
  if (call?.hasArguments) return "the call has arguments";
  if (method.visibility === "#private" || method.form === "field") return "a subclass cannot override it";
  return config.creation.kind === "constructor" ? undefined : "its configuration is itself made by a factory";
}

function followCalls(draft: Draft, config: BeanDefinition, made: readonly Override[], found: SelfCalls): void {
  const methods = new Map(methodsOf(config.type).map(({ member }) => [member.name, member]));
  const beanOf = new Map(made.map(({ method, bean }) => [method.name, bean]));

  /** Makes `holder` depend on the beans that a method reaches, also through plain methods. */
  function follow(start: Method, holder: BeanDefinition | undefined): void {
    const pending = new Map([[start, holder === config]]);
    for (const [caller, isLater] of pending) {
      for (const call of caller.selfCalls) {
        const [callee, target] = [methods.get(call.name), beanOf.get(call.name)];
        if (call.name === "") found.escaping.add(config);
        if (!callee) continue;
        if (!annotationNamed(callee, "Bean") && !target) {
          if (!pending.has(callee)) pending.set(callee, isLater || call.deferred);
          continue;
        }
        const obstacle = target ? whyNotManaged(config, callee, call) : "a profile leaves its bean out";
        if (obstacle && (holder || target)) {
          const message = `This call of ${methodLabel(callee)} cannot give the managed bean: ${obstacle}.`;
          draft.report("invalid-call", call.location, message, { remedy: "Take the bean as a parameter instead." });
        }
        if (obstacle || !target) continue;
        found.called.add(target);
        const kind = !holder ? "loose" : isLater || call.deferred ? "provider" : "constructor";
        const awaited = kind !== "constructor" && callee.async;
        const label = `${methodLabel(caller)} calls ${callee.name}()`;
        addTo(found.edges, holder ?? config, { target, kind, use: "call", awaited, label, location: call.location });
      }
    }
  }

  const helpers = new Set([...methods.values()].flatMap((method) => method.selfCalls.map((call) => call.name)));
  for (const method of methods.values()) {
    const bean = beanOf.get(method.name);
    const starts =
      isInjected(method) || annotationNamed(method, "PostConstruct") || method.name === "afterPropertiesSet";
    if (bean?.role === "declared" || starts) follow(method, bean ?? config);
    else if (!annotationNamed(method, "Bean") && !helpers.has(method.name)) follow(method, undefined);
  }
}

/** `made` holds each `@Bean` method's bean with its owner, as they were before any was replaced. */
export function readSelfCalls(draft: Draft, made: readonly (Override & { owner: BeanDefinition })[]): SelfCalls {
  const found: SelfCalls = { candidates: new Map(), edges: new Map(), called: new Set(), escaping: new Set() };
  for (const [config, own] of groupBy(made, ({ owner }) => owner)) {
    if (!isConfiguration(config)) continue;
    found.candidates.set(
      config,
      own.filter(({ method }) => !whyNotManaged(config, method)),
    );
    followCalls(draft, config, own, found);
  }
  return found;
}
