// The options of one `@Scheduled`.
import { checkedZone, cron } from "../../../../runtime/schedule/cron.js";
import { checkedLockName } from "../../../../runtime/schedule/timing.js";
import type { Expression } from "../../../model/beans.js";
import { callOf, wiringHelper } from "../../../model/expressions.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import type { AnnotatedMethod } from "./methods.js";
import { readOptions } from "./options.js";
import { dataSourceFor } from "./services.js";

const OPTIONS = {
  cron: (text: string) => cron(text, "UTC"),
  zone: checkedZone,
  fixedDelayMs: 0,
  fixedRateMs: 1,
  initialDelayMs: 0,
  lock: checkedLockName,
  lockSeconds: 1,
};

type Option = keyof typeof OPTIONS;
type Given = Partial<Record<Option, Expression>>;

export interface Schedule {
  readonly timing: Expression;
  readonly initialDelayMs: Expression | undefined;
  readonly lock: Expression | undefined;
  /** Where the build knows it. */
  readonly lockName: string | undefined;
}

function conflictIn(given: Given): string | undefined {
  const timings = (["cron", "fixedDelayMs", "fixedRateMs"] as const).filter((option) => given[option]);
  if (timings.length > 1) return `has both ${timings[0]} and ${timings[1]}`;
  if (timings.length === 0 && (given.lock || !given.initialDelayMs)) return "has no cron, fixedDelayMs or fixedRateMs";
  if (given.cron && given.initialDelayMs) return "has an initialDelayMs, which means nothing beside cron";
  if (given.zone && !given.cron) return "has a zone, which means nothing without cron";
  if (given.lockSeconds && !given.lock) return "has lockSeconds, which means nothing without lock";
  return undefined;
}

/** Made when the scheduler asks, which can then say whose value is wrong. */
function later(helper: string, ...given: (Expression | undefined)[]): Expression {
  return { kind: "deferred", body: callOf(wiringHelper(helper, "schedule"), ...given.flatMap((each) => each ?? [])) };
}

function timingOf({ cron, zone, fixedDelayMs, fixedRateMs }: Given): Expression {
  if (cron) return later("cron", cron, zone);
  if (fixedDelayMs) return later("fixedDelay", fixedDelayMs);
  return fixedRateMs ? later("fixedRate", fixedRateMs) : later("oneRun");
}

export function scheduleOf(draft: Draft, method: AnnotatedMethod): Schedule {
  const { annotation, member } = method;
  const [options] = annotation.arguments;
  const given = readOptions(draft, method, OPTIONS, "bad-schedule");
  const conflict = options?.kind === "unknown" ? undefined : conflictIn(given);
  if (conflict)
    draft.report("bad-schedule", annotation.location, `The schedule of ${methodLabel(member)} ${conflict}.`);
  const { lock, lockSeconds, initialDelayMs } = given;
  const dataSource = dataSourceFor(`the lock of ${methodLabel(member)}`, annotation.location);
  return {
    timing: timingOf(given),
    initialDelayMs,
    lock:
      lock && callOf(wiringHelper("databaseLock", "schedule"), dataSource, lock, ...(lockSeconds ? [lockSeconds] : [])),
    lockName: lock?.kind === "literal" ? String(lock.value) : undefined,
  };
}
