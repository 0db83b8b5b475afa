// What a bean's type asks for: injected members and lookup methods.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition, LookupMethod, MemberInjection } from "../../model/beans.js";
import { accessName, fieldsOf, methodsOf, supertypeOf, type Inherited } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import type { Annotated, Annotation, Method, Type } from "../../model/declarations.js";
import { injectionOf, literal } from "../../model/expressions.js";
import { casesOf } from "../../model/products.js";
import { displayType, ours } from "../../model/types.js";
import { providerOf } from "../matching/wrappers.js";
import { returnsPromise } from "../weave/targets.js";
import { defaultName } from "./definitions.js";
import { fieldPoint, isNotRequired, parameterInjections, parameterPoint } from "./points.js";

export function isInjected(member: Annotated): boolean {
  return ["Autowired", "ByName", "Value"].some((name) => annotationNamed(member, name));
}

function injectingAnnotations({ member, overridden }: Inherited<Annotated>): readonly Annotation[] | undefined {
  return [member, ...overridden].find(isInjected)?.annotations;
}

function methodInjection(owner: string, method: Method, annotations: readonly Annotation[]): MemberInjection {
  const callee = `${owner}.${method.name}`;
  const [only, second] = method.parameters;
  const given = parameterInjections(callee, method.parameters, annotations);
  if (only && !second && annotationNamed({ annotations }, "ByName")) {
    const name = defaultName(method.name.replace(/^#?(set(?=\p{Lu}))?/u, ""));
    given[0] = injectionOf({ ...parameterPoint(callee, only, annotations), name });
  }
  const optional = isNotRequired({ annotations });
  const async = returnsPromise(method);
  return { kind: "call", path: [], name: accessName(method), member: method, arguments: given, optional, async };
}

/** Fields, then methods, each base class first. */
function memberInjections(type: Type): MemberInjection[] {
  const owner = displayType(type);
  const fields = fieldsOf(type).flatMap((field): MemberInjection[] => {
    const { member } = field;
    const annotations = injectingAnnotations(field);
    if (!annotations || member.static) return [];
    const value = injectionOf(fieldPoint(owner, member, annotations));
    return [{ kind: "assign", path: [], name: accessName(member), member, value }];
  });
  const methods = methodsOf(type).flatMap((method) => {
    const annotations = injectingAnnotations(method);
    return annotations && !method.member.static ? methodInjection(owner, method.member, annotations) : [];
  });
  return [...fields, ...methods];
}

/** The calls of `BeanNameAware`, `BeanFactoryAware` and `ApplicationContextAware`. */
function awareInjections(bean: BeanDefinition, type: Type): MemberInjection[] {
  const injections: MemberInjection[] = [];
  if (supertypeOf(type, ours("BeanNameAware"))) {
    injections.push({ kind: "call", path: [], name: "setBeanName", arguments: [literal(bean.name)] });
  }
  for (const contract of ["BeanFactoryAware", "ApplicationContextAware"]) {
    const setter = supertypeOf(type, ours(contract))?.declaration.methods[0];
    if (!setter) continue;
    const point = parameterPoint(`${displayType(type)}.${setter.name}`, setter.parameters[0]!);
    const given = [injectionOf({ ...point, location: bean.location })];
    injections.push({ kind: "call", path: [], name: setter.name, arguments: given });
  }
  return injections;
}

/** What a bean's type asks for, around what its definition sets. That replaces what an annotation asks for. */
export function injectionsOf(bean: BeanDefinition): MemberInjection[] {
  const nameOf = (member: MemberInjection): string | undefined =>
    member.kind === "apply" || member.path.length > 0 ? undefined : member.name;
  const inEachCase = (injectionsIn: (type: Type) => MemberInjection[]): MemberInjection[] =>
    casesOf(bean).flatMap(({ type, only }) => injectionsIn(type).map((member) => ({ ...member, only })));
  const given = bean.injections.map((member) => ({ ...member, byDefinition: true }));
  const annotated = inEachCase(memberInjections).filter(
    (member) => !given.some((each) => nameOf(each) === nameOf(member)),
  );
  return [...annotated, ...given, ...inEachCase((type) => awareInjections(bean, type))];
}

/** Each abstract method of a constructed bean that has no lookup yet. */
export function lookupMethodsOf(bean: BeanDefinition, report: Report): LookupMethod[] {
  if (bean.creation.kind !== "constructor" || !bean.creation.declaration.abstract) return [];
  const owner = displayType(bean.type);
  const remedy = "Implement it, or make a subclass the bean. Only an abstract method without parameters is a lookup.";
  for (const { member } of fieldsOf(bean.type)) {
    if (!member.abstract || isInjected(member)) continue;
    report("invalid-bean", member.location, `The bean ${owner} leaves ${member.name} abstract.`, { remedy });
  }
  return methodsOf(bean.type).flatMap(({ member }) => {
    const { name, returns: type, annotations, location } = member;
    if (!member.abstract || bean.lookupMethods.some((lookup) => lookup.name === name)) return [];
    if (member.parameters.length > 0 || member.computed) {
      report("invalid-bean", location, `The bean ${owner} leaves ${name} abstract.`, { remedy });
      return [];
    }
    const point = { name, label: `${owner}.${name}()`, type, optional: false, annotations, location };
    return { name, provider: providerOf(type, (inner) => injectionOf({ ...point, type: inner })) };
  });
}
