// The statements that make one bean: construct, inject, initialise.
import type { BeanDefinition, MemberInjection, PathStep } from "../../model/beans.js";
import type { Edge, LifecycleStep } from "../../model/plan.js";
import { printAccess, printBlock, printLiteral } from "../syntax.js";
import { printCreation } from "./creation.js";
import type { Site, WiringPrinter } from "./printer.js";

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
          .map(({ target }) => `void ${printer.bean(target, site)};`),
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
    return this.#guarded(members.map((member) => this.#injection(member)));
  }

  /** `isHeld`: other beans have it already, so no post-processor may replace it. */
  initialise(isHeld = false): string[] {
    const { printer, bean, local } = this;
    const { init } = printer.planOf(bean).lifecycle;
    const isProcessed = this.#isProcessed();
    // Like Spring, it destroys the bean that it made, not what a post-processor put in its place.
    const made = isProcessed && this.#closing(local).length > 0 ? printer.name(`${local} as made`) : local;
    const isEarlyAspect = printer.plan.earlyAspects.has(bean);
    const steps = [
      ...(made === local ? [] : [`const ${made} = ${local};`]),
      ...(bean.creation.kind === "product" ? [] : this.#process("before", isHeld)),
      ...init.map((step) => this.#call(step, `${local}${printAccess(step.name)}${isProcessed ? "?." : ""}()`) + ";"),
      ...this.#closing(made),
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

  #injection(member: MemberInjection): string {
    const { printer, site } = this;
    if (member.kind === "apply") {
      const given = printer.arguments([{ kind: "bean", bean: this.bean }, ...member.arguments], site);
      return `${printer.expression(member.callee, site)}${given};`;
    }
    const target = this.#ownerOf(member.path, member.name) + printAccess(member.name);
    if (member.kind === "assign") return `${target} = ${printer.expression(member.value, site)};`;
    return `${member.async ? "await " : ""}${target}${printer.arguments(member.arguments, site)};`;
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
        `${printer.bean(processor.bean, this.site)}.${step.name}${link}(${local}, ${name})`,
      );
      return isHeld
        ? `${printer.helper("assertNotReplaced")}(${name}, ${local}, ${result});`
        : `${local} = ${result} ?? ${local};`;
    });
  }

  #closing(made: string): string[] {
    const { printer, bean } = this;
    const { destroy, mayDispose } = printer.planOf(bean).lifecycle;
    if (!mayDispose && destroy.length === 0) return [];
    const lifetime = bean.scope === "singleton" ? printer.context : printer.shared("scope");
    if (mayDispose) return [`${printer.helper("disposeOnClose")}(${lifetime}, ${made});`];
    return [`${lifetime}.onClose(${destroy.map((name) => `() => ${made}${printAccess(name)}()`).join(", ")});`];
  }
}
