// The calls that take part in a transaction that another call began: joined and NESTED ones.
import { followsAwait } from "#async-storage";
import { HairspringError } from "../core/error.js";
import { runIn, stayIn } from "./ambient.js";
import { rollsBack, type TransactionDefinition } from "./definition.js";
import { finished, illegalState, type Failure } from "./errors.js";
import { ActiveFrame, noteUse, type Frame } from "./frame.js";
import { turnsOf, Unit } from "./transaction.js";

export async function runJoined<R>(
  caller: ActiveFrame,
  outer: Frame | undefined,
  definition: TransactionDefinition,
  work: () => Promise<R>,
): Promise<R> {
  const { unit } = caller;
  const frame = new ActiveFrame(caller.driver, unit, outer, caller.waitSeconds, caller);
  // Under the guard, a call that is not awaited counts even before its first statement.
  if (unit.transaction.handle.guarded) noteUse(frame);
  let result: R | undefined;
  let failure: Failure | undefined;
  try {
    result = await runIn(frame, work);
  } catch (error) {
    failure = { error };
  }
  frame.ended = true;
  if (frame.usedStore) unit.halfDone--;
  // A call that came too late to do anything has nothing to undo.
  if (!unit.closed || frame.usedStore) {
    const name = definition.name ?? "a call";
    if (failure && rollsBack(definition, failure.error)) unit.markDoomed(`${name} failed inside it`, failure.error);
    else if (frame.rollbackAsked) unit.markDoomed(`${name} marked it rollback-only`);
  }
  if (failure) throw failure.error;
  if (unit.discarded) throw unit.lateWork();
  return result as R;
}

/** Takes no more work. Returns a promise if some that was not awaited may have still to end, or to show itself. */
export function closeUnit(unit: Unit, keep: boolean): Promise<void> | undefined {
  unit.closed = true;
  unit.discarded ||= !keep;
  if (unit.turns?.taken || unit.halfDone > 0) return drain(unit);
  return keep ? unit.transaction.unawaited?.awaitStragglers(unit, false) : undefined;
}

async function drain(unit: Unit): Promise<void> {
  const turns = turnsOf(unit);
  if (unit.child) unit.markUnawaited("a NESTED call was still open");
  if (unit.discarded || unit.child) turns.dismiss(() => unit.lateWork());
  if (unit.child) unit.child.ending ??= endNested(unit.child, false);
  try {
    await turns.take();
  } catch {
    // Only an abort turns this wait away, and the caller looks for that next.
    return;
  }
  turns.pass();
  // Whoever made the last statement is about to return, or to make another. A browser must know whose that is.
  if (!unit.discarded || !followsAwait) await unit.transaction.unawaited?.awaitStragglers(unit, true);
  if (unit.halfDone > 0) unit.markUnawaited("a call that joined it is only half done");
}

/** Ends a NESTED unit and gives the turn back. Resolves to the reason, if work that should be kept was not. */
async function endNested(unit: Unit, keep: boolean): Promise<Failure | undefined> {
  const { transaction } = unit;
  const parent = unit.parent!;
  await closeUnit(unit, keep && !unit.doom);
  const { savepoint } = unit;
  let failure = keep ? unit.doomFailure() : undefined;
  if (savepoint && keep && !failure) {
    unit.merged = true;
    await transaction.operate(() => savepoint.release()).catch((error: unknown) => (failure = { error }));
  }
  if (savepoint && (!keep || failure)) {
    unit.discarded = true;
    await transaction
      .operate(() => savepoint.rollback())
      .catch((error: unknown) => parent.markDoomed(`the work of ${unit.name} could not be undone alone`, error));
  }
  parent.child = undefined;
  turnsOf(parent).pass();
  return failure;
}

async function openNested(caller: ActiveFrame, name: string): Promise<Unit> {
  const parent = caller.unit;
  const { transaction } = parent;
  if (!transaction.handle.savepoint) throw illegalState(`${name} is NESTED, but its store has no savepoints.`);
  const seconds = caller.waitSeconds;
  const error = (): Error =>
    new HairspringError(
      "transaction-busy",
      `Waited ${seconds} s for the NESTED call ${name} to end, in the transaction ${transaction.name}. ` +
        "If it awaits work that its caller started, neither can go on. Otherwise raise the manager's waitSeconds.",
    );
  const waiting = turnsOf(parent).take({ seconds, error });
  if (waiting) await waiting;
  if (parent.closed || parent.isDoomed) {
    turnsOf(parent).pass();
    parent.checkOpen();
    throw illegalState(`${name} is NESTED, but ${transaction.name} is already rollback-only.`, parent.doom?.cause);
  }
  const unit = (parent.child = new Unit(transaction, parent, name));
  void turnsOf(unit).take();
  try {
    unit.savepoint = await transaction.operate(() => transaction.handle.savepoint!());
  } catch (error) {
    void (unit.ending ??= endNested(unit, false));
    throw error;
  } finally {
    turnsOf(unit).pass();
  }
  return unit;
}

export async function runNested<R>(
  caller: ActiveFrame,
  outer: Frame | undefined,
  definition: TransactionDefinition,
  work: () => Promise<R>,
): Promise<R> {
  const unit = await openNested(caller, definition.name ?? "(unnamed)");
  const frame = new ActiveFrame(caller.driver, unit, outer, caller.waitSeconds, undefined);
  let result: R | undefined;
  let failure: Failure | undefined;
  try {
    unit.checkOpen();
    result = await runIn(frame, work);
  } catch (error) {
    failure = { error };
  }
  if (unit.ending) {
    await unit.ending;
    throw failure ? failure.error : finished(unit.transaction.name);
  }
  const keep = !frame.rollbackAsked && !(failure && rollsBack(definition, failure.error));
  if (keep) noteUse(caller);
  const ending = (unit.ending = endNested(unit, keep));
  failure = (await stayIn(frame, ending)) ?? failure;
  if (failure) {
    unit.transaction.unawaited?.watch(caller.unit, failure.error);
    throw failure.error;
  }
  if (caller.unit.discarded) throw caller.unit.lateWork();
  return result as R;
}
