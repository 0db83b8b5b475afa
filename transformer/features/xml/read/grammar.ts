// Every element and attribute that is implemented. What is not here is an error, so nothing is ever skipped.

/** Any text, text that must be there, or one of a few words. */
export type AttributeRule = "text" | "required" | readonly string[];

export interface ElementRule {
  readonly attributes?: Readonly<Record<string, AttributeRule>>;
  readonly children?: readonly string[];
  readonly holdsText?: boolean;
}

const FLAG = ["true", "false"];
const FLAG_OR_DEFAULT = [...FLAG, "default"];
const AUTOWIRE = ["no", "byName", "byType", "constructor", "default"];
const PROPAGATION = ["REQUIRED", "REQUIRES_NEW", "SUPPORTS", "NOT_SUPPORTED", "NEVER", "MANDATORY", "NESTED"];
const ISOLATION = ["DEFAULT", "READ_UNCOMMITTED", "READ_COMMITTED", "REPEATABLE_READ", "SERIALIZABLE"];

const UTIL = ["util:list", "util:set", "util:map", "util:properties"];
const VALUES = ["bean", "ref", "idref", "value", "null", "array", "list", "set", "map", "props", ...UTIL];
const ADVICES = ["aop:before", "aop:after", "aop:after-returning", "aop:after-throwing", "aop:around"];
const DIRECTIVES = [
  ...["context:component-scan", "context:property-placeholder", "context:annotation-config"],
  ...["aop:config", "aop:aspectj-autoproxy", "tx:annotation-driven", "tx:advice"],
];

function texts(...names: string[]): Record<string, AttributeRule> {
  return Object.fromEntries(names.map((name) => [name, "text"]));
}

const SEQUENCE: ElementRule = { attributes: { "value-type": "text", merge: FLAG_OR_DEFAULT }, children: VALUES };
const UTIL_SEQUENCE = texts("id", "scope", "value-type");
/** The declared type decides what a collection becomes, so only classes that do not sort may be named. */
const javaUtil = (...names: string[]): string[] => names.map((name) => `java.util.${name}`);
const FILTER: ElementRule = { attributes: { type: "required", expression: "required" } };
const POINTCUT = texts("pointcut", "pointcut-ref");
/** The build sees the names of parameters, so `arg-names` adds nothing. */
const ADVICE = { ...POINTCUT, method: "required", "arg-names": "text" } as const;
/** Weaving is always by a subclass, which is an instance of the class and advises its own calls. */
const PROXYING = { "proxy-target-class": FLAG, "expose-proxy": FLAG };

export const GRAMMAR: Readonly<Record<string, ElementRule>> = {
  beans: {
    attributes: {
      ...texts("profile", "default-init-method", "default-destroy-method", "default-autowire-candidates"),
      "default-lazy-init": FLAG_OR_DEFAULT,
      "default-merge": FLAG_OR_DEFAULT,
      "default-autowire": AUTOWIRE,
    },
    children: ["bean", "beans", "alias", "import", ...UTIL, ...DIRECTIVES],
  },
  import: { attributes: { resource: "required" } },
  alias: { attributes: { name: "required", alias: "required" } },
  description: { holdsText: true },
  bean: {
    attributes: {
      ...texts("id", "name", "class", "parent", "scope", "depends-on"),
      ...texts("init-method", "destroy-method", "factory-method", "factory-bean"),
      abstract: FLAG,
      primary: FLAG,
      fallback: FLAG,
      "lazy-init": FLAG_OR_DEFAULT,
      "autowire-candidate": FLAG_OR_DEFAULT,
      autowire: AUTOWIRE,
    },
    children: ["constructor-arg", "property", "lookup-method", "qualifier", "meta"],
  },
  "constructor-arg": { attributes: texts("index", "name", "type", "value", "ref"), children: VALUES },
  property: { attributes: { name: "required", ...texts("value", "ref") }, children: VALUES },
  "lookup-method": { attributes: { name: "required", bean: "text" } },
  qualifier: { attributes: texts("type", "value"), children: ["attribute"] },
  meta: { attributes: { key: "required", value: "text" } },
  attribute: { attributes: { key: "required", value: "required" } },
  ref: { attributes: { bean: "required" } },
  idref: { attributes: { bean: "required" } },
  value: { attributes: texts("type"), holdsText: true },
  null: {},
  array: SEQUENCE,
  list: SEQUENCE,
  set: SEQUENCE,
  map: { attributes: { ...texts("key-type", "value-type"), merge: FLAG_OR_DEFAULT }, children: ["entry"] },
  entry: { attributes: texts("key", "key-ref", "value", "value-ref", "value-type"), children: ["key", ...VALUES] },
  key: { children: VALUES },
  props: { attributes: { "value-type": "text", merge: FLAG_OR_DEFAULT }, children: ["prop"] },
  prop: { attributes: { key: "required" }, holdsText: true },

  "util:list": {
    attributes: { ...UTIL_SEQUENCE, "list-class": javaUtil("ArrayList", "LinkedList") },
    children: VALUES,
  },
  "util:set": { attributes: { ...UTIL_SEQUENCE, "set-class": javaUtil("HashSet", "LinkedHashSet") }, children: VALUES },
  "util:map": {
    attributes: { ...UTIL_SEQUENCE, "key-type": "text", "map-class": javaUtil("HashMap", "LinkedHashMap") },
    children: ["entry"],
  },
  "util:properties": {
    attributes: {
      ...texts("id", "scope", "location", "value-type"),
      "local-override": FLAG,
      "ignore-resource-not-found": FLAG,
    },
    children: ["prop"],
  },

  "context:annotation-config": {},
  "context:component-scan": {
    attributes: { "base-package": "required", "use-default-filters": FLAG, "annotation-config": FLAG },
    children: ["context:include-filter", "context:exclude-filter"],
  },
  "context:include-filter": FILTER,
  "context:exclude-filter": FILTER,
  "context:property-placeholder": {
    attributes: {
      ...texts("location", "file-encoding"),
      "ignore-resource-not-found": FLAG,
      "ignore-unresolvable": FLAG,
    },
  },

  "aop:aspectj-autoproxy": { attributes: PROXYING },
  "aop:config": { attributes: PROXYING, children: ["aop:pointcut", "aop:advisor", "aop:aspect"] },
  "aop:pointcut": { attributes: { id: "required", expression: "required" } },
  "aop:advisor": { attributes: { ...POINTCUT, ...texts("id", "order"), "advice-ref": "required" } },
  "aop:aspect": { attributes: { ...texts("id", "order"), ref: "required" }, children: ["aop:pointcut", ...ADVICES] },
  "aop:before": { attributes: ADVICE },
  "aop:after": { attributes: ADVICE },
  "aop:around": { attributes: ADVICE },
  "aop:after-returning": { attributes: { ...ADVICE, returning: "text" } },
  "aop:after-throwing": { attributes: { ...ADVICE, throwing: "text" } },

  "tx:annotation-driven": {
    attributes: { ...texts("transaction-manager", "order"), "proxy-target-class": FLAG, mode: ["proxy", "aspectj"] },
  },
  "tx:advice": { attributes: { id: "required", "transaction-manager": "text" }, children: ["tx:attributes"] },
  "tx:attributes": { children: ["tx:method"] },
  "tx:method": {
    attributes: {
      ...texts("timeout", "rollback-for", "no-rollback-for"),
      name: "required",
      propagation: PROPAGATION,
      isolation: ISOLATION,
      "read-only": FLAG,
    },
  },
};

/** For parts of Spring that people look for: what to write instead. Attributes go by `element attribute`. */
export const INSTEAD: ReadonlyMap<string, string> = new Map([
  ["aop:scoped-proxy", "Declare the member that holds this bean as a `Provider<T>`."],
  ["aop:declare-parents", "Let the class implement the interface."],
  ["replaced-method", "Use <aop:around>, or a subclass."],
  ["util:constant", "Write the value, or return it from a `@Bean` method."],
  ["util:property-path", "Use factory-bean and factory-method."],
  ["context:property-override", "Write `${key:default}` in the property's value."],
  ["bean singleton", 'Write scope="singleton" or scope="prototype".'],
  ["ref local", 'Write bean="...".'],
  ["idref local", 'Write bean="...".'],
  ["ref parent", 'Write bean="...": what a context lacks comes from its parent.'],
]);
