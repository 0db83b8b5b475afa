// Holds a file against the grammar.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { didYouMean, nearNames } from "../../../diagnostics/near.js";
import type { XmlAttribute, XmlElement } from "../model.js";
import { GRAMMAR, INSTEAD, type ElementRule } from "./grammar.js";

/** Hints for editors, which say nothing about beans. */
const HINTS = ["xsi:schemaLocation", "xsi:noNamespaceSchemaLocation", "xml:lang", "xml:space"];

function checkAttribute(element: XmlElement, rule: ElementRule, attribute: XmlAttribute, report: Report): void {
  const { name, text } = attribute;
  const rules = rule.attributes ?? {};
  if (HINTS.includes(name) || (element.name === "bean" && /^[pc]:/.test(name))) return;
  if (!Object.hasOwn(rules, name)) {
    const known = Object.keys(rules);
    const remedy =
      INSTEAD.get(`${element.name} ${name}`) ??
      didYouMean(name, known) ??
      `<${element.name}> takes ${known.join(", ") || "no attributes"}.`;
    const message = `The attribute ${name} of <${element.name}> is not supported.`;
    return report("unsupported-xml", attribute.nameLocation, message, { remedy });
  }
  const words = rules[name]!;
  if (typeof words === "string" || words.includes(text.trim())) return;
  const remedy = didYouMean(text, words) ?? `Write one of ${words.join(", ")}.`;
  report("invalid-xml", attribute.location, `${name} cannot be ${JSON.stringify(text)}.`, { remedy });
}

function reportChild(
  parent: XmlElement,
  allowed: readonly string[],
  { name, location }: XmlElement,
  report: Report,
): void {
  const remedy =
    INSTEAD.get(name) ?? didYouMean(name, allowed) ?? `<${parent.name}> holds ${allowed.join(", ") || "no elements"}.`;
  if (Object.hasOwn(GRAMMAR, name)) {
    report("invalid-xml", location, `<${name}> cannot stand in <${parent.name}>.`, { remedy });
  } else report("unsupported-xml", location, `The element <${name}> is not supported.`, { remedy });
}

/** An attribute that is refused already, with this one as its remedy. */
function hasStandIn(element: XmlElement, rule: ElementRule, required: string): boolean {
  const refused = [...element.attributes.keys()].filter((name) => !Object.hasOwn(rule.attributes ?? {}, name));
  return refused.some(
    (name) =>
      INSTEAD.get(`${element.name} ${name}`)?.includes(`${required}=`) ?? nearNames(name, [required]).length > 0,
  );
}

function checkElement(element: XmlElement, report: Report): void {
  const rule = GRAMMAR[element.name]!;
  for (const attribute of element.attributes.values()) checkAttribute(element, rule, attribute, report);
  for (const [name, kind] of Object.entries(rule.attributes ?? {})) {
    if (kind !== "required" || element.attributes.get(name)?.text.trim() || hasStandIn(element, rule, name)) continue;
    report("invalid-xml", element.location, `<${element.name}> needs the attribute ${name}.`, { remedy: "Add it." });
  }
  if (!rule.holdsText && element.content.text.trim() !== "") {
    const remedy = rule.children?.includes("value") ? "Put it in a <value>." : "Remove it, or make it a comment.";
    report("invalid-xml", element.content.location, `<${element.name}> cannot hold text.`, { remedy });
  }
  const allowed = rule.children ?? [];
  for (const child of element.children) {
    if (allowed.includes(child.name) || (child.name === "description" && rule.children)) checkElement(child, report);
    else reportChild(element, allowed, child, report);
  }
}

/** Reports all that the grammar does not allow, and tells whether there was nothing. */
export function followsGrammar(root: XmlElement, report: Report): boolean {
  let follows = true;
  const fail: Report = (...problem) => {
    follows = false;
    report(...problem);
  };
  if (root.name === "beans") checkElement(root, fail);
  else fail("invalid-xml", root.location, `The root is <${root.name}>.`, { remedy: "Put it inside <beans>." });
  return follows;
}
