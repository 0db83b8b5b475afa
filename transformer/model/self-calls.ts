// Follows a class's code through the members that it uses on `this` and `super`.
import type { MemberInjection } from "./beans.js";
import { lineageOf } from "./classes.js";
import type { Field, Method, SelfCall, Type, TypeDeclaration } from "./declarations.js";

/** Begins the name of a member that is used on `super`. */
export const SUPER = "super.";

/** A method, an accessor, an initialiser or a constructor. */
export type Code = Pick<Field, "name" | "owner" | "static" | "selfCalls">;

export interface SelfUse {
  readonly caller: Code;
  readonly call: SelfCall;
  /** `undefined` where `this` is passed on, or no class declares the member. */
  readonly member: Method | Field | undefined;
  /** It may happen after the code that was started has returned, or never. */
  readonly isLater: boolean;
}

export function isMethod(member: Method | Field | undefined): member is Method {
  return member !== undefined && "async" in member;
}

/** The member that a name means in `caller`, on an instance of `type`. */
export function memberMeant(type: Type, caller: Code, written: string): Method | Field | undefined {
  const lineage = lineageOf(type).map(({ declaration }) => declaration);
  const isSuper = written.startsWith(SUPER);
  const name = isSuper ? written.slice(SUPER.length) : written;
  const first = isSuper ? lineage.findIndex(({ key }) => key === caller.owner.key) + 1 : 0;
  const owners: readonly TypeDeclaration[] = name.startsWith("#") ? [caller.owner] : lineage.slice(first);
  const named = owners.flatMap(({ methods, fields }) => [...methods, ...fields].filter((each) => each.name === name));
  return named.find((each) => each.static === caller.static) ?? named[0];
}

/** The uses in `start`, and in each method and accessor that it leads to and that `enters` allows. */
export function selfUsesFrom(type: Type, start: Code, enters: (use: SelfUse) => boolean = () => true): SelfUse[] {
  const uses: SelfUse[] = [];
  const pending: [Code, boolean][] = [[start, false]];
  /** For each member that is entered, whether only later. */
  const entered = new Map<Code, boolean>(pending);
  for (const [caller, isCallerLater] of pending) {
    for (const call of caller.selfCalls ?? []) {
      const member = memberMeant(type, caller, call.name);
      const isLater = isCallerLater || (isMethod(member) ? call.deferred : !call.immediate);
      const use = { caller, call, member, isLater };
      uses.push(use);
      if (!member || !(isMethod(member) || member.form === "accessor") || !enters(use)) continue;
      if (entered.has(member) && (isLater || !entered.get(member))) continue;
      entered.set(member, isLater);
      pending.push([member, isLater]);
    }
  }
  return uses;
}

/** The fields that an injection may read or write; `undefined` where that cannot be told. */
export function fieldsTouchedBy(type: Type, injection: MemberInjection): ReadonlySet<string> | undefined {
  const member = injection.kind !== "apply" && injection.path.length === 0 ? injection.member : undefined;
  if (!member) return undefined;
  if (!isMethod(member) && member.form !== "accessor") return new Set([member.name]);
  const uses = selfUsesFrom(type, member);
  // Code with no use of `this` is more likely code that cannot be seen, in a package.
  const isSeen = (code: Code): boolean => (code.selfCalls?.length ?? 0) > 0;
  const isKnown = ({ member: used }: SelfUse): boolean => used !== undefined && (!isMethod(used) || isSeen(used));
  return isSeen(member) && uses.every(isKnown) ? new Set(uses.map((use) => use.member!.name)) : undefined;
}
