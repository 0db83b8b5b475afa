// Adds the beans that stand directly in `<beans>` to a context.
import { defineBean, type BeanDefinition } from "../../../model/beans.js";
import { addTo } from "../../../model/groups.js";
import { UNKNOWN } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import type { XmlBean, XmlCollection, XmlText } from "../model.js";
import { declarationNamed } from "./classes.js";
import { naturalType } from "./collections.js";
import { makingOf } from "./creation.js";
import { definitionOf, originAt } from "./definition.js";
import type { Linker } from "./linker.js";
import type { Declared, Names } from "./names.js";
import { reportNoBean } from "./references.js";
import { fitValue } from "./values.js";

/** A scanned or imported bean of the same name and class, whose definition the file's replaces, as in Spring. */
function twinOf(draft: Draft, { name, creation }: BeanDefinition): BeanDefinition | undefined {
  if (creation.kind !== "constructor") return undefined;
  return draft
    .named(name)
    .find((other) => other.creation.kind === "constructor" && other.creation.declaration === creation.declaration);
}

export class Declarer {
  /** The aliases that are not yet on a bean, by the name that they stand for. */
  readonly #aliases = new Map<string, { name: XmlText; alias: string }[]>();

  constructor(
    private readonly draft: Draft,
    private readonly names: Names,
    private readonly linker: Linker,
  ) {}

  alias(name: XmlText, alias: string): void {
    addTo(this.#aliases, this.names.follow(name.text), { name, alias });
  }

  #takeAliases(name: string): string[] {
    const aliases = this.#aliases.get(name) ?? [];
    this.#aliases.delete(name);
    return aliases.map(({ alias }) => alias);
  }

  #aliasesOf({ names: [name, ...others] }: Declared): string[] {
    return name ? [...others.map(({ text }) => text), ...this.#takeAliases(name.text)] : [];
  }

  /** Puts aliases on beans that are declared elsewhere. With `final`, those that are left are errors. */
  aliasOthers(final: boolean): void {
    for (const [name, given] of this.#aliases) {
      const [bean] = this.draft.named(name);
      if (bean) this.draft.redefine(bean, { aliases: [...bean.aliases, ...this.#takeAliases(name)] });
      else if (final && !this.names.find(name)) reportNoBean(this.draft, given[0]!.name);
    }
  }

  #fail({ names }: Declared): void {
    if (names[0]) this.linker.broken.add(names[0].text);
  }

  #checkTemplate(xml: XmlBean): void {
    if (xml.class) declarationNamed(this.draft, xml.class);
  }

  #addBean(xml: XmlBean): void {
    const { draft, names, linker } = this;
    const isDoomed = xml.factoryBean && linker.broken.has(names.follow(xml.factoryBean.text));
    const making = isDoomed ? undefined : makingOf(draft, xml);
    if (!making) return this.#fail(xml);
    const stem = xml.class?.text ?? `${xml.factoryBean!.text}$created`;
    const bean = definitionOf(draft, xml, making, xml.names[0]?.text ?? names.generate(stem));
    bean.aliases = bean.name === `${stem}#0` && !names.find(stem) ? [stem] : this.#aliasesOf(xml);
    const twin = twinOf(draft, bean);
    if (twin) {
      const lookups = [...twin.lookupMethods, ...bean.lookupMethods].map((lookup) => [lookup.name, lookup] as const);
      const { injections, advice } = twin;
      draft.redefine(twin, { ...bean, injections, advice, lookupMethods: [...new Map(lookups).values()] });
    } else draft.addConfigured(bean);
    linker.enqueue(twin ?? bean, xml, making);
  }

  /** In order, except that a bean has no type until its factory-bean has one. */
  addBeans(beans: readonly XmlBean[]): void {
    const { draft, names, linker } = this;
    const waiting = new Map<string, XmlBean[]>();
    const addWithProducts = (first: XmlBean): void => {
      const ready = [first];
      for (const xml of ready) {
        this.#addBean(xml);
        const name = xml.names[0]?.text ?? "";
        for (const product of waiting.get(name) ?? []) ready.push(product);
        waiting.delete(name);
      }
    };
    for (const written of beans) {
      const xml = linker.withParents(written);
      const factory = xml?.factoryBean && names.follow(xml.factoryBean.text.replace(/^&/, ""));
      if (!xml) this.#fail(written);
      else if (xml.abstract) this.#checkTemplate(xml);
      else if (factory && draft.named(factory).length === 0) addTo(waiting, factory, xml);
      else addWithProducts(xml);
    }
    const waiters = new Set([...waiting.values()].flat().map(({ names }) => names[0]?.text));
    for (const [factory, products] of waiting) {
      if (waiters.has(factory)) continue;
      waiting.delete(factory);
      products.forEach(addWithProducts);
    }
    for (const xml of [...waiting.values()].flat()) {
      const { text, location } = xml.factoryBean!;
      const message = `The factory "${text}" can never be made: the factory-bean attributes lead into a loop.`;
      draft.report("circular-dependency", location, message, { remedy: "Make one of these beans from a class." });
      this.#fail(xml);
    }
  }

  /** After the other beans, whose types theirs are made of. */
  addCollections(collections: readonly XmlCollection[]): void {
    const { draft, names, linker } = this;
    const added = collections.map((declared) => {
      const { location, value } = declared;
      const [name, scope] = [
        declared.names[0]?.text ?? names.generate(value.kind),
        declared.scope?.text ?? "singleton",
      ];
      const site = linker.siteIn(scope);
      linker.collections.set(name, { declared, site });
      const bean = defineBean({
        name,
        scope,
        location,
        nameGiven: declared.names.length > 0,
        aliases: this.#aliasesOf(declared),
        type: naturalType(site, value),
        creation: { kind: "scope-supplied" },
        origin: originAt(draft, location),
        role: "infrastructure",
        lazy: false,
      });
      return { bean: draft.add(bean), site, value };
    });
    for (const { bean, site, value } of added) {
      bean.creation = { kind: "expression", value: fitValue(site, value, { type: UNKNOWN, label: bean.name }) };
    }
  }
}
