import type { HairspringError } from "hairspring";
import * as testing from "hairspring/test";
import { sharedContext, withContext } from "hairspring/test";
import { app, Counter, type Label } from "./fixture.js";

console.log("loaded");
await Promise.all([
  withContext(app, (counter: Counter) => counter.count++),
  testing.withContext<void>(app, {}, (label: Label, counter: Counter) => console.log(label.text, counter.count++)),
]);
await withContext(app, () => {
  throw new Error("failed");
}).catch((error: Error) => console.log(error.message));
await withContext(app, (counter: Counter) => counter.count++);
const { close } = app;
await close();
await close();
await withContext(app, () => {}).catch((error: HairspringError) => console.log(error.code));

await sharedContext(Counter).close();

class Broken {
  constructor() {
    console.log("tried");
    throw new Error("no start");
  }
}
{
  await using broken = sharedContext(Broken);
  for (const turn of [1, 2])
    await withContext(broken, () => {}).catch((error: Error) => console.log(turn, error.message));
}
