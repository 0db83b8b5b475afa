import { supertypesOf } from "../../../model/classes.js";
import type { Annotated, Annotation, PrimitiveName, Type, TypeDeclaration } from "../../../model/declarations.js";
import { memoize, once } from "../../../model/once.js";
import { typeKey, unionMembers, unionOf } from "../../../model/types.js";
import type { Names } from "./names.js";
import {
  PointcutError,
  hasWildcard,
  textOfName,
  type NamePattern,
  type Negatable,
  type TypePattern,
} from "./syntax.js";
import { qualifiedNameMatcher } from "./wildcards.js";

export type Test<T> = (subject: T) => boolean;

/** Where the names of one pointcut are looked up. */
export interface NameScope {
  readonly names: Names;
  readonly file: string | undefined;
  readonly bound?: ReadonlyMap<string, Type> | undefined;
}

const OBJECT_KINDS = ["named", "array", "tuple", "function", "object", "intersection"];

export function annotationFinder(name: NamePattern, scope: NameScope): (on: Annotated) => Annotation | undefined {
  const keys = new Set(scope.names.annotations(name, scope.file).map((definition) => definition.key));
  return ({ annotations }) => {
    const found = annotations.find((annotation) => keys.has(annotation.definition.key));
    if (found) scope.names.markersRead.noteUse(found);
    return found;
  };
}

export function annotationsTest(patterns: readonly Negatable<NamePattern>[], scope: NameScope): Test<Annotated> {
  const finders = patterns.map(({ value, negated }) => ({ find: annotationFinder(value, scope), negated }));
  return (subject) => finders.every(({ find, negated }) => (find(subject) === undefined) === negated);
}

/** `"a" | "b"` counts as `string`: whether a result is inferred as a literal is an accident of how it is written. */
function widened(type: Type): Type {
  if (type.kind === "literal") return { kind: "primitive", name: typeof type.value as PrimitiveName };
  return type.kind === "union" ? unionOf(unionMembers(type).map(widened)) : type;
}

export function isAnyType(pattern: TypePattern): boolean {
  return pattern.kind === "name" && !pattern.arguments && /^\*+$/.test(textOfName(pattern.name));
}

export function typeTest(pattern: TypePattern, scope: NameScope): Test<Type> {
  switch (pattern.kind) {
    case "name":
      return isAnyType(pattern) ? () => true : nameTest(pattern, scope);
    case "array":
      return arrayTest(typeTest(pattern.element, scope));
    case "annotated": {
      const [annotated, fits] = [annotationsTest(pattern.annotations, scope), typeTest(pattern.type, scope)];
      return (type) => annotated(type.kind === "named" ? type.declaration : { annotations: [] }) && fits(type);
    }
    case "not": {
      const fits = typeTest(pattern.operand, scope);
      return (type) => !fits(type);
    }
    default: {
      const tests = pattern.operands.map((operand) => typeTest(operand, scope));
      if (pattern.kind === "union") return unionTest(tests);
      return pattern.kind === "and"
        ? (type) => tests.every((fits) => fits(type))
        : (type) => tests.some((fits) => fits(type));
    }
  }
}

function arrayTest(element: Test<Type>): Test<Type> {
  return (type) => type.kind === "array" && element(type.element);
}

/** Each member of the union fits a pattern, and each pattern a member. */
function unionTest(tests: readonly Test<Type>[]): Test<Type> {
  return (type) => {
    if (type.kind !== "union") return false;
    const fits = unionMembers(type).map((member) => tests.map((test) => test(member)));
    return fits.every((row) => row.includes(true)) && tests.every((_, index) => fits.some((row) => row[index]));
  };
}

function nameTest(pattern: Extract<TypePattern, { kind: "name" }>, scope: NameScope): Test<Type> {
  const text = textOfName(pattern.name);
  const argumentTests = pattern.arguments?.map((argument) => typeTest(argument, scope));
  if (["Array", "ReadonlyArray", "java.util.List"].includes(text)) return arrayTest(argumentTests?.[0] ?? (() => true));
  if (pattern.subtypes && (text === "Object" || text === "object")) {
    return (type) => OBJECT_KINDS.includes(type.kind) || (type.kind === "primitive" && type.name === "object");
  }
  const named = hasWildcard(pattern.name) ? wildcardTest(pattern.name) : exactTest(pattern, scope);
  const fits: Test<Type> = !argumentTests
    ? named
    : (type) =>
        type.kind === "named" &&
        named(type) &&
        type.arguments.length >= argumentTests.length &&
        argumentTests.every((test, index) => test(type.arguments[index]!));
  return pattern.subtypes ? (type) => fits(type) || supertypesOf(type).some(fits) : fits;
}

function wildcardTest({ segments }: NamePattern): Test<Type> {
  const fits = qualifiedNameMatcher(segments);
  const fitsDeclaration = memoize((declaration: TypeDeclaration) => fits(declaration.qualifiedName));
  return (type) => type.kind === "named" && fitsDeclaration(type.declaration);
}

function exactTest(pattern: Extract<TypePattern, { kind: "name" }>, scope: NameScope): Test<Type> {
  const meanings = scope.names.types(pattern.name, scope.file);
  const allowed = Math.max(
    ...meanings.map((type) => (type.kind === "named" ? type.declaration.typeParameters.length : 0)),
  );
  if (pattern.arguments && pattern.arguments.length > allowed) {
    const message = `${textOfName(pattern.name)} takes ${allowed} type argument${allowed === 1 ? "" : "s"} here.`;
    throw new PointcutError(pattern.name, message, "Leave the arguments out to match any.");
  }
  const tests = meanings.map(sameTypeTest);
  return tests.length === 1 ? tests[0]! : (type) => tests.some((fits) => fits(type));
}

/** The reader follows most aliases, so such a name stands for the type that it leads to. */
function sameTypeTest(meaning: Type): Test<Type> {
  if (meaning.kind !== "named") {
    const key = typeKey(meaning);
    if (meaning.kind === "primitive") return (type) => isPrimitive(widened(type), meaning.name);
    return (type) => type.kind === meaning.kind && typeKey(type) === key;
  }
  const { declaration, arguments: given } = meaning;
  const argumentKeys = given.map((argument) => (argument.kind === "unknown" ? undefined : typeKey(argument)));
  const aliasedKey = once(() => declaration.aliased && typeKey(declaration.aliased));
  return (type) =>
    type.kind === "named" && type.declaration.key === declaration.key
      ? argumentKeys.every((key, index) => key === undefined || key === typeKey(type.arguments[index] ?? meaning))
      : type.kind === declaration.aliased?.kind && typeKey(type) === aliasedKey();
}

function isPrimitive(type: Type, name: PrimitiveName): boolean {
  return type.kind === "primitive" && type.name === name;
}
