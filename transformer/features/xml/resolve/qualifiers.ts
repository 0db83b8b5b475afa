// `<qualifier type>`: an annotation of the program's as a qualifier, on beans and on injection points.
import type { BeanDefinition, Expression, InjectionPoint } from "../../../model/beans.js";
import { textsOf } from "../../../model/constants.js";
import type { Annotation, AnnotationDefinition, Constant } from "../../../model/declarations.js";
import { injectionOf } from "../../../model/expressions.js";
import { ours } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { perContext } from "../../../resolve/per-context.js";
import type { XmlQualifier, XmlText } from "../model.js";
import { lastName, nearQualified } from "./classes.js";

const PLAIN = /^(org\.springframework\.beans\.factory\.annotation\.)?Qualifier$|^(javax|jakarta)\.inject\.Named$/;

/** The keys of the annotations that some `<qualifier>` of the context names. */
const qualifying = perContext(() => new Set<string>());

/** `@Genre(value=Action)`. A bean and a point agree where they have the same attributes. */
function wordFor({ qualifiedName }: AnnotationDefinition, attributes: readonly (readonly [string, string])[]): string {
  return `@${qualifiedName}(${attributes
    .map(([key, value]) => `${key}=${value}`)
    .sort()
    .join(", ")})`;
}

function wordOfUse({ definition, arguments: [given] }: Annotation): string {
  const entries = given?.kind === "object" ? [...given.properties] : given ? [["value", given] as const] : [];
  return wordFor(
    definition,
    entries.map(([key, value]) => [key, value.kind === "primitive" ? String(value.value) : "?"]),
  );
}

/** The names of the `Qualifier`s that an annotation is made of. */
function namesIn({ madeBy }: AnnotationDefinition): string[] {
  return (madeBy?.arguments ?? []).flatMap((part: Constant) => {
    if (part.kind !== "annotation") return [];
    const { definition, arguments: given } = part.annotation;
    return definition.key === ours("Qualifier") ? textsOf(given) : namesIn(definition);
  });
}

function annotationNamed({ project, report }: Draft, { text, location }: XmlText): AnnotationDefinition | undefined {
  const all = [...project.annotationsByName.values()].flat();
  const [found, other] = project.annotationsByName.get(text) ?? all.filter(({ name }) => name === text);
  if (found && !other) return found;
  const message = found ? `Several annotations are named ${text}.` : `There is no annotation named ${text}.`;
  const remedy = nearQualified(text, [...project.annotationsByName.keys()]);
  return void report("unknown-class", location, message, {
    remedy: remedy ?? `Make ${lastName(text)} with \`annotation()\`.`,
  });
}

/** The words that a `<qualifier>` gives its bean. */
export function wordsOf(draft: Draft, { type, value, attributes, location }: XmlQualifier): string[] {
  const plain = value === undefined ? [] : [value];
  if (!type || (PLAIN.test(type.text) && !draft.project.annotationsByName.has(type.text))) {
    if (value !== undefined && attributes.length === 0) return plain;
    const remedy = "Give it a value, or name an annotation of your own in type.";
    draft.report("invalid-xml", location, "A plain <qualifier> has a value, and no <attribute>.", { remedy });
    return [];
  }
  const definition = annotationNamed(draft, type);
  if (!definition) return [];
  qualifying.of(draft).add(definition.key);
  draft.project.markersRead.noteEveryUse(definition.key);
  const word = wordFor(definition, [...attributes, ...plain.map((each) => ["value", each] as const)]);
  return [word, ...plain, ...namesIn(definition)];
}

function usesAmong(draft: Draft, { annotations }: BeanDefinition | InjectionPoint): string[] {
  const keys = qualifying.of(draft);
  return keys.size === 0 ? [] : annotations.filter(({ definition }) => keys.has(definition.key)).map(wordOfUse);
}

/** Such an annotation also qualifies the classes and `@Bean` methods that have it. */
export function qualifyAnnotatedBeans(draft: Draft): void {
  for (const bean of draft.beans) {
    const words = usesAmong(draft, bean);
    if (words.length > 0) draft.redefine(bean, { qualifiers: [...bean.qualifiers, ...words] });
  }
}

export function qualifiedPoint(draft: Draft, point: InjectionPoint): Expression | undefined {
  const [qualifier, other] = point.qualifier === undefined ? usesAmong(draft, point) : [];
  if (other !== undefined) {
    draft.report(
      "invalid-annotation",
      point.location,
      `${point.label} has two qualifiers, ${qualifier} and ${other}.`,
      {
        remedy: "Keep one, and give it the attributes of both.",
      },
    );
  }
  return qualifier === undefined ? undefined : injectionOf({ ...point, qualifier, nameFirst: false });
}
