import { followsAwait } from "#async-storage";
import { callerOf, frameOf, innermostFrame } from "../../tx/ambient.js";
import { ignore, illegalState } from "../../tx/errors.js";
import type { ActiveFrame } from "../../tx/frame.js";
import { refuseStrayWrite } from "../../tx/sequential.js";
import { noteFailure, useInFrame } from "../../tx/use.js";
import type { Connection } from "../connection.js";
import { transactionControl } from "../lexer.js";
import type { Source } from "../source.js";
import type { SqlTransaction } from "../sql-transaction.js";
import type { AwareDialect, Request } from "./dialect.js";
import { frameWithin } from "./frames.js";
import { OwnTransaction } from "./own-transaction.js";

const ORDINARY = /^\s*(?:select|insert|update|delete)\b[^;]*$/i;
const BEGIN_WORDS = /^(?:begin(?:\s+(?:work|transaction)\b)?|(?:start|set)\s+transaction)\s*/i;

/** Sends a request on the connection that the session has chosen. */
type Send<C, R> = (connection: C, request: Request) => Promise<R>;

/** The way into one transaction, for a cursor or a stream that stays there whoever reads it. */
export interface Route<C extends Connection> {
  readonly frame: ActiveFrame;
  /** Sends the request that opens it. */
  open<R>(send: Send<C, R>, enter?: typeof useInFrame): Promise<R>;
  /** Sends a further part. */
  resume<R>(send: (connection: C) => Promise<R>, enter?: typeof useInFrame): Promise<R>;
}

function cannotMove(origin: string): Error {
  return illegalState(
    "This client has left state on one connection, and would now run on another, since a transaction has begun or " +
      "ended in between. Take the client, set it up and release it within one transaction, or outside all of them. " +
      `The state is from: ${origin.slice(0, 200)}`,
  );
}

/**
 * What an ORM takes for a connection of its own. Each request goes to the transaction of whoever makes it, if there is
 * one, and otherwise to a connection that the session borrows.
 */
export class AwareSession<C extends Connection> {
  readonly source: Source<C>;
  readonly #dialect: AwareDialect<C>;
  /** Starts to pass on a borrowed connection's events, and gives the function that stops it. */
  readonly #listen: ((connection: C) => () => void) | undefined;
  #stopListening: (() => void) | undefined;
  #borrowing: Promise<C> | undefined;
  #borrowed: C | undefined;
  /** The requests that are on their way to the borrowed connection. */
  #inFlight = 0;
  #begunAlone = false;
  #own: Promise<OwnTransaction<C>> | undefined;
  #hasBegun = false;
  /** The connection that keeps a setting, a lock or the like for this session, and the request that left it. */
  #pinned: { readonly connection: C; readonly text: string } | undefined;
  /** The routines that it has run on the borrowed connection. They are read only if it moves into a transaction. */
  #unreadRoutines: Set<string> | undefined;
  #released = false;

  constructor(source: Source<C>, dialect: AwareDialect<C>, listen?: (connection: C) => () => void) {
    this.source = source;
    this.#dialect = dialect;
    this.#listen = listen;
  }

  /** The ORM has begun a transaction, and not ended it. */
  get inTransaction(): boolean {
    return this.#own !== undefined || this.#isOpenAlone;
  }

  /** The connection to which a request would go now, if there is one yet. */
  get connection(): C | undefined {
    const frame = this.#joinedFrame();
    return frame ? (frame.unit.transaction.handle as SqlTransaction<C>).connection : this.#borrowed;
  }

  hasBorrowed(connection: C): boolean {
    return connection === this.#borrowed;
  }

  /** Outside a transaction, a failure to connect must show where a pool's would. */
  async connect(): Promise<void> {
    const frame = this.#joinedFrame();
    if (frame) frame.unit.checkOpen();
    else await this.#borrow();
  }

  /** Resolves to the name of a statement that was not sent, because the session has done what it stands for. */
  async run<R extends object>(text: string, values: unknown, send: Send<C, R>): Promise<R | string> {
    const request = this.#read(text, values);
    const frame = this.#joinedFrame();
    const own = this.#own;
    if (!own && !frame) return this.#sendAlone(request, send);

    const only = request.statements.length === 1 ? request.statements[0] : undefined;
    const control = only && transactionControl(only);
    if (own) {
      if (!only || !/^(?:COMMIT|END|ROLLBACK|ABORT)(?: WORK| TRANSACTION)?$/.test(only.head)) {
        return this.#routeTo(await own, request).open(send);
      }
      this.#own = undefined;
      await (control === "commit" ? (await own).commit() : (await own).rollback());
      return control!.toUpperCase();
    }
    // An ORM sends ROLLBACK after a BEGIN or COMMIT that failed, when there is nothing left to undo.
    if (control === "rollback" && this.#hasBegun) return "ROLLBACK";
    const setsModes = this.#dialect.setsModesFirst && only?.head.startsWith("SET TRANSACTION");
    if (control !== "begin" && !setsModes) return this.#routeTo(frame!, request).open(send);
    const modes = only!.text.replace(BEGIN_WORDS, "");
    if (setsModes) {
      await useInFrame(frame!, (transaction: SqlTransaction<C>) => this.#dialect.applyModes!(transaction, modes));
      return "SET";
    }
    this.#hasBegun = true;
    await (this.#own = OwnTransaction.begin(frame!, modes, this.#dialect)).catch((error: unknown) => {
      this.#own = undefined;
      throw error;
    });
    return "BEGIN";
  }

  /** The one request of `pool.query`, after which the session is released. */
  async runOnce<R>(run: () => Promise<R>, remedy: string): Promise<R> {
    try {
      const result = await run();
      if (!this.inTransaction) return result;
      throw illegalState(`A transaction needs a connection of its own: ${remedy}.`);
    } finally {
      this.release();
    }
  }

  /** Starts a request whose answer comes in parts. */
  async stream(
    text: string,
    values: unknown,
    alone: Send<C, unknown>,
    inside: (route: Route<C>) => Promise<unknown>,
  ): Promise<void> {
    const request = this.#read(text, values);
    const target = this.#own ? await this.#own : this.#joinedFrame();
    await (target ? inside(this.#routeTo(target, request)) : this.#sendAlone(request, alone));
  }

  /** Notes that the connection keeps something for this session. */
  pin(connection: C, text: string): void {
    if (this.#pinned || this.#released) return;
    this.#pinned = { connection, text };
    connection.pins = (connection.pins ?? 0) + 1;
  }

  /** With `destroy`, a connection that holds the session's state is closed, once it is out of its transaction. */
  release(destroy = false): void {
    if (this.#released) return;
    this.#released = true;
    this.#own?.then((own) => own.rollback(), ignore);
    if (!destroy && this.#pinned) this.#pinned.connection.pins!--;
    if (destroy || this.#inFlight === 0) this.#giveBack(destroy);
  }

  get #isOpenAlone(): boolean {
    return this.#begunAlone || this.#borrowed?.inTransaction === true;
  }

  #joinedFrame(): ActiveFrame | undefined {
    return this.#isOpenAlone ? undefined : frameOf(this.source, innermostFrame());
  }

  #read(text: string, values: unknown): Request {
    if (this.#released) {
      const error = illegalState("This client has been released.");
      noteFailure(this.source, error);
      throw error;
    }
    // SQLite's syntax takes a `?` only as a placeholder.
    const binds = this.source.database.syntax.parameter !== undefined;
    return { text, values, statements: ORDINARY.test(text) ? [] : this.source.statements(text, binds) };
  }

  #routeTo(target: ActiveFrame | OwnTransaction<C>, request: Request): Route<C> {
    const own = target instanceof OwnTransaction ? target : undefined;
    const frame = own?.frame ?? (target as ActiveFrame);
    const use = <R>(operation: (transaction: SqlTransaction<C>) => Promise<R>, enter = useInFrame): Promise<R> =>
      own ? own.use(operation, enter) : enter(frameWithin(frame), operation);
    return {
      frame,
      open: (send, enter) =>
        use(async (transaction) => {
          transaction.check(request.statements);
          if (this.#unreadRoutines) await this.#checkRoutines(transaction, this.#unreadRoutines);
          this.#checkPinned(transaction.connection);
          const preparing = own?.prepareFor(transaction, request);
          if (preparing) await preparing;
          const result = await transaction.run((to) => send(to, request), request.text, true);
          if (this.#dialect.leavesState?.(request, true)) this.pin(transaction.connection, request.text);
          return result;
        }, enter),
      resume: (send, enter) => use((transaction) => transaction.run(send, request.text, true), enter),
    };
  }

  async #checkRoutines(transaction: SqlTransaction<C>, names: Set<string>): Promise<void> {
    const count = names.size;
    const stateful = await this.#dialect.routines!.findStateful(transaction, names);
    if (stateful !== undefined) throw cannotMove(`the routine ${stateful}`);
    if (names.size === count) this.#unreadRoutines = undefined;
  }

  #checkPinned(connection: C | undefined): void {
    const pinned = this.#pinned;
    if (pinned && pinned.connection !== connection) throw cannotMove(pinned.text);
  }

  #borrow(): Promise<C> {
    // Not `source.connect`: an ORM reads the driver's own errors.
    return (this.#borrowing ??= this.source.database.connect(callerOf(this.source, innermostFrame())).then(
      (connection) => {
        this.#stopListening = this.#listen?.(connection);
        return (this.#borrowed = connection);
      },
      (error: unknown) => {
        this.#borrowing = undefined;
        throw error;
      },
    ));
  }

  #giveBack(destroy: boolean): void {
    const [borrowing, borrowed] = [this.#borrowing, this.#borrowed];
    const broken = destroy || this.#isOpenAlone;
    this.#borrowing = this.#borrowed = undefined;
    const release = (connection: C): void => {
      this.#stopListening?.();
      connection.release(broken || Boolean(connection.lost));
    };
    if (borrowed) release(borrowed);
    else borrowing?.then(release, ignore);
  }

  async #sendAlone<R>(request: Request, send: Send<C, R>): Promise<R> {
    const { text, statements } = request;
    this.source.guard?.checkAlone(text);
    if (!followsAwait && !innermostFrame() && !/^\s*select\b/i.test(text)) refuseStrayWrite(this.source);
    this.#checkPinned(this.#borrowed);
    const controls = statements.map(transactionControl).filter(Boolean);
    const wasBegun = this.#begunAlone;
    if (controls.includes("begin")) this.#begunAlone = true;
    this.#inFlight++;
    let connection: C | undefined;
    try {
      connection = await this.#borrow();
      const result = await send(connection, request);
      if (controls.length > 0) {
        this.#begunAlone = controls.at(-1) === "begin" || / AND CHAIN$/.test(statements.at(-1)!.head);
      }
      if (this.#dialect.leavesState?.(request, this.#begunAlone)) this.pin(connection, text);
      else if (!this.#begunAlone) {
        for (const name of this.#dialect.routines?.runBy(request) ?? []) (this.#unreadRoutines ??= new Set()).add(name);
      }
      return result;
    } catch (error) {
      if (!connection) this.#begunAlone = wasBegun;
      // The socket may close a moment after the server's last words, and the next borrower must not get it.
      else if (this.source.database.classify(error) === "connection-lost") connection.spent = true;
      throw error;
    } finally {
      const isDone = this.#released || (this.#dialect.sharesConnection && !this.#isOpenAlone);
      if (--this.#inFlight === 0 && isDone) this.#giveBack(false);
    }
  }
}
