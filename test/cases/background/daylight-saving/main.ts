import { Component, createContext } from "hairspring";
import { Scheduled } from "hairspring/schedule";
import { advanceTo, clock } from "./clock.js";

const zone = "Europe/Berlin";
let runs: Record<string, string[]> = {};
const note = (name: string) => void (runs[name] ??= []).push(new Date(clock()).toISOString().slice(5, 16));

@Component
class Night {
  @Scheduled({ cron: "0 30 2 * * *", zone }) halfPastTwo() {
    note("02:30");
  }
  @Scheduled({ cron: "@hourly", zone }) hourly() {
    note("hourly");
  }
}

@Component
class Days {
  @Scheduled({ cron: "0 0 9 13 * FRI", zone }) fridayThe13th() {
    note("both days");
  }
  @Scheduled({ cron: "0 0 9 9-15 * */2", zone }) everyOtherDay() {
    note("from Monday");
  }
  @Scheduled({ cron: "0 20/20 9 10 * ?", zone }) steps() {
    note("steps");
  }
}

async function watch(from: string, to: string, start: () => Promise<{ close(): Promise<void> }>) {
  runs = {};
  await advanceTo(Date.parse(from));
  const context = await start();
  await advanceTo(Date.parse(to));
  await context.close();
  for (const name of Object.keys(runs).sort()) console.log(`${name}: ${runs[name]!.join(" ")}`);
}

await watch("2026-03-09T00:00Z", "2026-03-16T00:00Z", () => createContext(Days));
console.log("02:00 becomes 03:00, at 01:00 UTC");
await watch("2026-03-28T23:30Z", "2026-03-29T02:45Z", () => createContext(Night));
console.log("03:00 becomes 02:00, at 01:00 UTC");
await watch("2026-10-24T23:30Z", "2026-10-25T02:45Z", () => createContext(Night));
