// Gives work that a call did not await the chance to show itself before the call's work is kept.
import { followsAwait } from "#async-storage";
import { innermostFrame } from "./ambient.js";
import { afterPromiseJobs, listenToRejections, nextTask } from "./host.js";
import { hooksOf, type Unit, type UnawaitedWork } from "./transaction.js";

/** The errors of each unit's statements. One that was awaited and caught may cost only its statement. */
const failures = /* @__PURE__ */ new Map<Unit, WeakSet<object>>();
/** The rejected promises that the host has reported, and that nobody has handled since. */
const unhandled = /* @__PURE__ */ new Map<unknown, { readonly unit: Unit; readonly error: unknown }>();
let stopListening: (() => void) | undefined;

function onUnhandled(error: unknown, promise: unknown): void {
  const ambient = innermostFrame()?.unit;
  for (const [unit, errors] of failures) {
    // A helper or an ORM may have replaced the error. Node then still tells whose promise it was.
    if (errors.has(error as object) || (followsAwait && unit === ambient)) unhandled.set(promise, { unit, error });
  }
}

function onHandled(promise: unknown): void {
  unhandled.delete(promise);
}

function forget(unit: Unit): void {
  failures.delete(unit);
  for (const [promise, rejection] of unhandled) if (rejection.unit === unit) unhandled.delete(promise);
  if (failures.size > 0) return;
  stopListening?.();
  stopListening = undefined;
}

function watch(unit: Unit, error: unknown): void {
  if (unit.closed) return;
  let errors = failures.get(unit);
  if (!errors) {
    failures.set(unit, (errors = new WeakSet()));
    hooksOf(unit.transaction).afterCompletion.unshift(() => forget(unit));
  }
  errors.add(Object(error) as object);
  stopListening ??= listenToRejections({ unhandled: onUnhandled, handled: onHandled });
}

async function checkRejections(unit: Unit): Promise<void> {
  await nextTask();
  for (const rejection of unhandled.values()) {
    if (rejection.unit === unit) unit.markUnawaited("a statement or a call failed", rejection.error);
  }
  forget(unit);
}

function awaitStragglers(unit: Unit, overlapped: boolean): Promise<void> | undefined {
  if (failures.has(unit)) return checkRejections(unit);
  if (overlapped) return nextTask();
  const { handle, concurrent } = unit.transaction;
  // The wait is nothing beside a database's round trips, but would be much of the time of a store in memory.
  if (!concurrent && handle.guarded === undefined) return undefined;
  // A browser may hold back a timer for a second.
  return followsAwait || handle.guarded ? afterPromiseJobs() : undefined;
}

export const unawaitedWork: UnawaitedWork = { watch, awaitStragglers };
