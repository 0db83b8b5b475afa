// Times one exported function of a bundle, or one of the equal steps that it takes.
import { pathToFileURL } from "node:url";
import { timeLoop } from "../lib/probe.mjs";
import { reachable } from "./reachable.mjs";

const [file, name, steps = "1"] = process.argv.slice(2);
const { [name]: measured } = await import(pathToFileURL(file).href);

function plainLoop(operation, count) {
  let sum = 0;
  for (let index = 0; index < count; index++) sum = (sum + operation().value) | 0;
  return sum;
}

async function awaitingLoop(operation, count) {
  let sum = 0;
  for (let index = 0; index < count; index++) sum = (sum + (await operation()).value) | 0;
  return sum;
}

const first = measured();
const beans = [await first, await measured()];
const loop = first instanceof Promise ? awaitingLoop : plainLoop;

// A call site that has seen several functions inlines none, so a lookup cannot be hoisted nor a new bean optimised away.
for (const decoy of [() => beans[0], () => beans[1]]) await loop(decoy, 1000);

await timeLoop((count) => loop(measured, count), { beans: reachable(...beans) }, Number(steps));
