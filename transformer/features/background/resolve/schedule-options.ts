// Reads the options of one `@Scheduled`, and checks those that the build can see.
import { checkedZone, cron } from "../../../../runtime/schedule/cron.js";
import { checkedLockName, checkedNumber } from "../../../../runtime/schedule/timing.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { Expression } from "../../../model/beans.js";
import { isUndefined, propertyOf } from "../../../model/constants.js";
import { callOf, literal, wiringHelper } from "../../../model/expressions.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import { readSetting } from "../../properties/index.js";
import type { AnnotatedMethod } from "./methods.js";
import { dataSourceFor } from "./services.js";

/** For a number, the least that it may be. For a text, what throws if it is wrong. */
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

function valueOf(draft: Draft, { annotation, member, bean }: AnnotatedMethod, option: Option): Expression | undefined {
  const constant = propertyOf(annotation.arguments[0], option);
  if (!constant || isUndefined(constant)) return undefined;
  // The reader or the type checker has reported it.
  if (constant.kind !== "primitive") return literal(undefined);
  const [check, text] = [OPTIONS[option], String(constant.value)];
  const { location } = constant;
  const type = { kind: "primitive", name: typeof check === "number" ? "number" : "string" } as const;
  const value =
    typeof constant.value === "string"
      ? readSetting(draft, { text, type, label: `The ${option} of ${methodLabel(member)}`, location }, bean)
      : literal(constant.value);
  try {
    if (value.kind === "literal" && value.value !== undefined) {
      if (typeof check === "number") checkedNumber(option, value.value as number, check);
      else check(String(value.value));
    }
  } catch (error) {
    draft.report("bad-schedule", location, (error as Error).message);
  }
  return value;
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
  const names = Object.keys(OPTIONS) as Option[];
  for (const [name, { location }] of options?.kind === "object" ? options.properties : []) {
    if (Object.hasOwn(OPTIONS, name)) continue;
    draft.report("bad-schedule", location, `A schedule has no option ${name}.`, { remedy: didYouMean(name, names) });
  }
  const given: Given = Object.fromEntries(names.map((option) => [option, valueOf(draft, method, option)]));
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
