import type { Method, Parameter, Signature, Type } from "../../../model/declarations.js";
import { UNDEFINED, unionMembers, unionOf } from "../../../model/types.js";
import { returnsPromise, type Target } from "../../../resolve/weave/targets.js";
import { annotationsTest, isAnyType, typeTest, type NameScope, type Test } from "./match-type.js";
import { pointcutOf, type Pointcut } from "./pointcut.js";
import { possibleDeclaringTypes, signaturesOf } from "./signatures.js";
import { ELLIPSIS, type MethodPattern, type Modifier, type ParameterPattern } from "./syntax.js";
import { globMatcher, matchesSequence } from "./wildcards.js";

function hasModifier(method: Method, modifier: Modifier): boolean {
  if (modifier === "static") return method.static;
  // A declaration file drops the keyword, so the type decides.
  if (modifier === "async") return returnsPromise(method);
  return method.visibility === modifier || (modifier === "private" && method.visibility === "#private");
}

/** `x?: string` is a `string`, whether or not the checker added `undefined`. */
function writtenType({ type, optional }: Parameter): Type {
  if (!optional || type.kind !== "union") return type;
  return unionOf(unionMembers(type).filter((member) => member.kind !== "primitive" || member.name !== "undefined"));
}

function parameterTest(pattern: Exclude<ParameterPattern, typeof ELLIPSIS>, scope: NameScope): Test<Parameter> {
  if (isAnyType(pattern.type)) return (parameter) => parameter.rest || !pattern.rest;
  const fits = typeTest(pattern.rest ? { kind: "array", element: pattern.type } : pattern.type, scope);
  const fitsOptional: Test<Parameter> = ({ type, optional }) =>
    optional && pattern.type.kind === "union" && fits(unionOf([type, UNDEFINED]));
  return (parameter) => parameter.rest === pattern.rest && (fits(writtenType(parameter)) || fitsOptional(parameter));
}

/** Reading an inferred type costs a call to the checker, so `*` and `..` read nothing. */
function signatureTest({ returns, parameters }: MethodPattern, scope: NameScope): Test<Signature> {
  const result = isAnyType(returns) ? undefined : typeTest(returns, scope);
  const tests = parameters.map((pattern) => (pattern === ELLIPSIS ? pattern : parameterTest(pattern, scope)));
  const takesAny = tests.length === 1 && tests[0] === ELLIPSIS;
  const fits = (test: Test<Parameter>, parameter: Parameter): boolean => test(parameter);
  return (signature) =>
    (takesAny || matchesSequence(tests, ELLIPSIS, signature.parameters, fits)) &&
    (!result || result(signature.returns));
}

function readsTypes({ returns, parameters, modifiers }: MethodPattern): boolean {
  const types = [returns, ...parameters.flatMap((pattern) => (pattern === ELLIPSIS ? [] : pattern.type))];
  return !types.every(isAnyType) || modifiers.some(({ value }) => value === "async");
}

/** Modifiers and annotations are the running method's; the rest may be those of any one of its signatures. */
export function executionOf(pattern: MethodPattern, scope: NameScope): Pointcut {
  const annotated = annotationsTest(pattern.annotations, scope);
  const fits = signatureTest(pattern, scope);
  const declares = pattern.declaringType && typeTest(pattern.declaringType, scope);
  const named = globMatcher(pattern.name);
  const matches: Test<Target> = (target) =>
    named(target.member.name) &&
    annotated(target.member) &&
    signaturesOf(target).some(
      ({ declaringType, signatures }) => (!declares || declares(declaringType)) && signatures.some(fits),
    ) &&
    pattern.modifiers.every(({ value, negated }) => hasModifier(target.member, value) !== negated);
  return pointcutOf(matches, {
    admits: (sample) => !declares || sample.some((target) => possibleDeclaringTypes(target).some(declares)),
    readsTypes: readsTypes(pattern),
  });
}
