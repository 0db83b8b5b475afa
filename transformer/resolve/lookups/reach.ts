// Works out what a context's table must hold, from the calls that can reach the context.
import { eachExpression } from "../../model/bean-expressions.js";
import { textOf } from "../../model/constants.js";
import type { Reference } from "../../model/declarations.js";
import { injectionOf, walk } from "../../model/expressions.js";
import type { Table } from "../../model/plan.js";
import { ours, typeKey } from "../../model/types.js";
import { isContextBean } from "../beans/infrastructure.js";
import type { Draft } from "../draft.js";
import type { ScopeOpening } from "../feature.js";
import type { Matcher } from "../matching/matcher.js";
import { isNameable } from "../nameable.js";
import { lookupOf, methodOf, type Surroundings } from "./calls.js";
import { Lookups } from "./lookups.js";

/** Whether a point that is not matched yet asks for the context. */
function asksForContext(draft: Draft): boolean {
  const types = draft.request.points.map((point) => point.type);
  for (const bean of draft.beans) {
    eachExpression(bean, (whole) => walk(whole, (part) => part.kind === "injection" && types.push(part.point.type)));
  }
  return types
    .map(typeKey)
    .some((key) => key.includes(ours("ApplicationContext")) || key.includes(ours("BeanFactory")));
}

/** The openings of scopes in which this context's beans may be made. */
export function openingsFor(draft: Draft, { openings, reach }: Surroundings): ScopeOpening[] {
  const { escapes, children } = draft.request.uses;
  const ofChildren = children.map((child) => draft.project.usesOf(child));
  const mayBeAny = openings.some(({ call }) => reach(call) === "possible");
  const isOpen = mayBeAny && (escapes || ofChildren.some((uses) => uses.escapes) || asksForContext(draft));
  return openings.filter(({ call }) => {
    const relation = reach(call);
    return relation === "sure" || (relation && isOpen) || ofChildren.some((uses) => uses.calls.includes(call));
  });
}

export interface Reached {
  readonly lookups: Lookups;
  readonly abilities: Omit<Table, "rows" | "winners">;
}

export function matchLookups(draft: Draft, matcher: Matcher, surroundings: Surroundings): Reached {
  const { request, project } = draft;
  const lookups = new Lookups(draft, matcher);
  const sure = surroundings.calls.filter((call) => surroundings.reach(call) === "sure");
  const possible = surroundings.calls.filter((call) => surroundings.reach(call) === "possible");
  const isOpen = (): boolean => request.uses.escapes || draft.beans.some(isContextBean);

  request.points.forEach((point, index) =>
    lookups.offerValue(index, point, matcher.fill(injectionOf(point), undefined)),
  );
  lookups.noteRegistered(isOpen() ? [...sure, ...possible] : sure);
  for (const call of sure) lookups.add(call, true);
  const open = isOpen();
  const ofChildren = request.uses.children.flatMap((child) => project.usesOf(child).calls);
  for (const call of [...(open ? possible : []), ...ofChildren]) lookups.add(call, false);
  const hasChildren = request.uses.children.length > 0;
  // A child's `getAll` also asks its parent, by the same key.
  const ofAnyChild = hasChildren
    ? surroundings.calls.filter((call) => lookupOf(call)?.by === "type" && methodOf(call) === "getAll")
    : [];
  for (const call of ofAnyChild) lookups.add(call, false);
  const libraries = open || hasChildren ? project.libraries : [];
  for (const lookup of libraries.flatMap((library) => library.lookups ?? [])) lookups.addPublished(lookup);

  const isCalled = (method: string): boolean => open || sure.some((call) => methodOf(call) === method);
  for (const call of sure.filter((each) => ["has", "register"].includes(methodOf(each)))) {
    const name = textOf(call.arguments[0]?.constant);
    if (name === undefined) lookups.computed = true;
    else lookups.table.offer(name, draft.named(name));
  }
  const visible = draft.beans.filter((bean) => !bean.hidden);
  const isGuarded = !open && request.uses.exported === true;
  // A guard takes a key without a row for one that was not compiled, which only holds if no compiled lookup can miss.
  const mayMiss = lookups.hasGaps || draft.parents.length > 0 || isCalled("has") || isCalled("register");
  const isConditional = visible.some((bean) => bean.conditions);
  const isWhole = lookups.computed || hasChildren || isCalled("beanNames") || (isGuarded && (mayMiss || isConditional));
  if (isWhole) {
    const servesFormat1 = hasChildren || libraries.some((library) => !library.lookups);
    const canName = (reference: Reference): boolean => !!request.call && isNameable(project, request.call, reference);
    lookups.table.offerAll(visible, canName, servesFormat1);
  }
  const listed = isCalled("beanNames") ? visible : [];
  const names = ["has", "register", "beanNames"].some(isCalled) ? listed : undefined;
  const opensScopes = open || surroundings.openings.some(({ call }) => surroundings.reach(call) === "sure");
  const answers = isGuarded ? (isWhole ? "all" : "some") : undefined;
  return { lookups, abilities: { names, opensScopes, getsAsync: isCalled("getAsync"), answers } };
}
