// The rules that each class carries.
import type { TypeDeclaration } from "../../../model/declarations.js";
import type { CheckUnit, ObjectRules } from "../model.js";
import { ownType } from "./members.js";
import { hasOwnRules, mayCarryRules } from "./presence.js";
import { addOwnRules, finish, typeArgumentRules } from "./rules.js";
import type { Referable, UnitFactory } from "./unit.js";

export interface Carried {
  readonly rules: CheckUnit;
  readonly named: ReadonlySet<Referable>;
}

/** `undefined` where the class has no rules, or only those that it inherits as they are. */
export function carriedRules(declaration: TypeDeclaration, newUnit: UnitFactory): Carried | undefined {
  const { base, reference } = declaration;
  const passesArguments = base !== undefined && base.arguments.length > 0 && !base.declaration.external;
  if (reference.placement.kind === "global") return undefined;
  if (!hasOwnRules(declaration) && !(passesArguments && mayCarryRules(base))) return undefined;
  const unit = newUnit(reference.location, declaration);
  // A mixin's class extends a parameter, which is no base that the model knows. Asking a base that is not there is harmless.
  const inherited = base ? typeArgumentRules(base, unit) : declaration.hasExtendsClause ? [] : undefined;
  const object: ObjectRules = { inherited, parts: [], constraints: [] };
  addOwnRules(object, ownType(declaration), unit);
  return { rules: { root: { object }, structures: finish(unit) }, named: unit.named };
}
