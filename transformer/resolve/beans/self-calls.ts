// In a `@Configuration`, a call of a `@Bean` method gives the managed bean.
import type { BeanDefinition } from "../../model/beans.js";
import { fieldsOf, lineageOf, methodsOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import type { Field, Method, SelfCall } from "../../model/declarations.js";
import { addTo, groupBy } from "../../model/groups.js";
import type { Edge, Override } from "../../model/plan.js";
import { SUPER, isMethod, memberMeant, selfUsesFrom, type Code, type SelfUse } from "../../model/self-calls.js";
import type { Draft } from "../draft.js";
import { constructionOf, whyNotEarly, type Construction } from "./early-calls.js";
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

function labelOf({ owner, name }: Code): string {
  return `${owner.name}.${name}`;
}

/** The calls within one configuration. */
class Calls {
  readonly early = new Map<BeanDefinition, Override["early"]>();

  constructor(
    private readonly draft: Draft,
    private readonly config: BeanDefinition,
    private readonly made: readonly Override[],
    private readonly found: SelfCalls,
  ) {}

  followAll(): void {
    const { config } = this;
    const accessors = fieldsOf(config.type).filter(({ member }) => member.form === "accessor");
    const members = [...methodsOf(config.type), ...accessors].map(({ member }) => member);
    const helpers = new Set(
      members.flatMap(({ name, selfCalls = [] }) => selfCalls.flatMap((call) => (call.name === name ? [] : call.name))),
    );
    for (const member of members) {
      const bean = this.#beanOf(member);
      const starts =
        isInjected(member) || annotationNamed(member, "PostConstruct") || member.name === "afterPropertiesSet";
      if (bean?.role === "declared" || starts) this.#follow(member, bean ?? config);
      else if (!annotationNamed(member, "Bean") && !helpers.has(member.name)) this.#follow(member, undefined);
    }
    for (const step of constructionOf(config.type)) this.#followEarly(step);
  }

  #beanOf(member: Method | Field | undefined): BeanDefinition | undefined {
    return this.made.find(({ method }) => method.location === member?.location)?.bean;
  }

  /** The `@Bean` method that a use goes to, unless it is on `super`, which runs a method's body as it stands. */
  #beanMethod({ call, member }: SelfUse): Method | undefined {
    if (!isMethod(member) || call.name.startsWith(SUPER)) return undefined;
    return annotationNamed(member, "Bean") || this.#beanOf(member) ? member : undefined;
  }

  #refuse({ call, member }: SelfUse, obstacle: string, remedy = "Take the bean as a parameter instead."): void {
    const message = `This call of ${labelOf(member!)} cannot give the managed bean: ${obstacle}.`;
    this.draft.report("invalid-call", call.location, message, { remedy });
  }

  /** The bean that a use gives, if it can. With `isLive`, the code is known to run. */
  #targetOf(use: SelfUse, isLive: boolean): BeanDefinition | undefined {
    const { caller, call, member } = use;
    if (call.name === "") this.found.escaping.add(this.config);
    const passesBy =
      call.name.startsWith(SUPER) && member === memberMeant(this.config.type, caller, member?.name ?? "");
    if (passesBy && this.#beanOf(member)) {
      const message = `\`${call.name}\` runs the method again, and does not give the managed bean.`;
      this.draft.report("unmanaged-call", call.location, message, { remedy: `Write \`this.${member!.name}()\`.` });
    }
    const method = this.#beanMethod(use);
    if (!method) return undefined;
    const target = this.#beanOf(method);
    const obstacle = target ? whyNotManaged(this.config, method, call) : "a profile leaves its bean out";
    if (obstacle && (isLive || target)) this.#refuse(use, obstacle);
    return obstacle ? undefined : target;
  }

  #addEdge(
    holder: BeanDefinition,
    target: BeanDefinition,
    kind: Edge["kind"],
    { caller, call, member }: SelfUse,
  ): void {
    this.found.called.add(target);
    const awaited = kind !== "constructor" && isMethod(member) && member.async;
    const label = `${labelOf(caller)} calls ${member!.name}()`;
    addTo(this.found.edges, holder, { target, kind, use: "call", awaited, label, location: call.location });
  }

  /** Makes `holder` depend on the beans that some code reaches, also through plain methods and accessors. */
  #follow(start: Code, holder: BeanDefinition | undefined): void {
    for (const use of selfUsesFrom(this.config.type, start, (each) => !this.#beanMethod(each))) {
      const target = this.#targetOf(use, holder !== undefined);
      const kind = !holder ? "loose" : holder === this.config || use.isLater ? "provider" : "constructor";
      if (target) this.#addEdge(holder ?? this.config, target, kind, use);
    }
  }

  /** A bean cannot be made before its configuration, so a call during construction runs the method there and then. */
  #followEarly(step: Construction): void {
    const { config } = this;
    const runsBody = (use: SelfUse): boolean => !this.#beanMethod(use) || this.#beanOf(use.member)?.role === "declared";
    for (const use of selfUsesFrom(config.type, step.code, runsBody)) {
      const target = this.#targetOf(use, !use.isLater);
      if (!target) continue;
      if (target.role !== "declared") {
        this.#addEdge(config, target, "constructor", use);
        continue;
      }
      const isShared = target.scope === "singleton" && config.scope === "singleton";
      const obstacle = isShared ? whyNotEarly(config, step, target, use.member as Method) : undefined;
      const isKept = isShared && !obstacle;
      if (isKept || !this.early.has(target)) this.early.set(target, isKept ? "kept" : isShared ? undefined : "plain");
      if (use.isLater || isKept) this.#addEdge(config, target, use.isLater ? "loose" : "member", use);
      else if (obstacle) this.#refuse(use, obstacle, "Call it from a getter or a `@PostConstruct` method.");
      else {
        const message = `This call of ${labelOf(use.member!)} comes while the configuration is constructed, so the context does not manage its result.`;
        this.draft.report("unmanaged-call", use.call.location, message);
      }
    }
  }
}

/** `made` holds each `@Bean` method's bean with its owner, as they were before any was replaced. */
export function readSelfCalls(draft: Draft, made: readonly (Override & { owner: BeanDefinition })[]): SelfCalls {
  const found: SelfCalls = { candidates: new Map(), edges: new Map(), called: new Set(), escaping: new Set() };
  for (const [config, own] of groupBy(made, ({ owner }) => owner)) {
    if (!isConfiguration(config)) continue;
    const calls = new Calls(draft, config, own, found);
    calls.followAll();
    const managed = own.filter(({ method }) => !whyNotManaged(config, method));
    found.candidates.set(
      config,
      managed.map(({ method, bean }) => ({ method, bean, early: calls.early.get(bean) })),
    );
  }
  return found;
}
