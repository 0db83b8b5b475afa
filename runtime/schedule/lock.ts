// A schedule that processes share. Every time here is the database's, so their own clocks need not agree.
import { HairspringError } from "../core/error.js";
import type { DataSource } from "../sql/data-source.js";
import { Sleeper } from "./background.js";
import { LockRow } from "./lock-table.js";
import type { Lock, Loop } from "./scheduler.js";
import { checkedLockName, checkedNumber, tickOf } from "./timing.js";

const AFTER_ERROR_MS = 5000;
const SHORTEST_POLL_MS = 250;
/** A timer drifts, and stands still while the machine sleeps. */
const CLOCK_CHECK_MS = 900_000;

/** Made only for a bean that is there, since only that one's properties are read. */
export function databaseLock(dataSource: DataSource, name: string, lockSeconds?: number): () => Lock {
  return () => createLock(dataSource, name, lockSeconds);
}

function createLock(dataSource: DataSource, name: string, lockSeconds = 30): Lock {
  const row = new LockRow(dataSource, checkedLockName(name));
  const leaseMs = checkedNumber("lockSeconds", lockSeconds, 1) * 1000;

  async function runHolding(turn: number, { run, report }: Loop): Promise<void> {
    const heartbeat = new Sleeper();
    let isHeld = true;
    async function hold(ms: number): Promise<void> {
      try {
        isHeld = await row.hold(turn, ms);
        // MySQL may count only the rows that changed.
        isHeld ||= (await row.read()).turn === turn;
      } catch (error) {
        return report(error);
      }
      if (isHeld) return;
      const message = `The lock "${name}" expired during a run, and another process has taken it. Raise lockSeconds.`;
      await report(new HairspringError("lock-lost", message));
    }
    async function renew(): Promise<void> {
      while (isHeld && (await heartbeat.sleep(leaseMs / 3))) await hold(leaseMs);
    }
    await Promise.all([renew(), run().then(() => heartbeat.stop())]);
    if (isHeld) await hold(0);
  }

  async function compete(loop: Loop): Promise<void> {
    const { timing, sleeper, report } = loop;
    const { periodMs } = timing;
    /** A calendar's ticks up to here are past: they came before the start, or while the lock was held. */
    let since: number | undefined;

    /** Gives how long to wait before looking again. */
    async function look(): Promise<number> {
      const state = await row.read();
      const { now, tick, heldUntil } = state;
      const isHeld = heldUntil > now;
      if (periodMs === undefined) {
        if (since === undefined || isHeld) since = now;
      } else if (isHeld) return Math.min(heldUntil - now, Math.max(periodMs, SHORTEST_POLL_MS));
      const due = timing.next({ tick, ended: Math.max(since ?? 0, isHeld ? 0 : heldUntil) });
      if (due > now) return Math.min(due - now, CLOCK_CHECK_MS);
      if (!sleeper.stopped && (await row.take(state, tickOf(timing, due, now), leaseMs))) {
        await runHolding(state.turn + 1, loop);
      }
      return 0;
    }

    let waitMs = 0;
    while (await sleeper.sleep(waitMs))
      waitMs = await look().catch((error) => report(error).then(() => AFTER_ERROR_MS));
  }

  return { name, compete };
}
