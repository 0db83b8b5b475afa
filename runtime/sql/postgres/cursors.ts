// Cursors, streams and COPY inside a transaction.
import { readAhead } from "../aware/frames.js";
import type { Route } from "../aware/session.js";
import type { PostgresConnection } from "./connection.js";
import type { PgWire, Submittable } from "./driver.js";
import { Emitter } from "./emitter.js";

/** What `pg-cursor` has, and `pg-query-stream` passes on to it. */
interface Cursor extends Submittable {
  handleRowDescription(message: unknown): void;
  handleDataRow(message: unknown): void;
  handleCommandComplete(message: unknown): void;
  handlePortalSuspended(): void;
}

type Write = (wire: PgWire) => void;

/** Sends some messages and a Sync as one query of the client. Rows go to the cursor. Resolves to how they ended. */
function exchange(connection: PostgresConnection, cursor: Cursor, write: Write): Promise<(() => void) | undefined> {
  return new Promise((resolve, reject) => {
    let ending: (() => void) | undefined;
    let failure: { readonly error: unknown } | undefined;
    const query = {
      // The client gives its type parsers to this.
      _result: (cursor as { _result?: unknown })._result,
      // The client wraps it, if it has a `query_timeout`.
      callback: (error?: unknown): void => (error ? reject(error) : resolve(ending)),
      submit: (wire: PgWire): void => void (write(wire), wire.sync()),
      handleRowDescription: (message: unknown) => (ending = () => cursor.handleRowDescription(message)),
      handleDataRow(message: unknown): void {
        try {
          if (!failure) cursor.handleDataRow(message);
        } catch (error) {
          failure = { error };
        }
      },
      handlePortalSuspended: () => (ending = () => cursor.handlePortalSuspended()),
      handleCommandComplete: (message: unknown) => (ending = () => cursor.handleCommandComplete(message)),
      handleEmptyQuery: () => (ending = () => cursor.handleCommandComplete({ text: "" })),
      handleError: (error: unknown): void => query.callback(error),
      handleReadyForQuery: (): void => query.callback(failure?.error),
    };
    Promise.resolve(connection.request(query)).catch(reject);
  });
}

/**
 * What a cursor takes for the socket. A cursor would keep the connection until it is closed, but in a transaction its
 * portal survives a Sync. So each fetch is an operation of its own, and other statements can run in between.
 */
class CursorWire extends Emitter {
  readonly #cursor: Cursor;
  readonly #route: Route<PostgresConnection>;
  readonly #opening: Write[] = [];
  #opened: Promise<void> | undefined;
  #connection: PostgresConnection | undefined;
  #failed = false;
  #closed = false;

  constructor(cursor: Cursor, route: Route<PostgresConnection>) {
    super();
    this.#cursor = cursor;
    this.#route = route;
  }

  parse(statement: object): void {
    this.#opening.push((wire) => wire.parse(statement));
  }

  bind(portal: object): void {
    this.#opening.push((wire) => wire.bind(portal));
  }

  describe(portal: object): void {
    this.#opening.push((wire) => wire.describe(portal));
  }

  flush(): void {
    const write: Write = (wire) => this.#opening.forEach((part) => part(wire));
    this.#opened ??= this.#route
      .open((to) => exchange((this.#connection = to), this.#cursor, write))
      .then((describe) => (describe ? describe() : void this.emit("noData")))
      .catch((error: unknown) => this.#fail(error));
  }

  execute(portal: object): void {
    const fetch = async (to: PostgresConnection): Promise<(() => void) | undefined> =>
      this.#closed ? undefined : exchange(to, this.#cursor, (wire) => wire.execute(portal));
    // A statement that writes does so at its first fetch, which must count as the transaction's work.
    const enter = /^\s*select\b/i.test((this.#cursor.cursor ?? this.#cursor).text ?? "") ? readAhead : undefined;
    this.#opened = this.#opened!.then(async () => {
      if (this.#failed || this.#closed) return;
      const end = await this.#route.resume(fetch, enter);
      if (!this.#closed) end?.();
    }).catch((error: unknown) => this.#fail(error));
  }

  close(portal: object): void {
    this.#closed = true;
    void this.#opened!.then(() => {
      this.#connection?.stalePortals.push(portal);
      if (!this.#failed) this.#cursor.handleReadyForQuery(this);
      this.emit("readyForQuery");
    });
  }

  /** Every exchange has had its own. */
  sync(): void {}

  #fail(error: unknown): void {
    this.#failed = true;
    this.#cursor.handleError(error, this);
  }
}

/** Any other kind of query, such as a COPY, has the connection until it ends. */
function runWhole(connection: PostgresConnection, query: Submittable, heard: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const { handleError, handleReadyForQuery } = query;
    query.handleError = (error, wire) => {
      heard();
      reject(error);
      // The operation ends first, or a caller who returns on hearing this would seem not to have awaited it.
      setImmediate(() => handleError.call(query, error, wire));
    };
    query.handleReadyForQuery = (wire) => {
      resolve();
      setImmediate(() => handleReadyForQuery.call(query, wire));
    };
    Promise.resolve(connection.request(query)).catch(reject);
  });
}

export async function submitInside(query: Submittable, route: Route<PostgresConnection>): Promise<void> {
  const inner = query.cursor ?? query;
  if ("read" in inner && "handlePortalSuspended" in inner) {
    return void query.submit(new CursorWire(query as Cursor, route));
  }
  let hasHeard = false;
  // A COPY TO gives its last row before the server has finished.
  const enter =
    /\bto\s+stdout\b/i.test(query.text ?? "") && !/\breturning\b/i.test(query.text!) ? readAhead : undefined;
  await route
    .open((to) => runWhole(to, query, () => (hasHeard = true)), enter)
    .catch((error: unknown) => {
      if (!hasHeard) throw error;
    });
}
