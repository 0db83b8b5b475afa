// Spring's classes for SQL, and Java's own, as the classes that stand for them here.
import type { Parameter, TypeDeclaration } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";
import { ourInterface } from "../../../model/types.js";
import type { XmlArgument, XmlBean, XmlText } from "../model.js";

const SQL = "hairspring/sql";
const MANAGER = "DataSourceTransactionManager";

const SQL_CLASSES = new Map([
  ["org.springframework.jdbc.datasource.DataSourceTransactionManager", MANAGER],
  ["org.springframework.jdbc.support.JdbcTransactionManager", MANAGER],
  ["org.springframework.jdbc.core.JdbcTemplate", "SqlTemplate"],
]);

const JAVA_CLASSES = new Map(
  Object.entries({
    Date: "java.util.Date",
    Map: "java.util.HashMap java.util.LinkedHashMap java.util.concurrent.ConcurrentHashMap",
    Set: "java.util.HashSet java.util.LinkedHashSet",
    URL: "java.net.URL java.net.URI",
    Object: "java.lang.Object",
  }).flatMap(([global, names]) => names.split(" ").map((name) => [name, global] as const)),
);

export function globalNameOf(name: string): string {
  return JAVA_CLASSES.get(name) ?? name;
}

/** For a program that does not import the class, and so has no declaration of it. */
function described(name: string, location: Location): TypeDeclaration {
  const type = ourInterface("DataSource", location);
  const parameter: Parameter = {
    name: "dataSource",
    type,
    optional: false,
    hasDefault: false,
    rest: false,
    annotations: [],
    location,
  };
  return {
    ...ourInterface(name, location).declaration,
    kind: "class",
    supertypes: name === MANAGER ? [ourInterface("TransactionManager", location)] : [],
    ownConstructor: { parameters: [parameter], visibility: "public", signatureHidden: false, location },
    reference: {
      location,
      path: [name],
      placement: { kind: "package", specifier: SQL, exportName: name, imported: true },
    },
  };
}

export function sqlClassNamed(project: Project, { text, location }: XmlText): TypeDeclaration | undefined {
  const name = SQL_CLASSES.get(text);
  return name === undefined ? undefined : (project.exportedClass(SQL, name) ?? described(name, location));
}

/** Spring's classes take their DataSource as a property, and ours as an argument. */
export function withDataSourceArgument(xml: XmlBean): XmlBean {
  if (!xml.class || !SQL_CLASSES.has(xml.class.text)) return xml;
  const property = xml.properties.find(({ name }) => name.text === "dataSource");
  if (!property) return xml.autowire === "no" ? xml : { ...xml, autowire: "constructor" };
  const { name, value } = property;
  const argument: XmlArgument = { index: 0, name: undefined, type: undefined, value, location: name.location };
  return {
    ...xml,
    arguments: [argument, ...xml.arguments],
    properties: xml.properties.filter((each) => each !== property),
  };
}
