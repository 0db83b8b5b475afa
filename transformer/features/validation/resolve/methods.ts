// The rules of a method's arguments and result.
import { methodIn, supertypesOf } from "../../../model/classes.js";
import type { Method, Parameter, Type } from "../../../model/declarations.js";
import { argumentsOf, unionMembers, unionOf, withMarks } from "../../../model/types.js";
import type { CheckUnit, PartRules } from "../model.js";
import { hasMarks } from "./presence.js";
import { finish, valueRules } from "./rules.js";
import type { Unit } from "./unit.js";
import { isRule } from "./written.js";

/** What a method's promise settles with, keeping the marks that are written around it. */
function settledType(type: Type): Type {
  if (type.kind === "union" && !type.marks) return unionOf(unionMembers(type).map(settledType));
  const [settled] = argumentsOf(type, "Promise", "PromiseLike") ?? [];
  return settled ? withMarks(settled, type.marks) : type;
}

function hasResultRules({ annotations, returns }: Method): boolean {
  return annotations.some(isRule) || hasMarks(settledType(returns));
}

export function hasMethodRules(method: Method): boolean {
  const isRuled = ({ annotations, type }: Parameter): boolean => annotations.some(isRule) || hasMarks(type);
  return method.parameters.some(isRuled) || hasResultRules(method);
}

/** A method of `type`, then each that it overrides or implements, whose constraints hold for it too. */
export function contractOf(type: Type, method: Method): Method[] {
  if (method.static || method.visibility === "#private") return [method];
  const inherited = supertypesOf(type).flatMap((owner) =>
    owner.declaration.methods
      .filter(({ name, static: isStatic }) => name === method.name && !isStatic && owner.declaration !== method.owner)
      .map((other) => methodIn(other, owner)),
  );
  return [method, ...inherited];
}

function unitOf(parts: PartRules[], unit: Unit): CheckUnit | undefined {
  const object = { inherited: undefined, parts, constraints: [] };
  return parts.length > 0 ? { root: { object }, structures: finish(unit) } : undefined;
}

export function argumentRules(contract: readonly Method[], unit: Unit): CheckUnit | undefined {
  const count = Math.max(...contract.map(({ parameters }) => parameters.length));
  const parts = Array.from({ length: count }, (_, index) => {
    const declared = contract.flatMap(({ parameters, owner }) =>
      parameters[index] ? [[parameters[index], owner] as const] : [],
    );
    const [nearest] = declared[0]!;
    const name = /^[\p{ID_Continue}$]+$/u.test(nearest.name) ? nearest.name : `arg${index}`;
    return declared.flatMap(([{ type, annotations, rest }, owner]): PartRules[] => {
      const rules = valueRules(type, annotations, unit, owner.name);
      const access = { kind: rest ? "rest" : "argument", index } as const;
      return rules ? [{ name, access, skipsUndefined: nearest.hasDefault, rules }] : [];
    });
  });
  return unitOf(parts.flat(), unit);
}

export function resultRules(contract: readonly Method[], unit: Unit): CheckUnit | undefined {
  const parts = contract.flatMap(({ returns, annotations, owner }): PartRules[] => {
    const rules = valueRules(settledType(returns), annotations, unit, owner.name);
    return rules ? [{ name: "return", access: { kind: "argument", index: 0 }, skipsUndefined: false, rules }] : [];
  });
  return unitOf(parts, unit);
}
