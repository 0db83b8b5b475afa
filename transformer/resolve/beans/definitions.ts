// Bean definitions from annotated classes and `@Bean` methods.
import type { Report } from "../../diagnostics/diagnostic.js";
import { defineBean, type BeanDefinition, type Expression } from "../../model/beans.js";
import { constructorOf, signaturesOf } from "../../model/classes.js";
import { annotationNamed, annotationsNamed, booleanOf, listOf, numberOf } from "../../model/constants.js";
import { propertyOf, textOf, textsOf } from "../../model/constants.js";
import type { Annotated, Annotation, Method, Type, TypeDeclaration } from "../../model/declarations.js";
import { beanValue, injectionOf } from "../../model/expressions.js";
import { selfUsesFrom } from "../../model/self-calls.js";
import { UNKNOWN, displayType, isNullish, ours, promised, rawType, unionMembers, unionOf } from "../../model/types.js";
import type { Origin } from "../draft.js";
import { parameterInjections } from "./points.js";

export const STEREOTYPES = new Set(
  ["Component", "Service", "Repository", "Controller", "Configuration", "ConfigurationProperties", "Aspect"].map(ours),
);

export function hasStereotype({ annotations }: Annotated): boolean {
  return annotations.some(({ definition }) => STEREOTYPES.has(definition.key));
}

/** As in Java Beans: `BookDao` gives "bookDao", and `URLParser` stays. */
export function defaultName(className: string): string {
  return /^\p{Lu}{2}/u.test(className) ? className : className.replace(/^./u, (first) => first.toLowerCase());
}

function givenName({ definition, arguments: [first] }: Annotation): string | undefined {
  if (!STEREOTYPES.has(definition.key) || definition.name === "ConfigurationProperties") return undefined;
  return textOf(propertyOf(first, "name") ?? first) || undefined;
}

function lazyOf(subject: Annotated): boolean | undefined {
  const lazy = annotationNamed(subject, "Lazy");
  return lazy && (booleanOf(lazy.arguments[0]) ?? true);
}

function dependsOnOf(subject: Annotated, name: string): Expression[] {
  return annotationsNamed(subject, "DependsOn").flatMap(({ arguments: given, location }) =>
    given.flatMap((target): Expression[] => {
      const qualifier = textOf(target);
      if (target.kind !== "class" && qualifier === undefined) return [];
      const type = target.kind === "class" ? rawType(target.declaration) : UNKNOWN;
      const label = `@DependsOn of ${name}`;
      const remedies = { missing: "Name a bean of this context, or remove it from `@DependsOn`." };
      return [injectionOf({ name: "", label, type, qualifier, optional: false, annotations: [], location, remedies })];
    }),
  );
}

export function traitsOf(subject: Annotated, name: string): Partial<BeanDefinition> {
  return {
    annotations: subject.annotations,
    qualifiers: textsOf(annotationsNamed(subject, "Qualifier").flatMap((qualifier) => qualifier.arguments)),
    dependsOn: dependsOnOf(subject, name),
    scope: textOf(annotationNamed(subject, "Scope")?.arguments[0]) ?? "singleton",
    lazy: lazyOf(subject),
    primary: annotationNamed(subject, "Primary") !== undefined,
    fallback: annotationNamed(subject, "Fallback") !== undefined,
    order: numberOf(annotationNamed(subject, "Order")?.arguments[0]),
  };
}

export function classBean(declaration: TypeDeclaration, origin: Origin, report: Report): BeanDefinition {
  const type = rawType(declaration);
  const found = constructorOf(type);
  const location = declaration.external ? origin.location : declaration.location;
  if (found?.signatureHidden) {
    report("invalid-bean", location, `${declaration.name} has a private constructor that its .d.ts hides.`);
  }
  const [name, other] = new Set(declaration.annotations.flatMap((annotation) => givenName(annotation) ?? []));
  if (other !== undefined) {
    report("invalid-annotation", location, `${declaration.name} is named both "${name}" and "${other}".`);
  }
  const [given = [], ...otherwise] = (found ? signaturesOf(found) : []).map((each) =>
    parameterInjections(declaration.name, each),
  );
  return defineBean({
    ...traitsOf(declaration, declaration.name),
    name: name ?? defaultName(declaration.name),
    nameGiven: name !== undefined,
    type,
    creation: { kind: "constructor", declaration, arguments: given, otherwise },
    origin,
    location: declaration.location,
  });
}

/** The type of the bean that a factory method makes. */
export function productTypeOf(returns: Type): Type {
  return unionOf(unionMembers(returns).map((member) => promised(member) ?? member));
}

/** The class that a static method is called on: the bean's own, as `Config.url()` would be, though a base declares it. */
function receiverOf({ creation, type }: BeanDefinition, method: Method): TypeDeclaration {
  const uses = selfUsesFrom(type, method);
  // A subclass lacks the static `#private` members of its base.
  const needsOwner = [method, ...uses.map(({ call }) => call)].some(({ name }) => name.startsWith("#"));
  return creation.kind === "constructor" && !needsOwner ? creation.declaration : method.owner;
}

/** The bean of a `@Bean` method of `owner`. `annotated` is the method, or the one that it overrides. */
export function methodBean(
  owner: BeanDefinition,
  method: Method,
  annotated: Annotated,
  report: Report,
): BeanDefinition {
  const label = `${method.owner.name}.${method.name}`;
  const annotation = annotationNamed(annotated, "Bean")!;
  const [options] = annotation.arguments;
  const [name, ...aliases] = textsOf(listOf(propertyOf(options, "name") ?? options));
  const type = productTypeOf(method.returns);
  if (type.kind === "any" || type.kind === "unresolved" || type.kind === "parameter") {
    report("unresolved-type", method.location, `The bean of ${label} is typed ${displayType(type)}.`, {
      remedy: "Write the method's return type.",
    });
  } else if (isNullish(type)) {
    report("invalid-bean", method.location, `${label} returns nothing.`, { remedy: "Return the bean." });
  }
  const on: Expression = method.static
    ? { kind: "reference", reference: receiverOf(owner, method).reference }
    : beanValue(owner);
  const annotations = annotated === method ? method.annotations : [...method.annotations, ...annotated.annotations];
  return defineBean({
    ...traitsOf({ annotations }, label),
    name: name ?? method.name.replace(/^#/, ""),
    nameGiven: name !== undefined,
    broughtBy: [owner],
    aliases,
    type,
    creation: { kind: "method", on, method, arguments: parameterInjections(label, method.parameters) },
    lazy: lazyOf({ annotations }) ?? (annotationNamed(owner, "Configuration") && lazyOf(owner)),
    initMethod: textOf(propertyOf(options, "initMethod")) || undefined,
    destroyMethod: textOf(propertyOf(options, "destroyMethod")),
    origin: { reason: `made by @Bean ${label}`, location: annotation.location },
    location: method.location,
  });
}
