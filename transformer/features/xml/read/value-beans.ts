// The `<bean>`s of Java's and Spring's classes that only wrap a value, such as `java.lang.String` and `ListFactoryBean`.
import type { XmlBean, XmlCollection } from "../model.js";

type Wrapped = XmlCollection["value"];

const SCALAR = /^java\.lang\.(String|Integer|Long|Short|Double|Float|Boolean)$/;
const FACTORIES = "org.springframework.beans.factory.config.";

/** What each holds, and for Spring's, in which property. Java's take it as their argument. */
const COLLECTIONS = new Map<string, readonly [kind: Exclude<Wrapped["kind"], "text">, property?: string]>([
  ["java.util.ArrayList", ["list"]],
  ["java.util.LinkedList", ["list"]],
  ["java.util.HashSet", ["set"]],
  ["java.util.LinkedHashSet", ["set"]],
  ["java.util.HashMap", ["map"]],
  ["java.util.LinkedHashMap", ["map"]],
  [`${FACTORIES}ListFactoryBean`, ["list", "sourceList"]],
  [`${FACTORIES}SetFactoryBean`, ["set", "sourceSet"]],
  [`${FACTORIES}MapFactoryBean`, ["map", "sourceMap"]],
  [`${FACTORIES}PropertiesFactoryBean`, ["props", "properties"]],
]);

/** Such a bean is no more than its value, so it can have none of these. */
function saysMore(xml: XmlBean): boolean {
  const callbacks = [xml.initMethod, xml.destroyMethod].filter((callback) => callback && !callback.byDefault);
  const lists = [xml.qualifiers, xml.dependsOn, xml.lookups, callbacks];
  const flags = [xml.parent, xml.factoryBean, xml.abstract, xml.primary, xml.fallback, !xml.candidate];
  return flags.some(Boolean) || lists.some(({ length }) => length > 0);
}

/** `undefined` for any other bean. */
export function wrappedValue(xml: XmlBean): Wrapped | undefined {
  const [part, second] = [...xml.arguments, ...xml.properties];
  if (!xml.class || !part || second || saysMore(xml)) return undefined;
  const { value } = part;
  const property = xml.properties[0]?.name.text;
  if (SCALAR.test(xml.class.text)) {
    const isMade = (xml.factoryMethod?.text ?? "valueOf") === "valueOf" && property === undefined;
    return isMade && value.kind === "text" ? { ...value, type: xml.class } : undefined;
  }
  const [kind, holder] = COLLECTIONS.get(xml.class.text) ?? [];
  if (!kind || xml.factoryMethod || property !== holder) return undefined;
  if (kind === "list" || kind === "set") return "elements" in value ? { ...value, kind } : undefined;
  return "entries" in value ? { ...value, kind: kind as "map" | "props" } : undefined;
}
