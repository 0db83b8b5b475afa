// A `get` that can only be on one context needs no search: it becomes a numbered slot, which an optimiser can inline.
import type { ApiCall } from "../../model/calls.js";
import type { Type } from "../../model/declarations.js";
import type { ContextDemand } from "../../model/plan.js";
import { exactKey } from "../../model/type-text.js";
import { argumentsOf, holds, ours, withoutNullish } from "../../model/types.js";
import { isUntyped } from "../matching/fit.js";
import { lookupOf } from "./calls.js";

const known = new WeakMap<ContextDemand, ReadonlyMap<ApiCall, number>>();

/** No text tells all types without a name apart. */
export function mayShareKey(type: Type): boolean {
  return holds(type, ({ kind }) => kind === "object" || kind === "function") !== false;
}

/** The same under every choice of profiles. The first numbers are those of the request's points. */
export function slotsOf(request: ContextDemand): ReadonlyMap<ApiCall, number> {
  if (known.has(request)) return known.get(request)!;
  const slots = new Map<ApiCall, number>();
  const numbers = new Map<string, number>();
  for (const call of request.uses.calls) {
    const { method, by, type, name } = lookupOf(call) ?? {};
    if (method !== "get" || (by !== "class" && by !== "type") || isUntyped(type!) || !call.receiver) continue;
    // A scope passes itself to the getter.
    if (!argumentsOf(withoutNullish(call.receiver.type), ours("ApplicationContext"))) continue;
    const isOwn = type!.marks ?? mayShareKey(type!);
    const id = JSON.stringify([exactKey(type!), name, isOwn && call.location]);
    if (!numbers.has(id)) numbers.set(id, request.points.length + numbers.size);
    slots.set(call, numbers.get(id)!);
  }
  known.set(request, slots);
  return slots;
}
