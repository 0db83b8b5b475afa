// Works out which classes a factory's product may have, from what the factory returns.
import type { BeanDefinition } from "../../model/beans.js";
import { instanceMethod, lineageOf, supertypeOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import type { Method, NamedType, ProductCase, Returned, Type } from "../../model/declarations.js";
import { certainTypeOf, type Product } from "../../model/products.js";
import { ours, promised, unionMembers, withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";
import { whyNotNameable } from "../nameable.js";

type Source = Exclude<Returned, { kind: "self-call" }>;

const CONTRACTS = [
  "InitializingBean",
  "DisposableBean",
  "BeanNameAware",
  "BeanFactoryAware",
  "ApplicationContextAware",
  "BeanPostProcessor",
  "SmartLifecycle",
];

/** `owner` is the type of the object that has the method, whose overrides decide what a call on `this` reaches. */
function sourcesOf(method: Method, owner: Type | undefined, within: readonly string[] = []): Source[] {
  const byType = unionMembers(withoutNullish(method.returns)).flatMap((each) => unionMembers(promised(each) ?? each));
  const untold = byType.map((type): Source => ({ kind: "untold", type }));
  const expand = (returned: Returned): Source[] => {
    if (returned.kind !== "self-call") return [returned];
    const called = owner && instanceMethod(owner, returned.name);
    const isAsRead = !called || called.owner.key === returned.owner;
    const found = isAsRead
      ? returned.gives.flatMap(expand)
      : sourcesOf(called, owner, [...within, method.name]).map((each) =>
          each.kind === "parameter" ? { kind: "untold" as const, type: each.type } : each,
        );
    // The call gives the managed bean, which an instance or a post-processor may have replaced.
    const isManaged = called && annotationNamed(called, "Bean");
    return found.map((each) => (isManaged && each.kind !== "plain" ? { kind: "untold", type: each.type } : each));
  };
  return within.includes(method.name) ? untold : (method.returned?.flatMap(expand) ?? untold);
}

function factoryOf({ creation }: BeanDefinition): [Method | undefined, owner: Type | undefined] {
  if (creation.kind === "product") {
    const owner = certainTypeOf(creation.factory);
    return [instanceMethod(owner, "getObject"), owner];
  }
  if (creation.kind !== "method") return [undefined, undefined];
  const { method, on } = creation;
  if (on.kind === "injection") return [method, on.point.type];
  return [method, on.kind === "bean" ? certainTypeOf(on.bean) : undefined];
}

function isClass(type: Type): type is NamedType {
  return type.kind === "named" && type.declaration.kind === "class";
}

/** A package's class has no annotations, so all that it can add is one of our interfaces. */
function mayAddSomething(made: NamedType): boolean {
  return !made.declaration.external || CONTRACTS.some((name) => supertypeOf(made, ours(name)));
}

function distinct(classes: readonly NamedType[]): NamedType[] {
  return [...new Map(classes.map((made) => [made.declaration.key, made])).values()];
}

function caseOf(made: NamedType, declared: Type): ProductCase {
  const isDeclared = declared.kind === "named" && supertypeOf(made, declared.declaration.key) !== undefined;
  const isEnough = isDeclared || !["named", "intersection"].includes(declared.kind);
  // A class may fit the declared type by its shape alone.
  return { made, type: isEnough ? made : { kind: "intersection", members: [made, declared] } };
}

/** `undefined` for a bean that no factory makes. */
export function productOf({ project, request }: Draft, bean: BeanDefinition): Product | undefined {
  const [method, owner] = factoryOf(bean);
  if (!method) return undefined;
  const declared = withoutNullish(bean.type);
  const sources = sourcesOf(method, owner);
  const isDeclared = ({ declaration }: NamedType): boolean =>
    declared.kind === "named" && declared.declaration.key === declaration.key;
  const seen = sources.flatMap((source) => (source.kind !== "plain" && isClass(source.type) ? [source.type] : []));
  const isClosed = sources.every((source) => source.kind === "new" && isClass(source.type));
  const possible = distinct(
    isClosed || declared.kind !== "union" ? seen : [...unionMembers(declared).filter(isClass), ...seen],
  );
  // What the declared type extends says nothing new.
  const adding = possible.filter((made) => !supertypeOf(declared, made.declaration.key) && mayAddSomething(made));
  const isCertain = isClosed && adding.length === 1 && possible.length === 1;
  const isNameable = ({ declaration }: NamedType): boolean =>
    isCertain || !request.call || !whyNotNameable(project, request.call, declaration.reference);
  const told = adding.filter(isNameable).sort((a, b) => lineageOf(b).length - lineageOf(a).length);
  const rest =
    isClosed && told.length === possible.length && told.length > 0 ? [] : [{ made: undefined, type: declared }];
  const parameters = sources.flatMap((source) => (source.kind === "parameter" ? [source.index] : []));
  return {
    cases: [...told.map((made) => caseOf(made, declared)), ...rest],
    classes: isClosed && !possible.every(isDeclared) ? possible : [],
    unnameable: adding.filter((made) => !told.includes(made)),
    untold: sources.some(({ kind }) => kind === "untold"),
    mayExist: sources.some((source) => (source.kind === "new" ? source.kept : source.kind !== "plain")),
    handsOn: parameters.length === sources.length ? [...new Set(parameters)] : [],
  };
}
