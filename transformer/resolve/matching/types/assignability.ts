// Whether one type is assignable to another. The checker answers. A type that it cannot be asked about is taken apart
// until it can, and what is then still unclear is `undefined`, never a guess.
import { checkerSaysAssignable } from "../../../model/checker.js";
import { fieldsOf, methodsOf, supertypesOf } from "../../../model/classes.js";
import type { ObjectField, Type } from "../../../model/declarations.js";
import { UNSEEN, exactKey, typeKey } from "../../../model/type-text.js";
import { holds, unionMembers } from "../../../model/types.js";

type Answer = boolean | undefined;
type Question = (source: Type, target: Type) => Answer;

/** Types without a name may contain themselves. */
const MOST_STEPS = 200;

export function isWildcard(type: Type): boolean {
  return type.kind === "any" || type.kind === "unknown";
}

function every(answers: readonly Answer[]): Answer {
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

function some(answers: readonly Answer[]): Answer {
  return answers.includes(true) ? true : answers.includes(undefined) ? undefined : false;
}

interface Member extends ObjectField {
  /** The parameters of a method may vary either way. */
  readonly isMethod?: boolean;
}

/** What an instance has. */
export function membersOf(type: Type): readonly Member[] {
  if (type.kind === "object") return type.fields;
  const fields = fieldsOf(type).flatMap(({ member }) => (member.static ? [] : member));
  const methods = methodsOf(type).flatMap(({ member }): Member[] => {
    const { name, optional, form, parameters, returns, overloads } = member;
    const remainder = overloads.length > 0 ? UNSEEN : undefined;
    return member.static
      ? []
      : [{ name, optional, isMethod: form === "method", type: { kind: "function", parameters, returns, remainder } }];
  });
  return [...fields, ...methods];
}

/** A primitive, a literal or an enum. */
function isScalar(type: Type): boolean {
  if (type.kind === "named") return type.declaration.kind === "enum";
  return type.kind === "literal" || (type.kind === "primitive" && type.name !== "object");
}

function scalarFits(source: Type, target: Type): Answer {
  if (source.kind === "literal") {
    if (target.kind === "literal") return source.value === target.value;
    if (target.kind !== "primitive") return typeof source.value === "number" && undefined;
    return typeof source.value === target.name && (target.only ? undefined : true);
  }
  if (source.kind === "named" && target.kind === "primitive")
    return ["string", "number"].includes(target.name) && undefined;
  const isOfOneSort =
    source.kind === "named"
      ? target.kind === "named" && source.declaration.key === target.declaration.key
      : source.kind === "primitive" && target.kind === "primitive" && source.name === target.name;
  if (!isOfOneSort) return false;
  const [own, allowed] = [source, target].map((type) => ("only" in type ? type.only : undefined));
  if (!allowed || own?.every((value) => allowed.includes(value))) return true;
  // One template literal may cover another.
  return !!own && source.kind === "primitive" && source.name === "string" && undefined;
}

function membersFit(source: Type, target: Type, fits: Question): Answer {
  const [own, wanted] = [membersOf(source), membersOf(target)];
  // A manifest leaves out the members of a declaration that it only names.
  const isHidden = (type: Type, members: readonly unknown[]): boolean =>
    type.kind === "object" ? type.remainder !== undefined : members.length === 0;
  const members = wanted.map(({ name, optional, type, isMethod }) => {
    const found = own.find((member) => member.name === name);
    if (!found) return optional || (isHidden(source, own) && undefined);
    if (found.optional && !optional) return false;
    return signatureFits(found.type, type, fits, isMethod);
  });
  const indexes = ((target.kind === "object" && target.indexes) || []).map(({ key, value }) => {
    const found =
      source.kind === "object" ? source.indexes?.find((index) => exactKey(index.key) === exactKey(key)) : undefined;
    return found && fits(found.value, value);
  });
  return every([...members, ...indexes, isHidden(target, wanted) ? undefined : true]);
}

function signatureFits(source: Type, target: Type, fits: Question, isMethod = false): Answer {
  if (source.kind !== "function" || target.kind !== "function") return fits(source, target);
  if (source.remainder ?? target.remainder) return undefined;
  const given = source.parameters.map(({ type, optional, rest }, index) => {
    const other = target.parameters[index];
    if (other?.optional !== optional || other.rest !== rest) return undefined;
    return some([fits(other.type, type), isMethod && fits(type, other.type)]);
  });
  const isVoid = target.returns.kind === "primitive" && target.returns.name === "void";
  return every([...given, isVoid || fits(source.returns, target.returns)]);
}

export function isAssignable(source: Type, target: Type): Answer {
  let steps = 0;
  const within = new Set<string | false>();
  function fits(from: Type, to: Type): Answer {
    if (from === to || isWildcard(to) || from.kind === "any") return true;
    if (isScalar(from) && isScalar(to) && scalarFits(from, to)) return true;
    const answer = checkerSaysAssignable(from, to);
    if (answer !== undefined || ++steps > MOST_STEPS || from.deferred || to.deferred) return answer;
    // A question that comes up within itself is no reason to say no.
    const question = from.kind === "named" && `${exactKey(from)} ${exactKey(to)}`;
    if (question && within.has(question)) return true;
    within.add(question);
    const found = partsFit(from, to, fits);
    within.delete(question);
    const mayBeSame = (from.isOutline || to.isOutline) && found === false && typeKey(from) === typeKey(to);
    return mayBeSame ? undefined : found;
  }
  return fits(source, target);
}

function partsFit(source: Type, target: Type, fits: Question): Answer {
  if (source.kind === "union") return every(unionMembers(source).map((member) => fits(member, target)));
  if (target.kind === "intersection") return every(target.members.map((member) => fits(source, member)));
  if (target.kind === "union") {
    const found = some(unionMembers(target).map((member) => fits(source, member)));
    return found || (source.kind === "primitive" && source.name === "boolean" ? undefined : found);
  }
  if (source.kind === "intersection") return source.members.some((member) => fits(member, target)) || undefined;
  if (source.kind === "primitive" && source.name === "never") return true;
  if (isScalar(source) && isScalar(target)) return scalarFits(source, target);
  if (source.kind === "array" && target.kind === "array") {
    return source.readonly && !target.readonly ? false : fits(source.element, target.element);
  }
  if (source.kind === "tuple" && target.kind === "tuple" && source.remainder === target.remainder) {
    if (source.members.length !== target.members.length) return false;
    return every(source.members.map((member, index) => fits(member, target.members[index]!)));
  }
  if (source.kind === "function" && target.kind === "function") return signatureFits(source, target, fits);
  const isObject = (type: Type): boolean =>
    type.kind === "object" || (type.kind === "named" && ["class", "interface"].includes(type.declaration.kind));
  const isReference = (type: Type): boolean => isObject(type) || ["array", "tuple", "function"].includes(type.kind);
  if (target.kind === "primitive" && target.name === "object")
    return isReference(source) || (!isScalar(source) && undefined);
  if (isScalar(target) && isReference(source)) return false;
  if (target.kind === "named") {
    const isDeclared = supertypesOf(source).some(
      ({ declaration, arguments: given }) =>
        declaration.key === target.declaration.key &&
        given.every((own, index) => {
          const other = target.arguments[index];
          return !other || isWildcard(other) || (exactKey(own) === exactKey(other) && !holds(own, isUnseen));
        }),
    );
    if (isDeclared) return true;
  }
  return isObject(source) && isObject(target) ? membersFit(source, target, fits) : undefined;
}

function isUnseen(type: Type): boolean {
  return "remainder" in type && type.remainder === UNSEEN;
}
