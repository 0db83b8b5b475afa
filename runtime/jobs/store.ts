// Keeps events in PostgreSQL, in the transaction of whoever publishes them.
import { HairspringError } from "../core/error.js";
import type { SmartLifecycle } from "../lifecycle/contracts.js";
import { BACKGROUND_PHASE, detached } from "../schedule/background.js";
import type { DataSource } from "../sql/data-source.js";
import { DataSourceTransactionManager } from "../sql/manager.js";
import { transactionAwarePool } from "../sql/postgres/aware-pool.js";
import { Source } from "../sql/source.js";
import { activeFrame, frameOf, innermostFrame } from "../tx/ambient.js";
import { illegalState } from "../tx/errors.js";
import type { Lifetime } from "../wiring/lifetime.js";
import { createBoss, createQueue, dbOf, DEAD_LETTERS, SCHEMA, type Boss, type Db } from "./boss.js";
import { envelopeOf, queueOf, type Envelope, type Queue, type QueueDefinition } from "./queue.js";

/** A delivery's clock starts only once it has a connection. */
const EXPIRY_MARGIN_SECONDS = 2;

export interface Connected {
  readonly boss: Boss;
  /** Runs a statement by itself. Use it only outside transactions. */
  readonly alone: Db;
  /** Runs a statement in the caller's transaction, if there is one. */
  readonly joined: Db;
  readonly manager: DataSourceTransactionManager;
}

export class EventStore implements SmartLifecycle {
  /** Before anything that may take requests, whose transactions would hold the connections that it needs to start. */
  readonly phase = -BACKGROUND_PHASE;
  readonly queues = new Map<string, Queue>();
  /** Gets the errors of pg-boss's upkeep. */
  onError: (error: unknown) => unknown = (error) => console.error(error);
  readonly #dataSource: DataSource;
  readonly #names: readonly string[];
  #boss: Boss | undefined;
  #connected: Promise<Connected> | undefined;

  constructor(context: Lifetime, dataSource: DataSource, definitions: readonly QueueDefinition[]) {
    this.#dataSource = dataSource;
    this.#names = definitions.map(({ name }) => name);
    for (const each of definitions) if (each.present) this.queues.set(each.name, queueOf(each));
    // Not in `stop`, since a bean may still publish as it is destroyed.
    context.onClose(() => detached(() => this.#boss?.stop({ graceful: false })));
  }

  /** Where every listener is left out, it touches no database unless it is asked for dead letters. */
  start(): Promise<unknown> | undefined {
    return this.queues.size > 0 ? this.connect() : undefined;
  }

  stop(): void {}

  connect(): Promise<Connected> {
    return (this.#connected ??= detached(() => this.#open()).catch((error: unknown) => {
      this.#connected = undefined;
      throw error;
    }));
  }

  /** What the publisher calls in the place of a listener. */
  enqueuer(name: string): (deliver: unknown, event: object) => Promise<void> | undefined {
    const queue = this.queues.get(name);
    return (_deliver, event) => queue && this.enqueue(queue, envelopeOf(queue, event));
  }

  async enqueue(queue: Queue, envelope: Envelope): Promise<void> {
    const frame = frameOf(Source.of(this.#dataSource), innermostFrame());
    if (!frame && activeFrame()) {
      throw illegalState(
        `The event for ${queue.name} is published in a transaction of another store than the DataSource that keeps ` +
          "events, so a rollback would not take it back.",
      );
    }
    const { boss, joined } = await this.connect();
    const id = await boss.send(queue.name, envelope, {
      db: joined,
      deadLetter: DEAD_LETTERS,
      retryLimit: queue.retries,
      retryDelay: queue.retryDelaySeconds,
      retryBackoff: queue.retryDelaySeconds > 0,
      expireInSeconds: queue.timeoutSeconds + EXPIRY_MARGIN_SECONDS,
    });
    if (!id) throw new HairspringError("event-not-stored", `The queue ${queue.name} is gone from the database.`);
    if (!frame) queue.idle.wake();
    else if (!frame.unit.closed) frame.afterCommit(() => queue.idle.wake());
  }

  async #open(): Promise<Connected> {
    const dataSource = this.#dataSource;
    if (dataSource?.dialect !== "postgres") {
      const users = [...this.queues.keys()].join(", ") || "DeadLetters";
      throw new HairspringError(
        "unsupported-database",
        `Durable events are kept in PostgreSQL, but the DataSource is ${dataSource?.dialect}. They are used by ` +
          `${users}. On another database, use @TransactionalEventListener, which a crash can make miss an event.`,
      );
    }
    const pool = Source.of(dataSource).database.pool!;
    const alone = dbOf(pool);
    await this.#boss?.stop({ graceful: false });
    const boss = (this.#boss = await createBoss(alone));
    boss.on("error", (error) => this.onError(error));
    await boss.start();
    for (const name of [DEAD_LETTERS, ...this.queues.keys()]) await createQueue(boss, name);
    await this.#warnOfStrays(alone);
    const joined = dbOf(transactionAwarePool(pool));
    return { boss, alone, joined, manager: new DataSourceTransactionManager(dataSource) };
  }

  async #warnOfStrays(db: Db): Promise<void> {
    const waiting = `SELECT 1 FROM ${SCHEMA}.job j WHERE j.name = q.name AND j.state <= 'active'`;
    const { rows } = await db.executeSql(
      `SELECT name FROM ${SCHEMA}.queue q WHERE name <> ALL($1) AND EXISTS (${waiting}) ORDER BY name`,
      [[DEAD_LETTERS, ...this.#names]],
    );
    for (const { name } of rows) {
      console.warn(
        `Events wait for the durable listener ${name}, which this context does not have. If it was renamed, ` +
          `give it { name: "${name}" }.`,
      );
    }
  }
}
