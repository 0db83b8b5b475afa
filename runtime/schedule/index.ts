import { inert, inertFactory, type Annotation, type Marker } from "../core/markers.js";

export type { TaskErrorHandler } from "./errors.js";

/** When a method runs. Give one of `cron`, `fixedDelayMs` and `fixedRateMs`. Any text may hold a "${placeholder}". */
export interface ScheduleOptions {
  /** Spring's six fields, from the second to the day of the week. "-" turns the schedule off. */
  cron?: string;
  /** The time zone of `cron`, such as "Europe/Berlin". That of the process unless given. */
  zone?: string;
  /** From the end of one run to the start of the next. */
  fixedDelayMs?: number | string;
  /** From the start of one run to the start of the next. */
  fixedRateMs?: number | string;
  /** Before the first run. Given alone, it runs the method once. */
  initialDelayMs?: number | string;
  /** With this name, each tick runs on only one of the processes that share the `DataSource`. */
  lock?: string;
  /** How long the lock outlasts a holder that has died. 30 unless given. */
  lockSeconds?: number | string;
}

/** Calls a method of a singleton on a schedule, while its context is up. Runs never overlap. */
export const Scheduled: (options: ScheduleOptions) => Marker = inertFactory;

/** The call returns at once. The method runs outside its caller's transaction and scope, and `close` waits for it. */
export const Async: Annotation<never> = inert;
