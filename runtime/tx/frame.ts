import type { TransactionOutcome, TransactionStatus } from "./contracts.js";
import type { TransactionDriver } from "./driver.js";
import type { Hooks, Unit } from "./transaction.js";

/**
 * One call, as the code inside it sees it. Frames link outwards, across stores. One without a unit hides the
 * transaction of its driver; one without a driver hides them all.
 */
export interface Frame {
  readonly driver: TransactionDriver | undefined;
  readonly unit: Unit | undefined;
  readonly outer: Frame | undefined;
  readonly waitSeconds: number;
}

/** The frame of a call that has a transaction. */
export class ActiveFrame implements Frame, TransactionStatus {
  // With `declare`, each field is written once.
  declare readonly driver: TransactionDriver;
  declare readonly unit: Unit;
  declare readonly outer: Frame | undefined;
  declare readonly waitSeconds: number;
  /** The frame whose unit it shares, if the unit is not its own. */
  declare readonly joined: ActiveFrame | undefined;
  rollbackAsked = false;
  ended = false;
  /** Counted in its unit's `halfDone`. */
  usedStore = false;

  constructor(
    driver: TransactionDriver,
    unit: Unit,
    outer: Frame | undefined,
    waitSeconds: number,
    joined: ActiveFrame | undefined,
  ) {
    this.driver = driver;
    this.unit = unit;
    this.outer = outer;
    this.waitSeconds = waitSeconds;
    this.joined = joined;
  }

  get isNew(): boolean {
    return !this.joined && !this.unit.parent;
  }

  get hasSavepoint(): boolean {
    return !this.joined && this.unit.parent !== undefined;
  }

  get readOnly(): boolean {
    return this.unit.transaction.readOnly;
  }

  get isRollbackOnly(): boolean {
    return this.rollbackAsked || this.unit.isDoomed;
  }

  setRollbackOnly(): void {
    this.unit.checkOpen();
    if (this.ended) this.unit.markDoomed("work that a joined call left behind asked for it");
    this.rollbackAsked = true;
  }

  beforeCommit(hook: () => unknown): void {
    hooksOf(this.unit).beforeCommit.push(hook);
  }

  afterCommit(hook: () => unknown): void {
    hooksOf(this.unit).afterCommit.push(hook);
  }

  afterCompletion(hook: (outcome: TransactionOutcome) => unknown): void {
    hooksOf(this.unit).afterCompletion.push(hook);
  }
}

function hooksOf(unit: Unit): Hooks {
  unit.checkOpen();
  return (unit.transaction.hooks ??= { beforeCommit: [], afterCommit: [], afterCompletion: [] });
}

/** Notes that a call, and each joined call around it, has work in the store that is only a part of the whole. */
export function noteUse(frame: ActiveFrame): void {
  for (let call = frame; call.joined && !call.usedStore; call = call.joined) {
    call.usedStore = true;
    if (!call.ended) call.unit.halfDone++;
  }
}
