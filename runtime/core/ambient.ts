/** Runs `work` with one kind of ambient state (a scope, a transaction) left behind. */
type AmbientExit = <R>(work: () => R) => R;

let exitAll: AmbientExit = (work) => work();

/** Call once for each kind of ambient state, when it is first used. */
export function addAmbientExit(exit: AmbientExit): void {
  const exitOthers = exitAll;
  exitAll = (work) => exit(() => exitOthers(work));
}

/** Runs `work` outside every scope and transaction, so that a singleton does not depend on who asked first. */
export function outside<R>(work: () => R): R {
  return exitAll(work);
}
