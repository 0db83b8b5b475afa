// `args`, `target` and their like test values. AspectJ may do that at each call; here the declared types have to tell.
import { lineageOf, supertypeOf } from "../../../model/classes.js";
import type { Annotated, Parameter, Type } from "../../../model/declarations.js";
import { UNKNOWN, displayType, isNullish, unionMembers, withoutNullish } from "../../../model/types.js";
import { isA, isUntyped } from "../../../resolve/matching/fit.js";
import { methodLabel, type Target } from "../../../resolve/weave/targets.js";
import { annotationFinder, isAnyType, typeTest, type NameScope, type Test } from "./match-type.js";
import { decidedBy, pointcutOf, type Pointcut, type Verdict } from "./pointcut.js";
import { ELLIPSIS, hasWildcard, textOfName, type NamePattern, type TypePattern } from "./syntax.js";
import { matchesSequence } from "./wildcards.js";

/** Whether the values of a type pass. */
type Judge = (type: Type) => Verdict;

const ANYTHING = ["Object", "java.lang.Object", "unknown", "any"];
const ALWAYS: Judge = () => "always";
const OPPOSITE = { always: "never", sometimes: "sometimes", never: "always" } as const;

function agreed(verdicts: readonly Verdict[]): Verdict {
  return verdicts.every((verdict) => verdict === verdicts[0]) ? (verdicts[0] ?? "never") : "sometimes";
}

function best(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes("always") ? "always" : verdicts.includes("sometimes") ? "sometimes" : "never";
}

/** The types that a value may have: the members of a union, with its bound in the place of a type parameter. */
function alternativesOf(type: Type): readonly Type[] {
  return unionMembers(type).flatMap((member) => {
    const bound = "bound" in member ? member.bound?.() : undefined;
    return bound ? unionMembers(bound) : member;
  });
}

function isAnyObject(type: Type): boolean {
  if (type.kind === "object") return type.fields.length === 0 && !type.indexed;
  return type.kind === "primitive" ? type.name === "object" : supertypeOf(type, "Object") !== undefined;
}

function classesBelow(type: Type, { names }: NameScope): Type[] {
  if (isAnyObject(type)) return [...names.classes()];
  return type.kind === "named" ? names.classes().filter((each) => supertypeOf(each, type.declaration.key)) : [];
}

/** A branded string is a string, and so is a member of an enum of strings. */
function formsOf(type: Type): readonly Type[] {
  if (type.kind === "intersection") return [type, ...type.members];
  if (type.kind !== "named") return [type];
  const { aliased, enumMembers } = type.declaration;
  if (aliased?.kind === "intersection") return [type, ...aliased.members];
  const [sort, other] = new Set([...enumMembers.values()].map((value) => typeof value as "string" | "number"));
  return sort && !other ? [type, { kind: "primitive", name: sort }] : [type];
}

/** `meanings` are the types that the pattern names, where it names any. */
function byDeclaration(fits: Test<Type>, meanings: readonly Type[], scope: NameScope): Judge {
  const members = meanings.flatMap(unionMembers);
  const isWithin = (type: Type, outer: Type): boolean => !isNullish(type) && !isNullish(outer) && isA(type, outer);
  const nameless = members.filter(({ kind }) => kind !== "named");
  return (type) => {
    if (isUntyped(type)) return "sometimes";
    if (formsOf(type).some((form) => fits(form) || nameless.some((each) => isWithin(form, each)))) return "always";
    const isWider = members.some((each) => isWithin(each, type) || (isAnyObject(type) && each.kind !== "primitive"));
    return isWider || classesBelow(type, scope).some(fits) ? "sometimes" : "never";
  };
}

function boundTypeOf(pattern: TypePattern, { bound }: NameScope): Type | undefined {
  return pattern.kind === "name" ? bound?.get(textOfName(pattern.name)) : undefined;
}

function parameterTest(wanted: Type): Test<Type> {
  if (isUntyped(wanted)) return () => true;
  return (type) => {
    if (isNullish(type)) return unionMembers(wanted).some(isNullish);
    const isObject = isAnyObject(wanted) && type.kind !== "primitive" && type.kind !== "literal";
    return isObject || isA(type, withoutNullish(wanted));
  };
}

/** For a type that is no union. As with `instanceof`, a name covers its subtypes. */
function instanceJudge(pattern: TypePattern, scope: NameScope): Judge {
  switch (pattern.kind) {
    case "name": {
      const bound = boundTypeOf(pattern, scope);
      if (bound) return isUntyped(bound) ? ALWAYS : byDeclaration(parameterTest(bound), [bound], scope);
      if (isAnyType(pattern) || ANYTHING.includes(textOfName(pattern.name))) return ALWAYS;
      const fits = typeTest({ ...pattern, subtypes: true }, scope);
      const isExact = !hasWildcard(pattern.name) && !pattern.arguments && textOfName(pattern.name) !== "java.util.List";
      return byDeclaration(fits, isExact ? scope.names.types(pattern.name, scope.file) : [], scope);
    }
    case "annotated":
      return byDeclaration(typeTest(pattern, scope), [], scope);
    case "array": {
      const element = forEvery(instanceJudge(pattern.element, scope));
      return (type) => {
        if (type.kind === "array") return element(type.element);
        if (type.kind === "tuple") return agreed(type.members.map(element));
        return isUntyped(type) || isAnyObject(type) ? "sometimes" : "never";
      };
    }
    case "not": {
      const judge = instanceJudge(pattern.operand, scope);
      return (type) => OPPOSITE[judge(type)];
    }
    default: {
      const judges = pattern.operands.map((operand) => instanceJudge(operand, scope));
      if (pattern.kind !== "and") return (type) => best(judges.map((judge) => judge(type)));
      return (type) => OPPOSITE[best(judges.map((judge) => OPPOSITE[judge(type)]))];
    }
  }
}

function forEvery(judge: Judge): Judge {
  return (type) => agreed(alternativesOf(type).map(judge));
}

/** A subclass does not inherit annotations, so every class that a value may have must agree. */
function annotatedJudge(find: (on: Annotated) => unknown, scope: NameScope): Judge {
  return (type) => {
    if (isUntyped(type) || isAnyObject(type)) return "sometimes";
    if (type.kind !== "named") return "never";
    const classes = [type, ...classesBelow(type, scope)].flatMap((each) => lineageOf(each)[0]?.declaration ?? []);
    const concrete = classes.filter(({ kind, abstract }) => kind === "class" && !abstract);
    return agreed(concrete.map((declaration) => (find(declaration) ? "always" : "never")));
  };
}

/** The types of the arguments, for each number of them that a call may pass. `most` bounds a rest parameter's. */
function callsOf(parameters: readonly Parameter[], most: number): Type[][] {
  const fixed = parameters.filter(({ rest }) => !rest);
  const rest = parameters.find((parameter) => parameter.rest)?.type;
  const repeated = rest ? Array<Type>(most).fill(rest.kind === "array" ? rest.element : UNKNOWN) : [];
  const all = [...fixed.map(({ type }) => type), ...repeated];
  const least = fixed.findLastIndex(({ optional }) => !optional) + 1;
  return Array.from({ length: all.length - least + 1 }, (_, more) => all.slice(0, least + more));
}

function argumentsPointcut(judges: readonly (Judge | typeof ELLIPSIS)[]): Pointcut {
  const judgeCall = (types: readonly Type[]): Verdict => {
    const passes = (accepts: (verdict: Verdict) => boolean): boolean =>
      matchesSequence(judges, ELLIPSIS, types, (judge: Judge, type: Type) => accepts(judge(type)));
    if (passes((verdict) => verdict === "always")) return "always";
    return passes((verdict) => verdict !== "never") ? "sometimes" : "never";
  };
  return decidedBy(
    ({ member }) => {
      const signatures = member.overloads.length > 0 ? member.overloads : [member];
      return agreed(signatures.flatMap(({ parameters }) => callsOf(parameters, judges.length + 1)).map(judgeCall));
    },
    ({ member }) => `the arguments of each call of ${methodLabel(member)}`,
    { readsTypes: true },
  );
}

export function argsOf(patterns: readonly (TypePattern | typeof ELLIPSIS)[], scope: NameScope): Pointcut {
  return argumentsPointcut(patterns.map((each) => (each === ELLIPSIS ? each : forEvery(instanceJudge(each, scope)))));
}

export function annotatedArgsOf(names: readonly (NamePattern | "*" | typeof ELLIPSIS)[], scope: NameScope): Pointcut {
  return argumentsPointcut(
    names.map((name) => {
      if (name === ELLIPSIS) return name;
      return name === "*" ? ALWAYS : forEvery(annotatedJudge(annotationFinder(name, scope), scope));
    }),
  );
}

function typeOfBean({ bean, member: { productCase } }: Target): Type {
  return withoutNullish(productCase?.made ? productCase.type : bean.type);
}

/** The bean is of this very type, and of no subtype. */
function isExact({ bean: { creation }, member }: Target): boolean {
  if (creation.kind === "constructor" || member.productCase?.made) return true;
  const returned = creation.kind === "method" ? creation.method.returned : undefined;
  return returned?.every(({ kind }) => kind === "new" || kind === "plain") ?? false;
}

const classOfBean = ({ bean }: Target): string =>
  `the class of "${bean.name}", known only as ${displayType(bean.type)}`;

function withSubtypes(pattern: TypePattern): TypePattern {
  if (pattern.kind === "name") return { ...pattern, subtypes: true };
  if (pattern.kind === "not") return { ...pattern, operand: withSubtypes(pattern.operand) };
  return "operands" in pattern ? { ...pattern, operands: pattern.operands.map(withSubtypes) } : pattern;
}

/** Advice is woven into the bean, so `this` and `target` are one object. */
export function targetOf(pattern: TypePattern, scope: NameScope): Pointcut {
  const judge = forEvery(instanceJudge(pattern, scope));
  if (pattern.kind === "name" && ANYTHING.includes(textOfName(pattern.name))) return pointcutOf(() => true);
  const bound = boundTypeOf(pattern, scope);
  const fits = bound ? parameterTest(bound) : typeTest(withSubtypes(pattern), scope);
  return decidedBy((target) => {
    if (!isExact(target)) return judge(typeOfBean(target));
    return fits(typeOfBean(target)) ? "always" : "never";
  }, classOfBean);
}

export function annotatedTargetOf(name: NamePattern, scope: NameScope): Pointcut {
  const find = annotationFinder(name, scope);
  const judge = forEvery(annotatedJudge(find, scope));
  const markerOn: Pointcut["markerOn"] = (target) => {
    const [own] = lineageOf(typeOfBean(target));
    const annotation = own && find(own.declaration);
    return annotation && { annotation, on: "class" };
  };
  return decidedBy(
    (target) => (!isExact(target) ? judge(typeOfBean(target)) : markerOn(target) ? "always" : "never"),
    classOfBean,
    { markerOn },
  );
}
