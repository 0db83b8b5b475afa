// The lookups by type that a library makes on a context of its consumer, whose build has to match them.
import { isTestFile } from "../../../model/location.js";
import type { Project, PublishedLookup } from "../../../model/project.js";
import { containerCalls, lookupOf } from "../../../resolve/lookups/calls.js";
import { typeLookupKey } from "../../../resolve/lookups/table.js";
import { isUntyped } from "../../../resolve/matching/fit.js";
import { createContextRequests } from "../../../resolve/requests.js";

export function publishedLookups(project: Project): PublishedLookup[] {
  const onOwnContexts = new Set(createContextRequests(project).flatMap(({ uses }) => uses.calls));
  const lookups = containerCalls(project).flatMap((call) => {
    const { by, method, type } = lookupOf(call) ?? {};
    if (by !== "type" || isUntyped(type!) || onOwnContexts.has(call) || isTestFile(call.location.file)) return [];
    return { method: method!, type: type!, key: typeLookupKey(type!, method!), location: call.location };
  });
  return [...new Map(lookups.map((lookup) => [`${lookup.method} ${lookup.key}`, lookup])).values()];
}
