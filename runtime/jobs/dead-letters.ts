import { HairspringError } from "../core/error.js";
import { DEAD_LETTERS, SCHEMA } from "./boss.js";
import type { DeadLetter, DeadLetters } from "./contracts.js";
import { eventIn, type Envelope, type Queue } from "./queue.js";
import type { EventStore } from "./store.js";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

// Every column is text, whatever parsers the program has given to pg. Version 12 has the error in a column of its own.
const SELECT = `SELECT id::text, data::text, (EXTRACT(EPOCH FROM created_on) * 1000)::text AS failed_at,
  COALESCE(output, to_jsonb(j) -> 'source_output')::text AS failure FROM ${SCHEMA}.job j WHERE name = '${DEAD_LETTERS}'`;

function readable(queue: Queue | undefined, envelope: Envelope): object | undefined {
  try {
    return queue && eventIn(queue, envelope);
  } catch {
    // That may be the very reason why it is a dead letter.
    return undefined;
  }
}

export function deadLetters(store: EventStore): DeadLetters {
  function letterOf(row: Record<string, unknown>): DeadLetter {
    const envelope = JSON.parse(row.data as string) as Envelope;
    const failure = JSON.parse(row.failure as string) as { message?: string; value?: { message?: string } } | null;
    return {
      id: row.id as string,
      listener: envelope.listener,
      event: readable(store.queues.get(envelope.listener), envelope),
      stored: envelope.event,
      error: failure?.message ?? failure?.value?.message ?? "",
      failedAt: new Date(Number(row.failed_at)),
    };
  }

  /** Removes a letter, and does `next` with it in the same transaction. */
  async function take(id: string, next?: (envelope: Envelope) => Promise<void>): Promise<boolean> {
    if (!UUID.test(id)) return false;
    const { boss, joined, manager } = await store.connect();
    return manager.run({ name: "DeadLetters" }, async () => {
      const [row] = (await joined.executeSql(`${SELECT} AND id = $1 FOR UPDATE`, [id])).rows;
      if (!row) return false;
      await next?.(JSON.parse(row.data as string) as Envelope);
      await boss.deleteJob(DEAD_LETTERS, id, { db: joined });
      return true;
    });
  }

  return {
    async list({ listener, limit = 100 } = {}) {
      const { joined } = await store.connect();
      const select = `${SELECT} AND ($1::text IS NULL OR data ->> 'listener' = $1) ORDER BY created_on, id LIMIT $2`;
      return (await joined.executeSql(select, [listener ?? null, limit])).rows.map(letterOf);
    },
    replay: (id, { to } = {}) =>
      take(id, (envelope) => {
        const listener = to ?? envelope.listener;
        const queue = store.queues.get(listener);
        if (queue) return store.enqueue(queue, { ...envelope, listener });
        throw new HairspringError("invalid-listener", `This context has no durable listener named ${listener}.`);
      }),
    discard: (id) => take(id),
  };
}
