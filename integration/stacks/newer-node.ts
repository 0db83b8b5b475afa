import { NODES } from "../../test/support/nodes.js";

/** wrangler and Vitest 5 need Node 22 or later. */
export const NEWER_NODE = [...NODES].find(([major]) => major >= 22)?.[1];

export function canRun(what: string) {
  if (!NEWER_NODE) console.log(`\nSKIPPED ${what}: OTHER_NODES has no Node 22 or later.`);
  return NEWER_NODE !== undefined;
}
