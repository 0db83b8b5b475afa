// When a schedule is due. The build checks literal values with these same functions.
import { HairspringError } from "../core/error.js";

/** Times are milliseconds since 1970, and long ago where nothing has run yet. */
export interface LastRun {
  /** When it was due. */
  readonly tick: number;
  readonly ended: number;
}

export interface Timing {
  /** When the next run is due, which may be in the past, or `Infinity`. */
  next(last: LastRun): number;
  /** Set where it measures durations, and has no calendar. */
  readonly periodMs?: number;
}

export function badSchedule(message: string): HairspringError {
  return new HairspringError("invalid-schedule", message);
}

export function checkedNumber(option: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw badSchedule(`${option} must be a whole number of at least ${least}, not ${value}.`);
}

export function checkedLockName(name: string): string {
  if (name.length > 0 && name.length <= 190) return name;
  throw badSchedule("The name of a lock must have from 1 to 190 characters.");
}

export function fixedDelay(ms: number): Timing {
  return { periodMs: checkedNumber("fixedDelayMs", ms, 0), next: ({ ended }) => ended + ms };
}

export function fixedRate(ms: number): Timing {
  return { periodMs: checkedNumber("fixedRateMs", ms, 1), next: ({ tick }) => tick + ms };
}

export function oneRun(): Timing {
  return { periodMs: 0, next: ({ ended }) => (ended > -Infinity ? Infinity : ended) };
}

/** A run that is a whole period late begins a new rhythm, so that the missed ones do not follow in a burst. */
export function tickOf({ periodMs = Infinity }: Timing, due: number, now: number): number {
  return Math.abs(now - due) < periodMs ? due : now;
}
