// Takes stored events, and hands each to its listener in a new transaction.
import type { SmartLifecycle } from "../lifecycle/contracts.js";
import { BACKGROUND_PHASE, detached, Sleeper } from "../schedule/background.js";
import type { ReportError } from "../schedule/errors.js";
import { illegalState } from "../tx/errors.js";
import { currentTransaction } from "../tx/status.js";
import { fetchOne, type Job } from "./boss.js";
import { eventIn, type Envelope, type Queue } from "./queue.js";
import type { Connected, EventStore } from "./store.js";

const POLL_MS = 1000;
const AFTER_ERROR_MS = 5000;

export interface Recipient {
  readonly queue: string;
  /** `Class.method`. */
  readonly task: string;
  readonly bean: Record<string, (event: object) => unknown> | null | undefined;
  readonly method: string;
}

/** The event leaves the queue in the listener's own transaction, so what that writes there is written once. */
async function deliver(connected: Connected, queue: Queue, recipient: Recipient, job: Job): Promise<void> {
  const { boss, joined, manager } = connected;
  const { task, bean, method } = recipient;
  await manager.run({ name: task, timeoutSeconds: queue.timeoutSeconds }, async () => {
    await bean![method]!(eventIn(queue, job.data as Envelope));
    if (currentTransaction()?.isRollbackOnly) throw illegalState(`${task} has left its transaction rollback-only.`);
    const { affected } = await boss.deleteJob(queue.name, job.id, { db: joined });
    if (affected === 0) throw illegalState(`${task} was so late that its event has been taken from it.`);
  });
}

/** Text that `jsonb` takes: it has no NUL and no half of a surrogate pair. */
function messageOf(error: unknown): string {
  const text = error instanceof Error ? error.message : typeof error === "object" ? "An object was thrown." : error;
  return String(text).replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}

export function deliveries(store: EventStore, report: ReportError, recipients: readonly Recipient[]): SmartLifecycle {
  const afterError = new Sleeper();
  let workers: Promise<void>[] = [];
  store.onError = (error) => report(error, "pg-boss");

  /** Gives whether there was an event. */
  async function takeOne(queue: Queue, recipient: Recipient): Promise<boolean> {
    const connected = await store.connect();
    const job = await fetchOne(connected.boss, connected.alone, queue.name);
    if (!job) return false;
    try {
      await deliver(connected, queue, recipient, job);
    } catch (error) {
      await report(error, recipient.task);
      await connected.boss.fail(queue.name, job.id, { message: messageOf(error) });
    }
    return true;
  }

  async function work(queue: Queue, recipient: Recipient): Promise<void> {
    while (!queue.idle.stopped) {
      try {
        if (!(await takeOne(queue, recipient))) await queue.idle.sleep(POLL_MS);
      } catch (error) {
        // An event that was taken comes back when its time is up.
        await report(error, recipient.task);
        await afterError.sleep(AFTER_ERROR_MS);
      }
    }
  }

  return {
    phase: BACKGROUND_PHASE,
    start() {
      workers = recipients.flatMap((recipient) => {
        const queue = recipient.bean && store.queues.get(recipient.queue);
        return queue ? Array.from({ length: queue.concurrency }, () => detached(() => work(queue, recipient))) : [];
      });
    },
    stop() {
      afterError.stop();
      for (const { idle } of store.queues.values()) idle.stop();
      return Promise.all(workers);
    },
  };
}
