// A fake clock, which jumps from one timer to the next.
let now = 0;
const timers = new Set<{ at: number; action: () => void }>();

Date.now = () => now;
Object.assign(globalThis, {
  setTimeout(action: () => void, ms = 0) {
    const timer = { at: now + ms, action };
    timers.add(timer);
    return timer;
  },
  clearTimeout: (timer: never) => timers.delete(timer),
});

export const clock = () => now;
export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export async function advanceTo(end: number) {
  for (;;) {
    await new Promise((resolve) => setImmediate(resolve));
    const [first] = [...timers].sort((a, b) => a.at - b.at);
    if (!first || first.at > end) break;
    timers.delete(first);
    now = first.at;
    first.action();
  }
  now = end;
}
