// Times one exported function of a bundle.
import { pathToFileURL } from "node:url";
import { keep, timeLoop } from "../lib/probe.mjs";
import { reachable } from "./reachable.mjs";

const [file, name] = process.argv.slice(2);
const { [name]: operation } = await import(pathToFileURL(file).href);

function loop(count) {
  let sum = 0;
  for (let index = 0; index < count; index++) {
    const bean = operation();
    keep(index, bean);
    sum = (sum + bean.value) | 0;
  }
  return sum;
}

async function awaitingLoop(count) {
  let sum = 0;
  for (let index = 0; index < count; index++) {
    const bean = await operation();
    keep(index, bean);
    sum = (sum + bean.value) | 0;
  }
  return sum;
}

const first = operation();
await timeLoop(first instanceof Promise ? awaitingLoop : loop, { beans: reachable(await first, await operation()) });
