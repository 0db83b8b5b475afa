// Spring's cron expressions, on croner.
import { Cron } from "croner";
import { badSchedule, type Timing } from "./timing.js";

/** Spring's week runs from Monday, 1, to Sunday, 7, and croner's from Sunday, 0. That shows in steps and ranges. */
function daysOfWeek(field: string): string {
  const translate = (part: string): string =>
    part
      .replace(/^\*\//, "1/")
      .replace(/^(?:7|SUN)\/\d+$/i, "7")
      .replace(/^7-/, "0-")
      .replace(/^(\w+)\//, "$1-7/");
  return field.split(",").map(translate).join();
}

function patternOf(expression: string): string {
  const fields = expression.trim().split(/\s+/);
  if (fields.length === 1 && fields[0]!.startsWith("@")) return fields[0]!;
  if (fields.length === 6) return [...fields.slice(0, 5), daysOfWeek(fields[5]!)].join(" ");
  throw new Error(
    `it has ${fields.length} fields, and needs six: second, minute, hour, day, month and day of the week`,
  );
}

export function checkedZone(zone: string | undefined): string | undefined {
  try {
    if (zone) new Intl.DateTimeFormat("en", { timeZone: zone });
    return zone || undefined;
  } catch {
    throw badSchedule(`"${zone}" is no time zone. Write a name such as "Europe/Berlin" or "UTC".`);
  }
}

/** `undefined` for "-", which turns a schedule off. */
export function cron(expression: string, zone?: string): Timing | undefined {
  if (expression.trim() === "-") return undefined;
  const timezone = checkedZone(zone);
  try {
    // Without a function to call, it sets no timer.
    const pattern = new Cron(patternOf(expression), { timezone, domAndDow: true, sloppyRanges: true });
    if (!pattern.nextRun()) throw new Error("no such date ever comes");
    return { next: ({ tick, ended }) => pattern.nextRun(new Date(Math.max(tick, ended)))?.getTime() ?? Infinity };
  } catch (error) {
    const reason = (error as Error).message.replace(/^Cron\w*: /, "").replace(/\.$/, "");
    throw badSchedule(`The cron expression "${expression}" is wrong: ${reason}.`);
  }
}
