// Savepoints that a program sets by hand. Each belongs to one unit, so none can undo half of a NESTED call.
import type { Savepoint } from "./contracts.js";
import type { DriverSavepoint, DriverTransaction } from "./driver.js";
import { illegalState } from "./errors.js";
import type { ActiveFrame } from "./frame.js";
import { nextMoment } from "./moments.js";
import type { Unit } from "./transaction.js";
import { useInFrame } from "./use.js";

interface Mark {
  point: DriverSavepoint;
  /** Another call was half done when it was set. */
  readonly splitsCall: boolean;
}

/** Each unit's savepoints, oldest first. */
const stacks = /* @__PURE__ */ new WeakMap<Unit, Mark[]>();

/** Whether a joined call, other than this one and those around it, has done a part of its work. */
function hasHalfDoneSibling(frame: ActiveFrame): boolean {
  let own = 0;
  for (let call = frame; call.joined; call = call.joined) if (call.usedStore && !call.ended) own++;
  return frame.unit.halfDone > own;
}

/** Ends the savepoints from `length` on, newest first, unless the store does so along with an earlier one. */
async function truncate(stack: Mark[], length: number): Promise<void> {
  for (const { point } of stack.splice(length).reverse()) if (!point.rewind) await point.release();
}

function stackOf(unit: Unit): Mark[] {
  const known = stacks.get(unit);
  if (known) return known;
  const stack: Mark[] = [];
  stacks.set(unit, stack);
  const own = unit.savepoint;
  if (own) {
    unit.savepoint = {
      release: () => truncate(stack, 0).then(() => own.release()),
      rollback: () => truncate(stack, 0).then(() => own.rollback()),
    };
  }
  return stack;
}

/** Finds a savepoint, and ends those that were set after it. */
async function unwindTo(unit: Unit, savepoint: Savepoint): Promise<Mark> {
  const stack = stackOf(unit);
  const index = stack.indexOf(savepoint as unknown as Mark);
  if (index < 0) {
    throw illegalState(
      `This is no open savepoint of ${unit.name}. It was released or rolled back past, or belongs to another ` +
        "transaction or NESTED call.",
    );
  }
  await truncate(stack, index + 1);
  return stack[index]!;
}

export function createSavepoint(frame: ActiveFrame): Promise<Savepoint> {
  const { unit } = frame;
  return useInFrame(frame, async (handle: DriverTransaction) => {
    if (!handle.savepoint) throw illegalState(`The store of ${unit.name} has no savepoints.`);
    if (unit.isDoomed) throw illegalState(`${unit.name} is already rollback-only.`, unit.doom?.cause);
    const mark: Mark = { point: await handle.savepoint(), splitsCall: hasHalfDoneSibling(frame) };
    stackOf(unit).push(mark);
    return mark as unknown as Savepoint;
  });
}

export function rollbackToSavepoint(frame: ActiveFrame, savepoint: Savepoint): Promise<void> {
  const { unit } = frame;
  return useInFrame(frame, async (handle: DriverTransaction) => {
    const mark = await unwindTo(unit, savepoint);
    try {
      if (mark.point.rewind) await mark.point.rewind();
      else {
        await mark.point.rollback();
        mark.point = await handle.savepoint!();
      }
    } catch (error) {
      unit.markIncomplete("its rollback to a savepoint failed", error);
      throw error;
    }
    unit.transaction.rewoundAt = nextMoment();
    if (mark.splitsCall || hasHalfDoneSibling(frame)) {
      unit.markIncomplete("a rollback to a savepoint undid a part of a call that ran beside it. Use NESTED instead");
    }
    // It was not doomed when the savepoint was set, so the call that doomed it has been undone.
    if (!unit.incomplete) unit.doom = undefined;
  });
}

export function releaseSavepoint(frame: ActiveFrame, savepoint: Savepoint): Promise<void> {
  return useInFrame(frame, async () => {
    const { point } = await unwindTo(frame.unit, savepoint);
    await point.release();
    stackOf(frame.unit).pop();
  });
}
