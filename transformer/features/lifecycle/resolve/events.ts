// What listeners ask for by the types of their parameters.
import type { Listener } from "../../../model/beans.js";
import type { NamedType, Type } from "../../../model/declarations.js";
import { exactKey } from "../../../model/type-text.js";
import { displayType, ours, unionMembers } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { isWildcard } from "../../../resolve/matching/types/assignability.js";
import { inOrder } from "../../../resolve/matching/wrappers.js";
import { methodLabel } from "../../../resolve/weave/targets.js";

/** A method that takes a union is one listener for each class in it. */
function eventOf({ method, event }: Listener): NamedType | undefined {
  const isIt = (type: Type): type is NamedType => {
    const location = type.kind === "named" ? type.declaration.reference.location : undefined;
    return location?.file === event!.location.file && location.start === event!.location.start;
  };
  return event && unionMembers(method.parameters[0]!.type).find(isIt);
}

/** Those that name one of the context's own events. A listener for all events gets only what the program publishes. */
export function listenersFor(draft: Draft, name: string): Listener[] {
  const found = draft.listeners.filter((listener) => eventOf(listener)?.declaration.key === ours(name));
  for (const { bean, method } of found.filter(({ bean }) => !["singleton", "prototype"].includes(bean.scope))) {
    const message = `${methodLabel(method)} listens for ${name}, when no "${bean.scope}" scope is open.`;
    draft.report("unstarted-lifecycle", method.location, message);
  }
  return inOrder(found).map((listener) => ({ ...listener, event: undefined }));
}

function narrows({ declaration, arguments: given }: NamedType): boolean {
  return given.some((argument, index) => {
    const bound = declaration.bounds?.[index];
    return !isWildcard(argument) && !(bound && exactKey(bound) === exactKey(argument));
  });
}

export function checkEventArguments({ listeners, project, report }: Draft): void {
  for (const listener of listeners) {
    const [event, { method }] = [eventOf(listener), listener];
    if (!event || !narrows(event) || !project.module(method.location.file)) continue;
    const message = `${methodLabel(method)} gets every ${event.declaration.name}, and not only ${displayType(event)}.`;
    report("unfiltered-event", method.parameters[0]!.location, message);
  }
}
