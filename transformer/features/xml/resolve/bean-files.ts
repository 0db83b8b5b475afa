// `@ImportResource`: the beans of XML files join a context once its annotated classes have.
import type { Expression, InjectionPoint } from "../../../model/beans.js";
import { annotationsNamed, textOf } from "../../../model/constants.js";
import { once } from "../../../model/once.js";
import { UNKNOWN } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import type { ContextHooks } from "../../../resolve/feature.js";
import { qualifierIn } from "../../../resolve/matching/steps.js";
import { createPointcutCompiler, type PointcutSource } from "../../aspects/index.js";
import { addSource } from "../../properties/index.js";
import type { XmlDeclaration, XmlElement, XmlText } from "../model.js";
import { BETWEEN_COMMAS, flagOf, itemsOf, wordOf } from "../read/attributes.js";
import { createBeanFileReader } from "../read/files.js";
import { addAdvice } from "./aspects.js";
import { Declarer } from "./declare.js";
import { Linker } from "./linker.js";
import { Names } from "./names.js";
import { qualifiedPoint, qualifyAnnotatedBeans } from "./qualifiers.js";
import { BROKEN, providedBy, typeOfBean } from "./references.js";
import { scanFrom } from "./scans.js";
import { isOpen } from "./shapes.js";
import { springBeansOf } from "./spring-beans.js";
import { enableFrom } from "./transactions.js";
import { fitReference } from "./values.js";

function addSources(draft: Draft, element: XmlElement): void {
  const [optional, encoding] = [flagOf(element, "ignore-resource-not-found"), wordOf(element, "file-encoding")?.text];
  for (const { text, location } of itemsOf(element, "location", BETWEEN_COMMAS)) {
    addSource(draft, { location: text, optional, encoding, at: location });
  }
}

export function joinBeanFiles(draft: Draft): ContextHooks {
  const { project, report } = draft;
  const accepts = (profiles: readonly XmlText[]): boolean =>
    draft.accepts(
      profiles.map(({ text }) => text),
      profiles[0]!.location,
    );
  const leaveOut = ({ text, location }: XmlText): void =>
    void draft.inactive.push({ name: text, type: UNKNOWN, location });
  let isWhole = true;
  const read = createBeanFileReader({ project, report, accepts, leaveOut, lose: () => void (isWhole = false) });
  const applySpringBean = springBeansOf(draft);
  const names = new Names(report);
  const linker = new Linker(draft, names);
  const declarer = new Declarer(draft, names, linker);
  const site = linker.siteIn("singleton");
  const locations: XmlText[] = [];
  const directives: XmlElement[] = [];
  let pointcuts: PointcutSource[] = [];

  function direct(element: XmlElement): void {
    directives.push(element);
    if (element.name === "context:property-placeholder") addSources(draft, element);
    if (element.name === "context:component-scan") draft.scan(scanFrom(draft, element));
    if (["context:annotation-config", "context:component-scan"].includes(element.name)) {
      linker.autowiresConstructors ||= flagOf(element, "annotation-config") ?? true;
    }
  }

  /** A scanned class may name further files, which are read before any bean looks for its parent. */
  function readAll(): XmlDeclaration[] {
    const declarations: XmlDeclaration[] = [];
    for (let location; (location = locations.shift());) {
      for (const each of read(location)) {
        if (each.kind === "directive") direct(each.element);
        else if (each.kind !== "bean" || !applySpringBean(each)) declarations.push(each);
      }
    }
    if (!isWhole) draft.giveUp();
    return declarations;
  }

  function declare(declarations: readonly XmlDeclaration[]): void {
    const declared = declarations.filter((each) => "names" in each && names.declare(each));
    const aliases = declarations
      .filter((each) => each.kind === "alias")
      .filter(({ name, alias }) => names.alias(name, alias));
    for (const { name, alias } of aliases) declarer.alias(name, alias.text);
    declarer.aliasOthers(false);
    declarer.addBeans(declared.filter((each) => each.kind === "bean"));
    declarer.addCollections(declared.filter((each) => each.kind === "collection"));
  }

  return {
    configure(_, declaration) {
      for (const constant of annotationsNamed(declaration, "ImportResource").flatMap((each) => each.arguments)) {
        const text = textOf(constant);
        if (text !== undefined) locations.push({ text, location: constant.location });
      }
    },
    prepare() {
      while (locations.length > 0) declare(readAll());
      declarer.aliasOthers(true);
      linker.run();
      qualifyAnnotatedBeans(draft);
      for (const element of directives) if (element.name === "tx:annotation-driven") enableFrom(draft, element);
      pointcuts = [...addAdvice(site, directives)];
    },
    /** An annotated class that asks for a `util:` collection by name gets it fitted too. */
    answer(point: InjectionPoint): Expression | undefined {
      if (point.qualifier !== undefined && site.isBroken(point.qualifier)) return BROKEN;
      const qualified = qualifiedPoint(draft, point);
      if (qualified) return qualified;
      if (linker.collections.size === 0 || isOpen(point.type)) return undefined;
      const text = point.qualifier ?? qualifierIn(point.type) ?? (point.nameFirst ? point.name : "");
      const isDeclared = site.collection(text) && typeOfBean(draft, text) && !providedBy(point.type);
      return isDeclared ? fitReference(site, { text, location: point.location }, point) : undefined;
    },
    weave() {
      const compiler = once(() => createPointcutCompiler(project, draft.beans, report));
      for (const pointcut of pointcuts) compiler().compile(pointcut);
    },
  };
}
