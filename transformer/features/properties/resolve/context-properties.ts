// One context's property sources, and the points that read them.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { arrayOf, beanValue, literal, memberOf } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import type { LateValues } from "../../../model/plan.js";
import { UNKNOWN } from "../../../model/types.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import type { Draft } from "../../../resolve/draft.js";
import { perContext } from "../../../resolve/per-context.js";
import { configHelper, type Conversion } from "./conversions.js";
import type { DeclaredSource, KeptKeys } from "./declared-sources.js";
import type { Demand, ShapeDemand } from "./keys-in-use.js";

/** One point, or one field of a `@ConfigurationProperties` class. */
export interface Reading {
  /** Makes the run time's `Reader`. */
  readonly reader: Expression;
  readonly demands: readonly (Demand & { readonly conversion: Conversion })[];
  readonly shapes?: readonly ShapeDemand[];
  /** Its key may be left unset. */
  readonly optional?: boolean;
  /** `undefined` for a parameter of a test. */
  readonly holder: BeanDefinition | undefined;
  readonly location: Location;
}

export class ContextProperties {
  readonly declared: DeclaredSource[] = [];
  readonly readings: Reading[] = [];
  /** The `@ConfigurationProperties` beans, each with the annotation's place. */
  readonly prefixes: { readonly prefix: string; readonly bean: BeanDefinition; readonly location: Location }[] = [];
  environment: BeanDefinition | undefined;
  /** Child contexts read its sources too. */
  isShared = false;
  #sources: BeanDefinition | undefined;
  #values: BeanDefinition | undefined;
  readonly #readers: Expression[] = [];

  constructor(readonly draft: Draft) {}

  /** The bean that holds the sources. `lateValues` gives it its value. */
  sources(): BeanDefinition {
    return (this.#sources ??= addInfrastructure(this.draft, "propertySources", UNKNOWN, literal(undefined)));
  }

  /** Has a point checked before any bean is built, and gives the function that then makes its value. */
  read(reading: Reading): Expression {
    this.readings.push(reading);
    this.#readers.push(reading.reader);
    const value = this.#checking(this.#readers);
    this.#values ??= addInfrastructure(this.draft, "propertyValues", UNKNOWN, value);
    Object.assign(this.#values, { first: true, creation: { kind: "expression", value } });
    return memberOf(beanValue(this.#values), this.readings.length - 1);
  }

  /** Whether an expression is one that `read` gave for an optional point. */
  isOptional(make: Expression): boolean {
    const isOurs = make.kind === "member" && make.object.kind === "bean" && make.object.bean === this.#values;
    return isOurs && this.readings[make.name as number]!.optional === true;
  }

  lateValues(live: readonly Reading[], kept: KeptKeys): LateValues {
    const values = new Map<BeanDefinition, Expression>();
    const isLive = new Set(live);
    const readers = this.readings.map((reading) => (isLive.has(reading) ? reading.reader : literal(undefined)));
    if (this.#values) values.set(this.#values, this.#checking(readers));
    if (!this.#sources) return values;
    const declared = arrayOf(this.declared.map((source) => source.expression(kept)));
    const inherited =
      this.draft.parents.length > 0 ? [configHelper("inheritedSources", { kind: "option", name: "parent" })] : [];
    const sources = configHelper("propertySources", { kind: "option", name: "properties" }, declared, ...inherited);
    const value = this.isShared ? configHelper("shareSources", { kind: "context" }, sources) : sources;
    return values.set(this.#sources, value);
  }

  #checking(readers: readonly Expression[]): Expression {
    return configHelper("readValues", beanValue(this.sources()), arrayOf(readers));
  }
}

export const contextProperties = perContext((draft) => new ContextProperties(draft));
