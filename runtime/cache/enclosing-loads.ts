// The loads that the running code is within. A method may come back to its own key by a way that no build can see.
import { createAsyncStorage, followsAwait, type AsyncStorage } from "#async-storage";
import type { Load } from "./journal.js";

let storage: (AsyncStorage<readonly Load[]> & { disable?(): void }) | undefined;
const running = /* @__PURE__ */ new Set<Load>();

/** Before Node 24, a storage in use slows every promise of the process, and with it every hit. */
function rest(): void {
  try {
    storage?.disable?.();
  } catch {
    // Workers refuse this, and do not need it.
  }
}

export async function runLoad(load: Load, work: () => unknown): Promise<unknown> {
  if (!followsAwait) return work();
  storage ??= createAsyncStorage();
  const enclosing = storage.getStore()?.filter((each) => running.has(each)) ?? [];
  running.add(load);
  try {
    return await storage.run([...enclosing, load], work);
  } finally {
    running.delete(load);
    if (running.size === 0) rest();
  }
}

/** Where calls cannot be followed, it goes by what the build has seen. */
export function mayBeWithin(load: Load): boolean {
  return (followsAwait ? storage?.getStore()?.includes(load) : load.site.reenters) === true;
}
