import type { AsyncSingleton } from "./async-beans.js";
import type { Box } from "./context.js";
import { circular } from "./errors.js";

/** One bean of a cycle. The cycle gives a list of its members, which fills as they are constructed. */
export function cycleMember(
  cycle: (() => unknown[]) | AsyncSingleton<unknown[]>,
  index: number,
  name: string,
): () => unknown {
  const get = (): unknown => {
    const members = cycle();
    if (!(index in members)) throw circular(name);
    return members[index];
  };
  if (!("ready" in cycle)) return get;
  const ready = (): Promise<Box> => cycle.ready().then(([members]) => [members[index]]);
  const wired = (): Promise<Box> => cycle.wired().then(([members]) => (index in members ? [members[index]] : ready()));
  return Object.assign(get, { ready, wired });
}
