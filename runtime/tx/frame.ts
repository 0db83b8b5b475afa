import type { TransactionOutcome, TransactionStatus } from "./contracts.js";
import type { TransactionDriver } from "./driver.js";
import { hooksOf, type Hooks, type Unit } from "./transaction.js";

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
export class ActiveFrame implements Frame {
  // With `declare`, each field is written once.
  declare readonly driver: TransactionDriver;
  declare readonly unit: Unit;
  declare readonly outer: Frame | undefined;
  declare readonly waitSeconds: number;
  /** The frame whose unit it shares, if the unit is not its own. */
  declare readonly joined: ActiveFrame | undefined;
  declare status: TransactionStatus | undefined;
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

  get isRollbackOnly(): boolean {
    return this.rollbackAsked || this.unit.isDoomed;
  }

  beforeCommit(hook: () => unknown): void {
    openHooksOf(this.unit).beforeCommit.push(hook);
  }

  afterCommit(hook: () => unknown): void {
    openHooksOf(this.unit).afterCommit.push(hook);
  }

  afterCompletion(hook: (outcome: TransactionOutcome) => unknown): void {
    openHooksOf(this.unit).afterCompletion.push(hook);
  }
}

function openHooksOf(unit: Unit): Hooks {
  unit.checkOpen();
  return hooksOf(unit.transaction);
}

/** Notes that a call, and each joined call around it, has work in the store that is only a part of the whole. */
export function noteUse(frame: ActiveFrame): void {
  for (let call = frame; call.joined && !call.usedStore; call = call.joined) {
    call.usedStore = true;
    if (!call.ended) call.unit.halfDone++;
  }
}
