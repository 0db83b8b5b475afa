import { illegalState } from "../../tx/errors.js";
import { callBack, type Callback } from "../aware/pools.js";
import { AwareSession } from "../aware/session.js";
import type { Source } from "../source.js";
import { awareDialect } from "./aware-dialect.js";
import type { PostgresConnection } from "./connection.js";
import { submitInside } from "./cursors.js";
import type { Submittable } from "./driver.js";
import { Emitter } from "./emitter.js";

export interface QueryConfig {
  readonly text?: string;
  readonly values?: unknown;
  readonly submit?: unknown;
  readonly callback?: Callback;
}

type Members = Record<string, unknown>;

const EVENTS = ["error", "end", "drain", "notice", "notification"];
/** These are read from whichever connection the client stands for at the time. */
const PROPERTIES = ["host", "port", "user", "database", "ssl", "processID", "secretKey", "connectionParameters"];
const METHODS = ["escapeIdentifier", "escapeLiteral", "getTypeParser", "getTransactionStatus", "ref", "unref"];

/** Stands for a pooled `pg` client. Each query goes to the transaction of whoever runs it, if there is one. */
export class AwareClient extends Emitter {
  readonly #session: AwareSession<PostgresConnection>;
  #latest: PostgresConnection | undefined;

  static {
    for (const name of PROPERTIES) {
      Object.defineProperty(this.prototype, name, {
        get(this: AwareClient) {
          return this.#client?.[name];
        },
      });
    }
    for (const name of METHODS) {
      (this.prototype as unknown as Members)[name] = function (this: AwareClient, ...given: unknown[]) {
        const client = this.#client!;
        return (client[name] as (...given: unknown[]) => unknown).apply(client, given);
      };
    }
  }

  constructor(source: Source<PostgresConnection>) {
    super();
    this.#session = new AwareSession(source, awareDialect, (connection) => this.#passOn(connection, EVENTS));
  }

  static async connect(source: Source<PostgresConnection>): Promise<AwareClient> {
    const client = new AwareClient(source);
    await client.#session.connect();
    client.#latest = client.#session.connection;
    return client;
  }

  /** The one query of `pool.query`. */
  static queryOnce(source: Source<PostgresConnection>, query: string | QueryConfig, values: unknown): Promise<unknown> {
    const client = new AwareClient(source);
    const remedy = "use pool.connect, not pool.query";
    if (typeof query !== "object" || !query?.submit) {
      return client.#session.runOnce(() => client.#query(query, values), remedy);
    }
    return Promise.reject(illegalState(`A cursor needs a client of its own: ${remedy}.`));
  }

  query(query: string | QueryConfig, values?: unknown, callback?: Callback): unknown {
    if (query === null || query === undefined) throw new TypeError("Client was passed a null or undefined query");
    if (typeof values === "function") return this.query(query, undefined, values as Callback);
    if (typeof query === "object" && query.submit) return this.#submit(query as Submittable, callback);
    const result = this.#query(query, values);
    const done = callback ?? (query as QueryConfig).callback;
    return done
      ? callBack(
          result.then((value) => [value]),
          done,
        )
      : result;
  }

  setTypeParser(...given: unknown[]): void {
    const client = this.#client!;
    (client["setTypeParser"] as (...given: unknown[]) => void).apply(client, given);
    this.#session.pin(this.#latest!, "setTypeParser");
  }

  readonly release = (destroy?: unknown): void => this.#session.release(Boolean(destroy));

  end(callback?: Callback): Promise<void> | undefined {
    this.release(true);
    return callback ? callBack(Promise.resolve([]), callback) : Promise.resolve();
  }

  get #client(): Members | undefined {
    return (this.#latest = this.#session.connection ?? this.#latest)?.client as Members | undefined;
  }

  #passOn({ client }: PostgresConnection, events: readonly string[]): () => void {
    // An "error" that nobody hears would be thrown.
    const listeners = events.map((event) => (value: unknown) => this.listenerCount(event) && this.emit(event, value));
    events.forEach((event, index) => client.on(event, listeners[index]!));
    return () => events.forEach((event, index) => client.removeListener(event, listeners[index]!));
  }

  async #query(query: string | QueryConfig, given: unknown): Promise<unknown> {
    // A query object may keep its text in a getter of its class, which a spread would lose.
    const config: QueryConfig = typeof query === "string" ? { text: query } : query;
    const { text, values } = config;
    const sent = Object.create(Object.getPrototypeOf(config), {
      ...Object.getOwnPropertyDescriptors(config),
      ...Object.getOwnPropertyDescriptors({ text, values: given || values, callback: undefined }),
    }) as QueryConfig;
    const result = await this.#session.run(text ?? "", sent.values, (to) => {
      // A borrowed connection's notices are passed on already.
      if (this.listenerCount("notice") === 0 || this.#session.hasBorrowed(to)) return to.request(sent);
      return to.request(sent).finally(this.#passOn(to, ["notice"]));
    });
    return typeof result === "string" ? { command: result, rowCount: null, rows: [], fields: [] } : result;
  }

  #submit(query: Submittable, callback: Callback | undefined): Submittable {
    if (callback) query.callback ??= callback;
    const { text = "", values } = query.cursor ?? query;
    this.#session
      .stream(
        text,
        values,
        // This waits only until the client has the query.
        async (to) => void (await to.request(query)),
        (route) => submitInside(query, route),
      )
      .catch((error: unknown) => process.nextTick(() => query.handleError(error)));
    return query;
  }
}
