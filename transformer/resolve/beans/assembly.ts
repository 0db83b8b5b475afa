// Gathers a context's beans from its roots, through imports, scans and factory methods.
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, methodsOf } from "../../model/classes.js";
import { annotationNamed, annotationsNamed, classOf, textsOf } from "../../model/constants.js";
import type { Annotated, Method, TypeDeclaration } from "../../model/declarations.js";
import { addTo } from "../../model/groups.js";
import type { Override } from "../../model/plan.js";
import { rawType, withoutNullish } from "../../model/types.js";
import type { Draft, Origin, Scan } from "../draft.js";
import type { ContextHooks } from "../feature.js";
import { classBean, methodBean } from "./definitions.js";
import { splitOffProduct } from "./factory-beans.js";
import { injectionsOf, lookupMethodsOf } from "./members.js";
import { productOf } from "./products.js";
import { scanOf, scannedClasses } from "./scan.js";

export class Assembly {
  readonly beans: BeanDefinition[] = [];
  readonly factoryMethods: (Override & { owner: BeanDefinition })[] = [];
  /** By key, since a package's class may also be known through a manifest. */
  readonly #joined = new Set<string>();
  /** By the key of a class. Each list is its bean's `broughtBy`, and grows with each further way to the class. */
  readonly #bringers = new Map<string, (BeanDefinition | undefined)[]>();
  /** The factory methods whose products are being added. A product may have the very method that made it. */
  readonly #within = new Set<Method["location"]>();

  constructor(
    private readonly draft: Draft,
    private readonly hooks: readonly ContextHooks[],
  ) {}

  add(bean: BeanDefinition): BeanDefinition {
    this.beans.push(bean);
    if (bean.role !== "declared") return bean;
    bean.product = productOf(this.draft, bean);
    bean.injections = injectionsOf(bean);
    bean.lookupMethods.push(...lookupMethodsOf(bean, this.draft.report));
    const product = splitOffProduct(bean);
    if (product) this.beans.push(Object.assign(product, { product: productOf(this.draft, product) }));
    if (bean.creation.kind === "constructor") this.#joined.add(bean.creation.declaration.key);
    this.#addFactoryMethods(bean);
    return product ?? bean;
  }

  addClasses(classes: readonly TypeDeclaration[], origin: Origin): void {
    this.#follow(this.#join(classes, origin));
  }

  addConfigured(bean: BeanDefinition): void {
    this.#follow(this.#addWithSteps(bean));
  }

  #follow(steps: Step[]): void {
    // A stack, since a chain of imports may be as long as the program.
    const pending = steps.reverse();
    for (let step; (step = pending.pop());) for (const next of step().reverse()) pending.push(next);
  }

  scan(scan: Scan): void {
    this.addClasses(scannedClasses(this.draft.project, scan, this.draft.report), scan.origin);
  }

  #isActive(subject: Annotated): boolean {
    const profiles = annotationsNamed(subject, "Profile");
    return profiles.every((profile) => this.draft.accepts(textsOf(profile.arguments), profile.location));
  }

  #addFactoryMethods(owner: BeanDefinition): void {
    for (const { member, overridden } of methodsOf(withoutNullish(owner.type))) {
      const annotated = [member, ...overridden].find((method) => annotationNamed(method, "Bean"));
      if (!annotated || this.#within.has(member.location)) continue;
      const bean = methodBean(owner, member, annotated, this.draft.report);
      this.#within.add(member.location);
      if (this.#isActive(bean)) {
        this.factoryMethods.push({ owner, method: member, bean });
        this.add(bean);
      } else this.draft.inactive.push({ ...bean, product: productOf(this.draft, bean) });
      this.#within.delete(member.location);
    }
  }

  /** Adds the classes, and gives the steps that follow what they import and scan. */
  #join(classes: readonly TypeDeclaration[], origin: Origin, by?: BeanDefinition): Step[] {
    return classes.flatMap((declaration) => {
      addTo(this.#bringers, declaration.key, by);
      if (this.#joined.has(declaration.key)) return [];
      this.#joined.add(declaration.key);
      const type = rawType(declaration);
      if (!this.#isActive(declaration)) {
        const { name } = classBean(declaration, origin, () => {});
        this.draft.inactive.push({ name, type, location: declaration.location });
        return [];
      }
      const bean = classBean(declaration, origin, this.draft.report);
      return this.#addWithSteps(Object.assign(bean, { broughtBy: this.#bringers.get(declaration.key) }));
    });
  }

  #addWithSteps(bean: BeanDefinition): Step[] {
    this.add(bean);
    return lineageOf(bean.type)
      .toReversed()
      .flatMap((owner) => this.#expansions(bean, owner.declaration));
  }

  #expansions(bean: BeanDefinition, declaration: TypeDeclaration): Step[] {
    const { project, report } = this.draft;
    const imports = annotationsNamed(declaration, "Import").map(({ arguments: given, location }): Step => {
      const classes = given.flatMap((constant) => classOf(constant) ?? []);
      return () => this.#join(classes, { reason: `imported by @Import on ${declaration.name}`, location }, bean);
    });
    const scans = annotationsNamed(declaration, "ComponentScan").map((annotation): Step => {
      const origin = { reason: `found by @ComponentScan on ${declaration.name}`, location: annotation.location };
      return () => this.#join(scannedClasses(project, scanOf(annotation, origin), report), origin, bean);
    });
    const configure: Step = () => {
      for (const hooks of this.hooks) hooks.configure?.(bean, declaration);
      return [];
    };
    return [configure, ...imports, ...scans];
  }
}

type Step = () => Step[];
