import { EventEmitter } from "node:events";
import { Readable, type ReadableOptions } from "node:stream";
import type { Unit } from "../../tx/transaction.js";
import type { MysqlConnection } from "./connection.js";
import type { CoreConnection, Header } from "./driver.js";

const POLL_MILLISECONDS = 5;

/** Stands for a query of mysql2 that has no callback, which may have to wait for its turn before it exists. */
export class RowEmitter extends EventEmitter {
  #core: CoreConnection | undefined;
  /** The work whose turn the query holds, in a transaction. */
  #unit: Unit | undefined;
  #paused = false;
  #polling: ReturnType<typeof setInterval> | undefined;

  /** Resolves once the last row has been emitted. */
  run(connection: MysqlConnection, method: "query" | "execute", options: object, unit?: Unit): Promise<void> {
    this.#core = connection.core;
    this.#unit = unit;
    const rows = new Promise<void>((resolve, reject) => {
      const query = connection.core[method](options);
      let isHeader = false;
      query.on("fields", (fields, ...rest) => {
        isHeader = !fields;
        this.emit("fields", fields, ...rest);
      });
      query.on("result", (row, ...rest) => {
        if (isHeader) connection.noteHeader(row as Header);
        this.emit("result", row, ...rest);
      });
      query.on("error", reject);
      query.on("end", () => resolve());
    });
    return connection.untilClosed(rows).finally(() => {
      this.#resume();
      this.#core = undefined;
    });
  }

  /** Tells the listeners how the request ended. */
  follow(request: Promise<unknown>): this {
    request.then(
      () => process.nextTick(() => this.emit("end")),
      (error: unknown) => process.nextTick(() => (this.emit("error", error), this.emit("end"))),
    );
    return this;
  }

  stream(options: ReadableOptions = {}): Readable {
    const stream = new Readable({
      ...options,
      objectMode: true,
      read: () => this.#resume(),
      destroy: (error, done) => (this.#resume(), done(error)),
    });
    this.on("fields", (fields) => stream.emit("fields", fields));
    this.on("result", (row, index) => {
      if (stream.destroyed) return;
      if (!stream.push(row)) this.#pause();
      stream.emit("result", row, index);
    });
    this.on("error", (error) => stream.destroy(error));
    this.on("end", () => stream.destroyed || stream.push(null));
    return stream;
  }

  /** The reader may be waiting for a statement that waits for these rows. The rest of them then go into memory. */
  #pause(): void {
    const unit = this.#unit;
    const isWanted = (): boolean => unit !== undefined && (unit.closed || unit.turns!.isWanted);
    if (this.#paused || isWanted()) return;
    this.#paused = true;
    this.#core?.pause();
    if (unit) this.#polling = setInterval(() => isWanted() && this.#resume(), POLL_MILLISECONDS);
  }

  #resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    clearInterval(this.#polling);
    this.#core?.resume();
  }
}
