// Runs the `@Scheduled` methods of a context, as one of its phases.
import type { Class } from "../core/markers.js";
import type { SmartLifecycle } from "../lifecycle/contracts.js";
import { BACKGROUND_PHASE, detached, Sleeper } from "./background.js";
import type { ReportError } from "./errors.js";
import { badSchedule, checkedNumber, tickOf, type LastRun, type Timing } from "./timing.js";

/** A timer does not notice that the clock was set, or that the machine slept. */
const CLOCK_CHECK_MS = 30_000;

/** A schedule that is running. Neither function rejects. */
export interface Loop {
  readonly timing: Timing;
  readonly sleeper: Sleeper;
  run(): Promise<void>;
  report(error: unknown): Promise<void>;
}

export interface Lock {
  readonly name: string;
  /** Runs the ticks that this process wins, until the sleeper is stopped. */
  compete(loop: Loop): Promise<void>;
}

export interface Task {
  /** `Class.method`. */
  readonly name: string;
  /** The same for each bean that has this very annotation. */
  readonly id: number;
  readonly bean: Record<string, () => unknown> | null | undefined;
  readonly method: string;
  /** For a factory's product: each class that it may have, subclasses first, and whether that one has the schedule. */
  readonly cases?: readonly (readonly [Class | undefined, boolean])[];
  readonly timing: () => Timing | undefined;
  readonly initialDelayMs?: number;
  readonly lock?: () => Lock;
}

async function runAlone({ timing, sleeper, run }: Loop): Promise<void> {
  const { periodMs } = timing;
  let last: LastRun = { tick: -Infinity, ended: periodMs === undefined ? Date.now() : -Infinity };
  for (let due; (due = timing.next(last)) < Infinity;) {
    do await sleeper.sleep(Math.min(due - Date.now(), periodMs ?? CLOCK_CHECK_MS));
    while (!sleeper.stopped && periodMs === undefined && Date.now() < due);
    if (sleeper.stopped) return;
    const tick = tickOf(timing, due, Date.now());
    await run();
    last = { tick, ended: Date.now() };
  }
}

/** Two beans may be one object, whose schedules still run once. */
function isWanted(task: Task, index: number, all: readonly Task[]): boolean {
  const applies = ({ bean, cases }: Task): boolean =>
    bean != null && (!cases || cases.find(([type]) => !type || bean instanceof type)?.[1] === true);
  return all.findIndex((other) => other.bean === task.bean && other.id === task.id && applies(other)) === index;
}

function prepared(task: Task): { task: Task; timing: Timing | undefined; lock: Lock | undefined } {
  try {
    checkedNumber("initialDelayMs", task.initialDelayMs ?? 0, 0);
    return { task, timing: task.timing(), lock: task.lock?.() };
  } catch (error) {
    throw badSchedule(`${task.name} cannot be scheduled. ${(error as Error).message}`);
  }
}

export function scheduler(reportError: ReportError, tasks: readonly Task[]): SmartLifecycle {
  const schedules = tasks.filter(isWanted).map(prepared);
  for (const { task, lock } of schedules) {
    const rival = lock && schedules.find((other) => other.lock?.name === lock.name && other.task !== task);
    if (!rival) continue;
    const both = rival.task.id === task.id ? `Two beans that run ${task.name}` : `${task.name} and ${rival.task.name}`;
    throw badSchedule(`${both} have the same lock, "${lock.name}".`);
  }
  const sleeper = new Sleeper();
  const latestRuns = new Map<Task, Promise<void>>();
  let loops: Promise<void>[] = [];

  async function keep({ task, timing, lock }: (typeof schedules)[number]): Promise<void> {
    const { name, bean, method, initialDelayMs } = task;
    const report = (error: unknown): Promise<void> => reportError(error, name);
    const call = async (): Promise<void> => void (await bean![method]!());
    // The schedules of one method take turns.
    const first = tasks.find((other) => other.bean === bean && other.method === method)!;
    function run(): Promise<void> {
      const running = (latestRuns.get(first)?.then(() => (sleeper.stopped ? undefined : call())) ?? call()).catch(
        report,
      );
      latestRuns.set(first, running);
      return running;
    }
    if (!timing || (initialDelayMs && !(await sleeper.sleep(initialDelayMs)))) return;
    const loop = { timing, sleeper, run, report };
    await (lock ? lock.compete(loop) : runAlone(loop));
  }

  return {
    phase: BACKGROUND_PHASE,
    start() {
      loops = detached(() => schedules.map(keep));
    },
    stop() {
      sleeper.stop();
      return Promise.all(loops);
    },
  };
}
