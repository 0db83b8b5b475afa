// A pooler such as PgBouncer accepts a client at once, and makes its first message wait for a server instead.
import type { PgClient, PgPool } from "./driver.js";

/** No system gives a larger process id. A pooler makes one up at random. */
const LARGEST_PID = 2 ** 22;

const pooled = /* @__PURE__ */ new WeakSet<PgPool>();

export function isBehindPooler(pool: PgPool, { processID }: PgClient): boolean {
  if (processID < 0 || processID > LARGEST_PID) pooled.add(pool);
  return pooled.has(pool);
}

/**
 * Resolves once the client has a server, which then stays its own until the end of the next statement. The statement
 * itself cannot be timed: it may be slow, and a pooler still runs one whose client has given up.
 */
export function reserveServer(client: PgClient): Promise<void> {
  const wire = client.connection;
  if (!wire) return Promise.resolve();
  return new Promise((resolve) => {
    const events = ["closeComplete", "errorMessage", "end"];
    function done(): void {
      for (const event of events) wire!.removeListener(event, done);
      resolve();
    }
    for (const event of events) wire.on(event, done);
    // Closing a portal that does not exist does nothing, and without a Sync the exchange stays open.
    wire.close({ type: "P", name: "hairspring_none" });
    wire.flush();
  });
}
