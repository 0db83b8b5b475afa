import { Component, PreDestroy } from "hairspring";
import { withContext } from "hairspring/test";

@Component
class Door {
  jammed = false;
  @PreDestroy shut() {
    console.log("shut");
    if (this.jammed) throw new Error("jammed");
  }
}
const show = (error: Error) => console.log("rejected:", error.message);
console.error = (error: AggregateError) => console.log("logged:", error.errors[0].message);

await withContext(Door, async (door: Door) => {
  await new Promise((resolve) => setTimeout(resolve));
  console.log("ended");
});
await withContext(Door, () => {
  throw new Error("failed");
}).catch(show);
await withContext(Door, (door: Door) => (door.jammed = true)).catch(show);
await withContext(Door, async (door: Door) => {
  door.jammed = true;
  throw new Error("failed first");
}).catch(show);
