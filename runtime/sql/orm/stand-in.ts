// Makes an ORM's own transaction one of ours, so that whatever its callback calls takes part.
import { innermostFrame } from "../../tx/ambient.js";
import type { TransactionManager } from "../../tx/contracts.js";
import type { Isolation } from "../../tx/definition.js";
import type { ActiveFrame } from "../../tx/frame.js";
import { standIns } from "../aware/frames.js";
import { badDataSource } from "../errors.js";

export type Callback = (...given: unknown[]) => unknown;

/** What the ORM was asked for. */
export interface Modes {
  /** In any ORM's spelling: "read committed", "READ COMMITTED" or "ReadCommitted". */
  readonly isolationLevel?: string | undefined;
  readonly accessMode?: string | undefined;
  readonly readOnly?: boolean | undefined;
}

const adapted = /* @__PURE__ */ new WeakSet<object>();

/** Checks an adapter's arguments. Tells whether the client has yet to be adapted. */
export function startAdapting(client: object, manager: TransactionManager): boolean {
  if (typeof manager?.run !== "function") throw badDataSource("Expected a transaction manager after the ORM's client.");
  return !adapted.has(client) && Boolean(adapted.add(client));
}

export function notAware(orm: string): Error {
  return badDataSource(
    `This ${orm} client would run outside the manager's transactions. Build it on the transactionAwarePool of the ` +
      "manager's own pool, which is of the package pg or mysql2. On SQLite, use kyselyDialect or drizzleCallback.",
  );
}

/** Runs `work` as a NESTED call, which the first transaction that the ORM begins in it will be. */
export function standIn<R>(
  manager: TransactionManager,
  name: string,
  { isolationLevel = "DEFAULT", accessMode, readOnly = accessMode === "read only" }: Modes,
  work: (frame: ActiveFrame) => Promise<R>,
): Promise<R> {
  const isolation = isolationLevel.replace(/(?<=[a-z])(?=[A-Z])| /, "_").toUpperCase() as Isolation;
  return manager.run({ propagation: "NESTED", name, isolation, readOnly }, () => {
    const frame = innermostFrame() as ActiveFrame;
    standIns.set(frame, "expected");
    return work(frame);
  });
}

/** The same for `transaction(callback)`. The callback does not run if the ORM has begun its transaction elsewhere. */
export function standInForCallback(
  manager: TransactionManager,
  orm: string,
  modes: Modes,
  callback: Callback,
  begin: (callback: Callback) => unknown,
): Promise<unknown> {
  return standIn(manager, `${orm}'s transaction`, modes, async (frame) =>
    begin((...given) => (standIns.get(frame) === "begun" ? callback(...given) : Promise.reject(notAware(orm)))),
  );
}
