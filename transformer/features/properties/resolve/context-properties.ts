// One context's property sources, and the points that read them.
import type { Source } from "../../../../runtime/config/sources.js";
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { arrayOf, beanValue, literal, memberOf, onlyIf, wiringHelper } from "../../../model/expressions.js";
import type { Location } from "../../../model/location.js";
import type { LateValues } from "../../../model/plan.js";
import { UNKNOWN } from "../../../model/types.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import type { Draft } from "../../../resolve/draft.js";
import { perContext } from "../../../resolve/per-context.js";
import type { Template } from "../model.js";
import type { Unbindable } from "./binders.js";
import { configHelper, type Conversion } from "./conversions.js";
import type { Demand, ShapeDemand } from "./keys-in-use.js";
import type { DeclaredSource, KeptKeys } from "./source-expressions.js";

/** One point, or one field of a `@ConfigurationProperties` class. */
export interface Reading {
  /** Makes the run time's `Reader`. */
  readonly reader: Expression;
  /** For a bound field, whose `reader` is a binder: a plain one instead, if these and the environment are all the sources. */
  readonly direct?: (tables: readonly Source[]) => Expression | undefined;
  readonly demands: readonly (Demand & { readonly conversion: Conversion })[];
  readonly shapes?: readonly ShapeDemand[];
  readonly unbindable?: readonly Unbindable[];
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
  /** The emitter's part, which the plugin supplies when it joins the context. */
  printLookup!: (template: Template) => string;
  #sources: BeanDefinition | undefined;
  #values: BeanDefinition | undefined;
  readonly #readers: Expression[] = [];
  readonly #guards = new Map<Reading, Expression>();

  constructor(readonly draft: Draft) {}

  /** The bean that holds the sources. `lateValues` gives it its value. */
  sources(): BeanDefinition {
    return (this.#sources ??= addInfrastructure(this.draft, "propertySources", UNKNOWN, literal(undefined)));
  }

  /** The function that gives a template's text at start. */
  lookup(template: Template): Expression {
    return { kind: "generated", references: [], print: () => this.printLookup(template) };
  }

  /** Has a point checked before any bean is built, and gives the function that then makes its value. */
  read(reading: Reading): Expression {
    this.readings.push(reading);
    // A bean that its conditions leave out needs none of its properties.
    if (reading.holder?.presence) this.#guards.set(reading, reading.holder.presence);
    this.#readers.push(onlyIf(this.#guards.get(reading), reading.reader));
    const value = this.#checking(this.#readers);
    this.#values ??= addInfrastructure(this.draft, "propertyValues", UNKNOWN, value);
    Object.assign(this.#values, { first: true, creation: { kind: "expression", value } });
    return memberOf(beanValue(this.#values), this.readings.length - 1);
  }

  /** Checks points apart from the others, which may then depend on them. Gives the list of their makers. */
  readApart(readings: readonly Reading[]): Expression {
    for (const reading of readings) {
      this.readings.push({ ...reading, reader: literal(undefined) });
      this.#readers.push(literal(undefined));
    }
    return this.#checking(
      readings.map(({ reader }) => reader),
      false,
    );
  }

  /** Whether an expression is one that `read` gave for an optional point. */
  isOptional(make: Expression): boolean {
    const isOurs = make.kind === "member" && make.object.kind === "bean" && make.object.bean === this.#values;
    return isOurs && this.readings[make.name as number]!.optional === true;
  }

  lateValues(live: readonly Reading[], kept: KeptKeys): LateValues {
    const values = new Map<BeanDefinition, Expression>();
    const tables = this.#isClosed() ? this.declared.flatMap(({ embedded }) => embedded).reverse() : undefined;
    const readers = new Map(live.map((each) => [each, (tables && each.direct?.(tables)) ?? each.reader]));
    const hasBinders = live.some((each) => each.direct && readers.get(each) === each.reader);
    const all = this.readings.map((reading) =>
      readers.has(reading) ? onlyIf(this.#guards.get(reading), readers.get(reading)!) : literal(undefined),
    );
    if (this.#values) values.set(this.#values, this.#checking(all, hasBinders));
    if (!this.#sources) return values;
    const sources = this.#sourceList(kept);
    const value = this.isShared ? configHelper("shareSources", { kind: "context" }, sources) : sources;
    return values.set(this.#sources, value);
  }

  /** The environment is the only source whose keys arrive at start. */
  #isClosed(): boolean {
    const { options } = this.draft.request;
    // Options that are known only by their type may hold more than it lists.
    const mayGive =
      options &&
      (options.constant.kind !== "object" ||
        options.constant.properties.has("properties") ||
        options.properties?.has("properties"));
    return !mayGive && this.draft.parents.length === 0 && this.declared.every(({ isFixed }) => isFixed);
  }

  #sourceList(kept: KeptKeys): Expression {
    const declared = this.declared.map((source) => source.expression(kept));
    if (this.#isClosed() && this.declared.every(({ isPlain }) => isPlain)) {
      return arrayOf([wiringHelper("processSource", "config"), ...declared.reverse()]);
    }
    const inherited =
      this.draft.parents.length > 0 ? [configHelper("inheritedSources", { kind: "option", name: "parent" })] : [];
    return configHelper("propertySources", { kind: "option", name: "properties" }, arrayOf(declared), ...inherited);
  }

  #checking(readers: readonly Expression[], hasBinders = true): Expression {
    return configHelper(hasBinders ? "readValues" : "checkValues", beanValue(this.sources()), arrayOf(readers));
  }
}

export const contextProperties = perContext((draft) => new ContextProperties(draft));
