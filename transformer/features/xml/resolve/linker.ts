// Gives beans their arguments and properties. A queue, since inner beans may nest as deep as parents go.
import type { BeanDefinition } from "../../../model/beans.js";
import { memoize } from "../../../model/once.js";
import { UNKNOWN } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import type { XmlBean } from "../model.js";
import { fitArguments } from "./arguments.js";
import { makingOf, type Making } from "./creation.js";
import { definitionOf } from "./definition.js";
import type { Names } from "./names.js";
import { createInheritance } from "./parents.js";
import { chosenParameters } from "./overloads.js";
import { fillProperties } from "./properties.js";
import { referenceTo } from "./references.js";
import type { Site } from "./site.js";
import { withDataSourceArgument } from "./spring-classes.js";

/** Inner beans that inherit inner beans can double with each parent. */
const MAX_INNER_BEANS = 20_000;

/** An inner `<bean>`, and those that it is in. */
interface Nesting {
  readonly xml: XmlBean;
  readonly outer: Nesting | undefined;
}

export class Linker {
  /** The names of beans whose errors are reported, and to which references stay quiet. */
  readonly broken = new Set<string>();
  readonly collections = new Map<string, NonNullable<ReturnType<Site["collection"]>>>();
  readonly withParents: (xml: XmlBean) => XmlBean | undefined;
  /** `context:annotation-config` is on, so a constructor without any argument is autowired, as in Spring. */
  autowiresConstructors = false;
  readonly #queue: (() => void)[] = [];
  #innerBeans = 0;

  constructor(
    private readonly draft: Draft,
    private readonly names: Names,
  ) {
    const inherit = createInheritance(names, draft.report);
    this.withParents = (written) => {
      const xml = inherit(written);
      return xml && withDataSourceArgument(xml);
    };
  }

  /** The site of a bean of this scope, which its inner beans share. */
  siteIn(scope: string, nesting?: Nesting): Site {
    const { draft, names } = this;
    return {
      draft,
      inner: memoize((xml: XmlBean) => this.#inner(xml, scope, nesting)),
      collection: (name) => this.collections.get(names.follow(name)),
      isBroken: (name) => this.broken.has(names.follow(name.replace(/^&/, ""))),
      isAbstract(name) {
        const declared = names.find(name);
        return declared?.kind === "bean" && declared.abstract;
      },
    };
  }

  enqueue(bean: BeanDefinition, xml: XmlBean, making: Making, nesting?: Nesting): void {
    this.#queue.push(() => {
      const site = this.siteIn(bean.scope, nesting);
      const autowired = xml.autowire === "constructor" || (this.autowiresConstructors && xml.arguments.length === 0);
      const called = { label: making.label, autowired, location: xml.location };
      const callee = { ...called, parameters: chosenParameters(site, called, making, xml.arguments) };
      const order = { type: UNKNOWN, label: `depends-on of ${bean.name}` };
      bean.dependsOn = xml.dependsOn.map((name) => referenceTo(site, name, order));
      bean.creation = { ...making.creation, arguments: fitArguments(site, callee, xml.arguments) };
      fillProperties(site, bean, xml);
    });
  }

  run(): void {
    for (const step of this.#queue) step();
    this.#queue.length = 0;
  }

  #whyNotWeavable(written: XmlBean, outer: Nesting | undefined): string | undefined {
    if (written.abstract) return "An inner bean cannot be abstract.";
    if (outer && ++this.#innerBeans === MAX_INNER_BEANS)
      return `Too many inner beans are in other inner beans: the limit is ${MAX_INNER_BEANS}.`;
    for (let each = outer; each; each = each.outer) {
      if (each.xml === written) return "This inner bean holds itself, through its parent.";
    }
    return undefined;
  }

  #inner(written: XmlBean, scope: string, outer: Nesting | undefined): BeanDefinition | undefined {
    const { draft } = this;
    if (this.#innerBeans >= MAX_INNER_BEANS) return undefined;
    const obstacle = this.#whyNotWeavable(written, outer);
    if (obstacle) return void draft.report("invalid-xml", written.location, obstacle, { remedy: "Use a ref instead." });
    const xml = this.withParents(written);
    if (!xml || (xml.factoryBean && this.broken.has(this.names.follow(xml.factoryBean.text)))) return undefined;
    const making = makingOf(draft, xml);
    if (!making) return undefined;
    const bean = definitionOf(draft, xml, making, xml.names[0]?.text ?? this.names.generate("(inner bean)"));
    Object.assign(bean, { hidden: true, nameGiven: false, lazy: true, scope: xml.scope?.text ?? scope });
    this.enqueue(bean, xml, making, { xml: written, outer });
    return draft.add(bean);
  }
}
