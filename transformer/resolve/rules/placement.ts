// The container's annotations, each in a place where it means something.
import type { Report } from "../../diagnostics/diagnostic.js";
import { annotationNamed } from "../../model/constants.js";
import type { Annotated, Field, Method, TypeDeclaration } from "../../model/declarations.js";
import { ours } from "../../model/types.js";
import { isInjected } from "../beans/members.js";

export type Place =
  | { readonly kind: "class"; readonly subject: TypeDeclaration }
  | { readonly kind: "method"; readonly subject: Method }
  | { readonly kind: "field"; readonly subject: Field }
  /** `method` is `undefined` for a constructor's. */
  | { readonly kind: "parameter"; readonly subject: Annotated; readonly method: Method | undefined };

/** Every place in a class that can have annotations. A parameter property and a function field come once. */
export function placesOf(declaration: TypeDeclaration): Place[] {
  const { methods, fields, ownConstructor } = declaration;
  const isMethod = (field: Field): boolean => methods.some(({ location }) => location.start === field.location.start);
  return [
    { kind: "class", subject: declaration },
    ...(ownConstructor?.parameters ?? []).map((subject): Place => ({ kind: "parameter", subject, method: undefined })),
    ...fields
      .filter((field) => field.form !== "parameter" && !isMethod(field))
      .map((subject): Place => ({ kind: "field", subject })),
    ...methods.flatMap((method): Place[] => [
      { kind: "method", subject: method },
      ...method.parameters.map((subject): Place => ({ kind: "parameter", subject, method })),
    ]),
  ];
}

type Test = (place: Place) => boolean;

const has = (place: Place, ...names: string[]): boolean => names.some((name) => annotationNamed(place.subject, name));
const isClass: Test = (place) => place.kind === "class";
const isBean: Test = (place) => isClass(place) || (place.kind === "method" && has(place, "Bean"));
const isInstanceMethod = (place: Place, fits: (method: Method) => boolean): boolean =>
  place.kind === "method" && !place.subject.static && !place.subject.computed && fits(place.subject);
const isSettable: Test = (place) =>
  place.kind === "field" && place.subject.writable && !place.subject.static && !place.subject.computed;
const isSetter: Test = (place) =>
  isSettable(place) || isInstanceMethod(place, (method) => method.parameters.length === 1 && !has(place, "Bean"));
const isCallback: Test = (place) =>
  isInstanceMethod(place, (method) => method.parameters.every((each) => each.optional || each.rest));

export function takesInjections(method: Method | undefined): boolean {
  return !method || isInjected(method) || annotationNamed(method, "Bean") !== undefined;
}

const isInjectedParameter: Test = (place) => place.kind === "parameter" && takesInjections(place.method);

const ORDERED = [
  "EventListener",
  "TransactionalEventListener",
  "Before",
  "After",
  "AfterReturning",
  "AfterThrowing",
  "Around",
];
const RULES: readonly (readonly [names: string, Test, where: string])[] = [
  ["Component Service Repository Controller Configuration ComponentScan Import ImportResource", isClass, "a class"],
  ["PropertySource EmbedResources MessageBundles", isClass, "a class"],
  ["ConfigurationProperties", isBean, "a class or a @Bean method"],
  ["Scope Profile Primary Fallback DependsOn", isBean, "a class or a @Bean method"],
  ["Lazy", isBean, "a class or a @Bean method. To inject a bean lazily, ask for a `Provider<T>`"],
  ["Order", (place) => isBean(place) || has(place, ...ORDERED), "a class, a @Bean method, a listener or advice"],
  [
    "Bean",
    (place) => place.kind === "method" && !place.subject.computed && !place.subject.generator,
    "a named method that returns the bean",
  ],
  [
    "Autowired",
    (place) =>
      isSettable(place) ||
      isInjectedParameter(place) ||
      isInstanceMethod(place, (method) => method.parameters.length > 0),
    "an instance field, a setter, or an instance method with parameters",
  ],
  [
    "ByName Value",
    (place) => isSetter(place) || isInjectedParameter(place),
    "an instance field, a setter or an injected parameter",
  ],
  [
    "Qualifier",
    (place) => isBean(place) || isInjectedParameter(place) || isInjected(place.subject),
    "a bean, an injected parameter, or a member with @Autowired",
  ],
  ["PostConstruct PreDestroy", isCallback, "an instance method without parameters"],
  ["EventListener", (place) => isInstanceMethod(place, () => true), "an instance method"],
];
const RULE_BY_KEY = new Map(
  RULES.flatMap(([names, fits, where]) => names.split(" ").map((name) => [ours(name), { fits, where }] as const)),
);
const SINGLE = ["Scope", "Order", "Bean", "Lazy", "Value", "ConfigurationProperties"];

export function checkPlacement(place: Place, report: Report): void {
  const { annotations } = place.subject;
  for (const [index, { definition, location }] of annotations.entries()) {
    const rule = RULE_BY_KEY.get(definition.key);
    if (!rule) continue;
    if (!rule.fits(place)) {
      report("misplaced-annotation", location, `@${definition.name} means nothing here.`, {
        remedy: `It belongs on ${rule.where}.`,
      });
    }
    const isRepeated = annotations.slice(0, index).some((other) => other.definition.key === definition.key);
    if (isRepeated && SINGLE.includes(definition.name)) {
      report("invalid-annotation", location, `@${definition.name} is given twice.`);
    } else if (definition.name === "Fallback" && has(place, "Primary")) {
      report("invalid-annotation", location, "A bean cannot be both @Primary and @Fallback.");
    }
  }
}
