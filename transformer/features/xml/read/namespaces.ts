// Namespaces are known by their URI. Every later step sees the usual prefix, whatever the file calls it.
import { didYouMean } from "../../../diagnostics/near.js";
import { XmlProblem } from "./problem.js";

const SPRING = "http://www.springframework.org/schema/";
const SPRING_PREFIXES = ["p", "c", "util", "context", "aop", "tx"];
const XML = "http://www.w3.org/XML/1998/namespace";

const PREFIXES = new Map([
  [`${SPRING}beans`, ""],
  ...SPRING_PREFIXES.map((prefix) => [SPRING + prefix, `${prefix}:`] as const),
  ["http://www.w3.org/2001/XMLSchema-instance", "xsi:"],
  [XML, "xml:"],
]);

/** The URI of each prefix in scope; the default namespace has the empty one. */
export type Bindings = (prefix: string) => string | undefined;

export const NO_BINDINGS: Bindings = (prefix) => (prefix === "xml" ? XML : undefined);

export function isBinding(attribute: string): boolean {
  return attribute === "xmlns" || attribute.startsWith("xmlns:");
}

export function bindingsWithin(outer: Bindings, attributes: Readonly<Record<string, string>>): Bindings {
  if (!Object.keys(attributes).some(isBinding)) return outer;
  return (prefix) => attributes[prefix ? `xmlns:${prefix}` : "xmlns"] ?? outer(prefix);
}

/** A name with the usual prefix of its namespace. Without any namespace, it is one of beans. */
export function usualName(written: string, of: "element" | "attribute", bindings: Bindings, offset: number): string {
  const colon = written.indexOf(":");
  const prefix = written.slice(0, Math.max(colon, 0));
  const uri = prefix || of === "element" ? bindings(prefix) : undefined;
  if (!uri && !prefix) return written;
  if (!uri) {
    const likely = SPRING_PREFIXES.includes(prefix) ? SPRING + prefix : "...";
    const remedy = `Add xmlns:${prefix}="${likely}" to <beans>.`;
    throw new XmlProblem(`The prefix of ${written} is not declared.`, offset, remedy);
  }
  const usual = PREFIXES.get(uri);
  if (usual !== undefined) return usual + written.slice(colon + 1);
  const last = uri.replace(/\/$/, "").split("/").at(-1)!;
  const remedy =
    didYouMean(uri, PREFIXES.has(SPRING + last) ? [SPRING + last] : []) ??
    `The namespaces are beans, ${SPRING_PREFIXES.join(", ")}, each below ${SPRING}.`;
  const message = `${written} is in the namespace ${uri}, which is not supported.`;
  throw new XmlProblem(message, offset, remedy, "unsupported-xml");
}
