// What a bean takes from its `parent`.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { XmlArgument, XmlBean, XmlCallback, XmlProperty, XmlValue } from "../model.js";
import type { Names } from "./names.js";

function mergedValue(inherited: XmlValue, own: XmlValue, report: Report): XmlValue {
  if (!("merge" in own) || !own.merge || !("merge" in inherited)) return own;
  if ("elements" in own && "elements" in inherited)
    return { ...own, elements: [...inherited.elements, ...own.elements] };
  if ("entries" in own && "entries" in inherited) return { ...own, entries: [...inherited.entries, ...own.entries] };
  const message = `A <${own.kind}> cannot be merged with the parent's <${inherited.kind}>.`;
  report("invalid-xml", own.location, message, { remedy: 'Use the same element, or write merge="false".' });
  return own;
}

/** The child's parts take the places of those with the same key, and the others follow. */
function overlaid<Part extends XmlArgument | XmlProperty>(
  inherited: readonly Part[],
  own: readonly Part[],
  keyOf: (part: Part) => unknown,
  report: Report,
): Part[] {
  const parts = [...inherited];
  const places = new Map(inherited.map((part, place) => [keyOf(part), place]));
  for (const part of own) {
    const place = places.get(keyOf(part));
    if (place === undefined) parts.push(part);
    else parts[place] = { ...part, value: mergedValue(inherited[place]!.value, part.value, report) };
  }
  return parts;
}

function callback(inherited: XmlCallback | undefined, own: XmlCallback | undefined): XmlCallback | undefined {
  return own?.byDefault && inherited && !inherited.byDefault ? inherited : (own ?? inherited);
}

/** As in Spring, depends-on, autowire, lazy-init and primary are always the child's own. */
function inherit(parent: XmlBean, child: XmlBean, report: Report): XmlBean {
  return {
    ...child,
    class: child.class ?? parent.class,
    scope: child.scope ?? parent.scope,
    factoryBean: child.factoryBean ?? parent.factoryBean,
    factoryMethod: child.factoryMethod ?? parent.factoryMethod,
    initMethod: callback(parent.initMethod, child.initMethod),
    destroyMethod: callback(parent.destroyMethod, child.destroyMethod),
    qualifiers: [...parent.qualifiers, ...child.qualifiers],
    lookups: [...new Map([...parent.lookups, ...child.lookups].map((each) => [each.method.text, each])).values()],
    arguments: overlaid(parent.arguments, child.arguments, (each) => each.index ?? each.name?.text ?? each, report),
    properties: overlaid(parent.properties, child.properties, (each) => each.name.text, report),
  };
}

/** Gives a bean with all that it inherits, or `undefined` after an error. */
export function createInheritance(names: Names, report: Report): (bean: XmlBean) => XmlBean | undefined {
  const complete = new Map<XmlBean, XmlBean | undefined>();

  function parentOf(child: XmlBean, chain: ReadonlySet<XmlBean>): XmlBean | undefined {
    const { text, location } = child.parent!;
    const parent = names.find(text);
    if (parent?.kind !== "bean") {
      const remedy = didYouMean(text, names.all()) ?? "A parent is a <bean> in one of the context's files.";
      return void report("missing-bean", location, `There is no <bean> named ${JSON.stringify(text)}.`, { remedy });
    }
    if (!chain.has(parent)) return parent;
    const loop = [...[...chain].slice([...chain].indexOf(parent)), parent].map((each) => each.names[0]!.text);
    const message = `Beans are each other's parents in a loop: ${loop.join(" -> ")}.`;
    return void report("circular-dependency", location, message, { remedy: "Remove the parent of one of them." });
  }

  return (bean) => {
    const chain = new Set<XmlBean>();
    let top: XmlBean | undefined = bean;
    while (top?.parent && !complete.has(top)) top = parentOf(top, chain.add(top));
    let result = top?.parent ? complete.get(top) : top;
    for (const child of [...chain].reverse()) complete.set(child, (result &&= inherit(result, child, report)));
    return result;
  };
}
