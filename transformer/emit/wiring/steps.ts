// The statements that make one bean: construct, inject, initialise.
import type { BeanDefinition, MemberInjection, PathStep } from "../../model/beans.js";
import type { ProductCase } from "../../model/declarations.js";
import type { Edge, LifecycleStep, LifecycleSteps } from "../../model/plan.js";
import { printAccess, printBlock, printLiteral } from "../syntax.js";
import { printCaseTest } from "./cases.js";
import { printCreation } from "./creation.js";
import type { Site, WiringPrinter } from "./printer.js";

/** Splits members where they begin to belong to another case of a product. */
function runsOf(members: readonly MemberInjection[]): MemberInjection[][] {
  const runs: MemberInjection[][] = [];
  for (const member of members) {
    if (runs.length === 0 || runs.at(-1)![0]!.only !== member.only) runs.push([]);
    runs.at(-1)!.push(member);
  }
  return runs;
}

export class Steps {
  readonly local: string;

  constructor(
    private readonly printer: WiringPrinter,
    private readonly bean: BeanDefinition,
    private readonly site: Site,
  ) {
    this.local = printer.local(bean);
  }

  /** Makes first what the constructor's arguments would not. */
  prepare(): string[] {
    const { printer, site } = this;
    const isDue = ({ kind, use, target }: Edge): boolean => {
      const { unit } = printer.planOf(target);
      if (kind === "provider" || kind === "loose" || (kind === "constructor" && use === "value")) return false;
      if (target.scope === "prototype") return use === "order";
      return unit !== site.unit && !unit.async && !unit.constant && (!unit.eager || printer.plan.handedOut);
    };
    return [
      ...new Set(
        printer
          .planOf(this.bean)
          .edges.filter(isDue)
          .map(({ target }) => `void ${printer.ifPresent(this.bean, printer.bean(target, site), site)};`),
      ),
    ];
  }

  creation(): string {
    return printCreation(this.printer, this.bean, this.site);
  }

  construct(): string {
    return `${this.#isProcessed() ? "let" : "const"} ${this.local} = ${this.creation()};`;
  }

  inject(members: readonly MemberInjection[] = this.bean.injections): string[] {
    const lines = runsOf(members).flatMap((run) =>
      this.#inCase(
        run[0]!.only,
        run.map((member) => this.#injection(member)),
      ),
    );
    return this.#guarded(lines);
  }

  /** `isHeld`: other beans have it already, so no post-processor may replace it. */
  initialise(isHeld = false): string[] {
    const { printer, bean, local } = this;
    const { cases } = printer.planOf(bean).lifecycle;
    const isProcessed = this.#isProcessed();
    // Like Spring, it destroys the bean that it made, not what a post-processor put in its place.
    const isEnded = cases.some(({ destroy, mayDispose }) => mayDispose || destroy.length > 0);
    const isTested = cases.length > 1 || bean.shared !== undefined;
    const made = isProcessed && (isEnded || isTested) ? printer.name(`${local} as made`) : local;
    const isEarlyAspect = printer.plan.earlyAspects.has(bean);
    const start = (step: LifecycleStep): string => {
      const call = this.#call(step, `${local}${printAccess(step.name)}${isProcessed ? "?." : ""}()`);
      return this.#once(`start ${step.name}`, `${call};`, made);
    };
    const steps = [
      ...(made === local ? [] : [`const ${made} = ${local};`]),
      ...(bean.creation.kind === "product" ? [] : this.#process("before", isHeld)),
      ...cases.flatMap((each) =>
        this.#inCase(each.only, [...each.init.map(start), ...this.#closing(each, made)], made),
      ),
      ...this.#process("after", isHeld),
    ];
    return [...(isEarlyAspect ? [`${printer.earlyAspect(bean)} = ${local};`] : []), ...this.#guarded(steps)];
  }

  #isProcessed(): boolean {
    return this.printer.planOf(this.bean).processors.length > 0;
  }

  #guarded(lines: string[]): string[] {
    const { nullable } = this.printer.planOf(this.bean).lifecycle;
    return nullable && lines.length > 0 ? [printBlock(`if (${this.local} != null)`, lines)] : lines;
  }

  #inCase(only: ProductCase | undefined, lines: string[], instance = this.local): string[] {
    if (!only || lines.length === 0) return lines;
    return [printBlock(`if (${printCaseTest(this.printer.editor, this.bean, only, instance)})`, lines)];
  }

  /** A statement that is left out where another bean turns out to be the same object, and has taken that step. */
  #once(step: string, statement: string, instance = this.local): string {
    return this.bean.shared ? `if (${this.printer.claim(this.bean, instance, step)}) ${statement}` : statement;
  }

  #injection(member: MemberInjection): string {
    const { printer, site } = this;
    if (member.kind === "apply") {
      const given = printer.arguments([{ kind: "bean", bean: this.bean }, ...member.arguments], site);
      return `${printer.expression(member.callee, site)}${given};`;
    }
    const target = this.#ownerOf(member.path, member.name) + printAccess(member.name);
    const statement =
      member.kind === "assign"
        ? `${target} = ${printer.expression(member.value, site)};`
        : `${member.async ? "await " : ""}${target}${printer.arguments(member.arguments, site)};`;
    const guarded = member.when ? `if (${printer.expression(member.when, site)} != null) ${statement}` : statement;
    return member.byDefinition ? guarded : this.#once(`inject ${member.name}`, guarded);
  }

  #ownerOf(path: readonly PathStep[], member: string): string {
    const names = path.map((step) => (typeof step === "string" ? step : `${step.getter}()`));
    return path.reduce<string>((object, step, index) => {
      const next = object + (typeof step === "string" ? printAccess(step) : `${printAccess(step.getter)}()`);
      const labels = [this.bean.name, [...names, member].join("."), names.slice(0, index + 1).join(".")];
      return `${this.printer.helper("onPath")}(${[next, ...labels.map(printLiteral)].join(", ")})`;
    }, this.local);
  }

  #call(step: LifecycleStep, code: string): string {
    return step.async ? `await ${code}` : code;
  }

  #process(when: "before" | "after", isHeld: boolean): string[] {
    const { printer, bean, local } = this;
    const name = printLiteral(bean.name);
    return printer.planOf(bean).processors.flatMap((processor) => {
      const step = processor[when];
      if (!step) return [];
      const link = processor.bean.creation.kind === "constructor" ? "" : "?.";
      const result = this.#call(
        step,
        printer.ifPresent(
          processor.bean,
          `${printer.bean(processor.bean, this.site)}.${step.name}${link}(${local}, ${name})`,
          this.site,
        ),
      );
      return isHeld
        ? `${printer.helper("assertNotReplaced")}(${name}, ${local}, ${result});`
        : `${local} = ${result} ?? ${local};`;
    });
  }

  #closing({ destroy, mayDispose }: LifecycleSteps, made: string): string[] {
    const { printer, bean } = this;
    if (!mayDispose && destroy.length === 0) return [];
    const lifetime = bean.scope === "singleton" ? printer.context : printer.shared("scope");
    if (mayDispose) return [`${printer.helper("disposeOnClose")}(${lifetime}, ${made});`];
    const onClose = (...names: string[]): string =>
      `${lifetime}.onClose(${names.map((name) => `() => ${made}${printAccess(name)}()`).join(", ")});`;
    if (!bean.shared) return [onClose(...destroy)];
    // What is added last runs first.
    return destroy.toReversed().map((name) => this.#once(`end ${name}`, onClose(name), made));
  }
}
