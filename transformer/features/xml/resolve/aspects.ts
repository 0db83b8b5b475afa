// `aop:config`, with its pointcuts, aspects and advisors.
import { didYouMean } from "../../../diagnostics/near.js";
import type { BeanDefinition } from "../../../model/beans.js";
import type { AdviceKind } from "../../../model/layers.js";
import { withoutNullish } from "../../../model/types.js";
import { bindingsOf, giveAdvice, type PointcutSource } from "../../aspects/index.js";
import type { XmlAttribute, XmlElement, XmlText } from "../model.js";
import { locateIn, numberOf, wordOf } from "../read/attributes.js";
import { methodNamed } from "./members.js";
import { reportNoBean } from "./references.js";
import type { Site } from "./site.js";
import { addRulesFrom } from "./transactions.js";

type Pointcuts = ReadonlyMap<string, PointcutSource>;

function sourceOf(attribute: XmlAttribute, named: Pointcuts): PointcutSource {
  const locate: PointcutSource["locate"] = (start, end) => locateIn(attribute, start, end);
  return { text: attribute.text, locate, file: undefined, owner: undefined, named };
}

/** Ids are shared by all the files of a context, as those of beans are. */
function byId({ draft }: Site, elements: readonly XmlElement[]): Map<string, XmlElement> {
  const found = new Map<string, XmlElement>();
  for (const element of elements) {
    const { text, location } = wordOf(element, "id")!;
    const earlier = found.get(text);
    if (!earlier) found.set(text, element);
    else {
      const notes = [{ label: "first given", text, location: earlier.location }];
      draft.report("duplicate-name", location, `Two <${element.name}> have the id "${text}".`, {
        notes,
        remedy: "Rename one.",
      });
    }
  }
  return found;
}

function pointcutOf({ draft }: Site, element: XmlElement, named: Pointcuts): PointcutSource | undefined {
  const [own, name] = [element.attributes.get("pointcut"), wordOf(element, "pointcut-ref")];
  if (!own === !name) {
    const message = `<${element.name}> needs either pointcut or pointcut-ref.`;
    return void draft.report("invalid-xml", element.location, message, { remedy: "Give it exactly one of them." });
  }
  const source = own ? sourceOf(own, named) : named.get(name!.text);
  if (source) return source;
  const remedy = didYouMean(name!.text, named.keys()) ?? "Declare it with <aop:pointcut>.";
  return void draft.report("bad-pointcut", name!.location, `There is no pointcut with the id "${name!.text}".`, {
    remedy,
  });
}

function aspectNamed(site: Site, name: XmlText): BeanDefinition | undefined {
  const [bean] = site.draft.named(name.text);
  if (!bean && !site.isBroken(name.text)) reportNoBean(site.draft, name);
  return bean;
}

function addAspect(site: Site, aspect: XmlElement, named: Pointcuts): void {
  const { draft } = site;
  const bean = aspectNamed(site, wordOf(aspect, "ref")!);
  const order = numberOf(aspect, "order", draft.report);
  for (const element of aspect.children.filter(({ attributes }) => attributes.has("method"))) {
    const pointcut = pointcutOf(site, element, named);
    const method = bean && methodNamed(draft, withoutNullish(bean.type), wordOf(element, "method")!);
    if (!method || !pointcut) continue;
    const outcome = wordOf(element, "returning") ?? wordOf(element, "throwing");
    const bound = bindingsOf({ method, pointcut });
    if (outcome && outcome.text !== method.parameters.findLast((each) => !bound.has(each))?.name) {
      const remedy = didYouMean(
        outcome.text,
        method.parameters.map(({ name }) => name),
      );
      draft.report("bad-advice", outcome.location, `${outcome.text} is not the last parameter of ${method.name}.`, {
        remedy,
      });
    }
    const kind = element.name.slice("aop:".length) as AdviceKind;
    giveAdvice(bean, { kind, method, pointcut, order, location: element.location });
  }
}

/** Its advice is a `tx:advice`, or a bean whose `invoke` goes around the call, as Spring's MethodInterceptor does. */
function addAdvisor(site: Site, advisor: XmlElement, named: Pointcuts, rules: ReadonlyMap<string, XmlElement>): void {
  const { draft } = site;
  const [name, pointcut] = [wordOf(advisor, "advice-ref")!, pointcutOf(site, advisor, named)];
  const order = numberOf(advisor, "order", draft.report);
  if (!pointcut) return;
  if (rules.has(name.text)) return addRulesFrom(draft, rules.get(name.text)!, pointcut, order);
  const remedy = draft.named(name.text).length === 0 && didYouMean(name.text, rules.keys());
  if (remedy) return draft.report("missing-bean", name.location, `No advice is named "${name.text}".`, { remedy });
  const bean = aspectNamed(site, name);
  const method = bean && methodNamed(draft, withoutNullish(bean.type), { ...name, text: "invoke" });
  if (method) giveAdvice(bean, { kind: "around", method, pointcut, order, location: advisor.location });
}

/** Gives the named pointcuts that no aspect refers to, which are to be checked all the same. */
export function addAdvice(site: Site, directives: readonly XmlElement[]): Iterable<PointcutSource> {
  const parts = directives.flatMap((each) => (each.name === "aop:config" ? each.children : []));
  const declared = parts.flatMap((part) => [part, ...part.children]).filter(({ name }) => name === "aop:pointcut");
  const named = new Map<string, PointcutSource>();
  for (const [id, { attributes }] of byId(site, declared))
    named.set(id, sourceOf(attributes.get("expression")!, named));
  const rules = byId(
    site,
    directives.filter(({ name }) => name === "tx:advice"),
  );
  for (const part of parts) {
    if (part.name === "aop:aspect") addAspect(site, part, named);
    if (part.name === "aop:advisor") addAdvisor(site, part, named, rules);
  }
  const referred = new Set(parts.map((part) => wordOf(part, "advice-ref")?.text));
  for (const [id, { location }] of rules) {
    if (referred.has(id)) continue;
    site.draft.report(
      "unused-pointcut",
      location,
      `No advisor refers to <tx:advice id="${id}">, so it has no effect.`,
      {
        remedy: `Add <aop:advisor advice-ref="${id}" pointcut="..."/> to an <aop:config>, or remove it.`,
      },
    );
  }
  const inUse = new Set(parts.flatMap(({ children }) => children).map((each) => wordOf(each, "pointcut-ref")?.text));
  return [...named].flatMap(([id, source]) => (inUse.has(id) ? [] : source));
}
