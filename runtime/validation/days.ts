// A date that was sent without a time stands for its whole day, so today's is neither past nor future.
const DAY_MS = 86_400_000;

const wholeDays = new WeakSet<Date>();

export function markWholeDay(date: Date): void {
  wholeDays.add(date);
}

/** Below, at or above zero as the date is past, present or future. A day is held against today in the local time zone. */
export function sinceNow(date: Date): number {
  const [time, now] = [date.getTime(), Date.now()];
  if (time % DAY_MS !== 0 || !wholeDays.has(date)) return time - now;
  return time / DAY_MS - Math.floor((now - new Date(now).getTimezoneOffset() * 60_000) / DAY_MS);
}
