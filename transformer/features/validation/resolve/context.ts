// What checks take from their context: its `MessageSource`, and the beans that decide constraints.
import type { BeanDefinition, Expression, InjectionPoint } from "../../../model/beans.js";
import { classOf } from "../../../model/constants.js";
import type { Type, TypeDeclaration } from "../../../model/declarations.js";
import { arrayOf, beanValue, injectionOf } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import { once } from "../../../model/once.js";
import { ourInterface, ours, rawType } from "../../../model/types.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import type { Draft } from "../../../resolve/draft.js";
import { isAvailable } from "../../../resolve/matching/inherited.js";
import { beanConstraints, type ProgramRules } from "./program.js";
import type { Referable } from "./unit.js";

function pointFor(type: Type, name: string, label: string, location: Location): InjectionPoint {
  return { name, label, type, optional: false, annotations: [], location };
}

export class ValidationContext {
  #bean: BeanDefinition | undefined;
  readonly #entries = once(() => this.#findEntries());

  constructor(
    private readonly draft: Draft,
    private readonly program: ProgramRules,
  ) {}

  bean(): BeanDefinition {
    const type = ourInterface("ValidationContext", this.draft.request.location);
    return (this.#bean ??= addInfrastructure(this.draft, "validationContext", type, {
      kind: "object",
      entries: this.#entries(),
    }));
  }

  /** The entries of the options that a check is run with; none where the context has nothing to add. */
  options(): (readonly [string, Expression])[] {
    return this.#entries().map(([name]) => [name, { kind: "member", object: beanValue(this.bean()), name }]);
  }

  /** Reports each bean that the rules need and the context lacks, and tells whether they need any. */
  requireValidators(named: Iterable<Referable>, holder: BeanDefinition, subject: string, location: Location): boolean {
    const needed = beanConstraints(this.program, named);
    for (const [{ name }, validator] of needed) {
      const type = rawType(validator);
      if (!isAvailable(this.draft, type))
        this.draft.resolve(pointFor(type, "", `@${name}, checked for ${subject}`, location), holder);
    }
    return needed.size > 0;
  }

  #validators(): TypeDeclaration[] {
    const { draft } = this;
    const named = draft.project
      .callsOf(ours("constraint"))
      .flatMap((call) => classOf(call.arguments[0]?.constant) ?? []);
    // A library's constraints are not among the program's calls.
    const declared = draft
      .candidates(ourInterface("ConstraintValidator", draft.request.location))
      .flatMap(({ type }) =>
        type.kind === "named" && type.declaration.kind === "class" && type.declaration.external ? type.declaration : [],
      );
    return [...new Set([...named, ...declared])].filter((validator) => isAvailable(draft, rawType(validator)));
  }

  #findEntries(): (readonly [string, Expression])[] {
    const { location } = this.draft.request;
    const source = ourInterface("MessageSource", location);
    const lookups = this.#validators().map((validator) => {
      const body = injectionOf(pointFor(rawType(validator), "", "validation", validator.location));
      return arrayOf([
        { kind: "reference", reference: validator.reference },
        { kind: "deferred", body },
      ]);
    });
    const messages = injectionOf(pointFor(source, "messageSource", "validation", location));
    return [
      ...(isAvailable(this.draft, source) ? [["messages", messages] as const] : []),
      ...(lookups.length > 0 ? [["lookups", arrayOf(lookups)] as const] : []),
    ];
  }
}
