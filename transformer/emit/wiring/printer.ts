// The names in one wiring function, and the code that reaches a bean from a given place in it.
import type { BeanDefinition, Expression } from "../../model/beans.js";
import { accessName } from "../../model/classes.js";
import { memoize } from "../../model/once.js";
import type { BeanPlan, ContextPlan, LateValues, Listener, Unit } from "../../model/plan.js";
import type { FileEditor } from "../editor.js";
import { asBody, printArguments, printExpression, type Surroundings, type Wired } from "../expressions.js";
import type { NamePool } from "../names.js";
import { printList, printLiteral } from "../syntax.js";
import { printCaseTest } from "./cases.js";

/** Longer chains of deferred beans are made without recursion. */
export const DEEPEST_RECURSION = 100;

/** A place in the wiring. */
export interface Site {
  /** The unit whose code it is. */
  readonly unit: Unit;
  /** `making` runs while the unit is made; the others are within a function that is called later. */
  readonly when: "making" | "later" | "later, async";
  /** The scope that the unit is made in is at hand. */
  readonly inScope: boolean;
}

export class WiringPrinter {
  readonly context: string;
  readonly options: string;
  /** Variables that the function declares first. */
  readonly variables: string[] = [];
  /** Declared last, so that the wiring itself reads straight down. */
  readonly functions: string[] = [];
  usesOptions = false;
  readonly #names: NamePool;

  constructor(
    readonly plan: ContextPlan,
    readonly lateValues: LateValues,
    readonly editor: FileEditor,
  ) {
    this.#names = editor.localNames();
    this.context = this.name("context");
    this.options = this.name("options");
  }

  name(hint: string): string {
    return this.#names.take(hint);
  }

  /** A name that the whole function shares. */
  readonly shared = memoize((hint: string) => this.name(hint));

  /** The variable that holds a bean where it is made. */
  readonly local = memoize((bean: BeanDefinition) => this.name(bean.name.replace(/^&(.*)/s, "$1 factory")));

  /** The function that gives a bean which is no constant. */
  readonly getter = memoize((bean: BeanDefinition) =>
    this.name(`${bean.scope === "prototype" ? "new" : "get"} ${this.local(bean)}`),
  );

  /** The function that makes a unit. */
  readonly cell = memoize((unit: Unit) => (isCycle(unit) ? this.name("cycle") : this.getter(unit.beans[0]!)));

  /** Holds an aspect that needs what it advises, from the moment that it exists. */
  readonly earlyAspect = memoize((bean: BeanDefinition) => this.variable(`${this.local(bean)} if made`));

  variable(hint: string): string {
    this.variables.push(this.name(hint));
    return this.variables.at(-1)!;
  }

  helper(name: string): string {
    return this.editor.importName("hairspring/wiring", name);
  }

  planOf(bean: BeanDefinition): BeanPlan {
    return this.plan.live.get(bean)!;
  }

  option(name: string): string {
    this.usesOptions = true;
    return `${this.options}.${name}`;
  }

  expression(expression: Expression, site: Site): string {
    return printExpression(expression, this.#surroundings(site));
  }

  arguments(given: readonly Expression[], site: Site): string {
    return printArguments(given, this.#surroundings(site));
  }

  bean(bean: BeanDefinition, site: Site): string {
    const { unit } = this.planOf(bean);
    if (unit.constant || (unit === site.unit && site.when === "making")) return this.local(bean);
    if (site.when === "making" && isStepwise(site.unit) && isStepwise(unit))
      return `(yield ${this.getter(bean)}.steps(${this.#scopeFor(unit, site)}))`;
    // What a maker needs has been waited for by then, but for prototypes.
    const waits = site.when === "later, async" || (site.when === "making" && bean.scope === "prototype");
    return unit.async && waits
      ? `(await ${this.ready(bean, site)})[0]`
      : `${this.getter(bean)}(${this.#scopeFor(unit, site)})`;
  }

  /** Code that gives `undefined`, and does not run `code`, where the bean's conditions do not hold. */
  ifPresent({ presence }: BeanDefinition, code: string, site: Site): string {
    return presence ? `(${this.expression(presence, site)} && ${code})` : code;
  }

  /** A promise of an asynchronous bean in a box. Within a cycle, waiting until it is initialised would never end. */
  ready(bean: BeanDefinition, site: Site): string {
    const { unit } = this.planOf(bean);
    if (isCycle(unit) && unit.component === site.unit.component) return `${this.getter(bean)}.wired()`;
    return `${this.getter(bean)}.ready(${this.#scopeFor(unit, site)})`;
  }

  /** Whether a step on `instance` is this bean's to take, where another bean may be the same object. */
  claim(bean: BeanDefinition, instance: string, step: string): string {
    return `${this.helper("claim")}(${this.context}, ${printLiteral(bean.name)}, ${instance}, ${printLiteral(step)})`;
  }

  #scopeFor(target: Unit, { inScope, when }: Site): string {
    if (!target.usesScope || !inScope) return "";
    const scope = this.shared("scope");
    return when === "making" ? scope : `${this.helper("ambientScope")}(${this.context}) ?? ${scope}`;
  }

  #surroundings(site: Site): Surroundings {
    return { editor: this.editor, wired: (expression) => this.#wired(expression, site) };
  }

  #wired(expression: Wired, site: Site): string {
    switch (expression.kind) {
      case "context":
        return this.context;
      case "option":
        return this.option(expression.name);
      case "bean":
        return this.bean(expression.bean, site);
      case "deferred":
        return this.#deferred(expression.body, expression.async === true, site);
      case "listeners":
        return printList(
          "[",
          (expression.of ?? this.plan.listeners).map((listener) => this.#listener(listener, site)),
          "]",
        );
      case "injection":
        throw new Error(`${expression.point.label} was never matched.`);
    }
  }

  #deferred(body: Expression, isAsync: boolean, site: Site): string {
    const code = this.expression(body, { ...site, when: isAsync ? "later, async" : "later" });
    if (!isAsync) return `() => ${asBody(code)}`;
    const { unit } = site;
    const staysInCycle =
      body.kind === "bean" && isCycle(unit) && this.planOf(body.bean).unit.component === unit.component;
    // Throws while the cycle is under construction, where the wait would never end.
    return staysInCycle ? `async () => (${this.getter(unit.beans.at(-1)!)}(), ${code})` : `async () => ${asBody(code)}`;
  }

  #listener({ bean, method, event, late, through, only }: Listener, site: Site): string {
    const later: Site = { ...site, when: "later" };
    const { unit } = this.planOf(bean);
    const box = unit.async && !unit.constant ? this.ready(bean, later) : `[${this.bean(bean, later)}]`;
    const tests = (instance: string): string[] => [
      ...(this.planOf(bean).lifecycle.nullable ? [`${instance} != null`] : []),
      ...(only ? [printCaseTest(this.editor, bean, only, instance)] : []),
      ...(bean.shared ? [this.claim(bean, instance, `tell ${method.name}`)] : []),
    ];
    const when = bean.product || bean.shared || bean.presence ? tests(this.shared("listener")) : [];
    const fields = [
      event && `event: ${this.editor.reference(event)}`,
      `bean: () => ${box}`,
      `method: ${printLiteral(accessName(method))}`,
      when.length > 0 && `when: (${this.shared("listener")}) => ${when.join(" && ")}`,
      late && "late: true",
      through && `through: ${this.expression(through, site)}`,
    ];
    return `{ ${fields.filter(Boolean).join(", ")} }`;
  }
}

/** Singletons that are made together and reach each other through a list of members. */
export function isCycle({ cyclic, beans }: Unit): boolean {
  return cyclic && beans[0]!.scope === "singleton";
}

/** A prototype or scoped bean atop a long chain, whose maker is a generator: see runtime/wiring/stepwise.ts. */
export function isStepwise({ async, depth, beans }: Unit): boolean {
  const { scope, creation, scopeOpener } = beans[0]!;
  // These put a plain function around the maker.
  const isWrapped = scopeOpener !== undefined || (creation.kind === "product" && creation.decidesOnKeeping);
  return depth > DEEPEST_RECURSION && !async && scope !== "singleton" && !isWrapped;
}
