// Ties the program to the address bar, the examples and the buttons.
import { html } from "../../../../transformer/graph/viewer/dom.js";
import { Cycle } from "./cycle.js";
import { byId } from "./elements.js";
import { fragmentOf, linkIn, type Link } from "./links.js";
import type { View } from "./results.js";

/** From examples/index.mjs, by way of the build. */
declare const EXAMPLES: readonly {
  readonly id: string;
  readonly title: string;
  readonly hint: string;
  readonly result: View;
  readonly files: [string, string][];
}[];

/** Browsers refuse a page that rewrites its address very often. */
const SAVE_PAUSE_MS = 400;

const picker = byId<HTMLSelectElement>("examples");
let saving: ReturnType<typeof setTimeout> | undefined;

const cycle = new Cycle(() => {
  picker.value = "";
  clearTimeout(saving);
  saving = setTimeout(() => void save(), SAVE_PAUSE_MS);
});

function notify(text: string, isFault = false): void {
  byId("notice").textContent = text;
  byId("notice").classList.toggle("error", isFault);
}

/** Puts the program in the address bar, and says whether it could. */
async function save(): Promise<boolean> {
  clearTimeout(saving);
  saving = undefined;
  try {
    history.replaceState(null, "", await fragmentOf(cycle.files));
    return true;
  } catch (error) {
    notify((error as Error).message, true);
    return false;
  }
}

function open(link: Link | undefined): void {
  clearTimeout(saving);
  saving = undefined;
  if (link && "files" in link) {
    picker.value = "";
    notify("This program came in a link, and runs only when you press Run.");
    return cycle.load(link.files, { mayRun: false, result: "generated" });
  }
  const named = EXAMPLES.find(({ id }) => id === link?.example);
  const { id, hint, files, result } = named ?? EXAMPLES[0]!;
  picker.value = id;
  if (link && !named) notify("This link names an example that does not exist.", true);
  else notify(hint);
  cycle.load(new Map(files), { mayRun: true, result });
}

async function openAddress(): Promise<void> {
  const link = await linkIn(location.hash).catch((error: Error) => error);
  open(link instanceof Error ? undefined : link);
  if (link instanceof Error) notify(link.message, true);
}

async function share(): Promise<void> {
  if (!(await save())) return;
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied.");
  } catch {
    notify("Copy the link from the address bar.");
  }
}

async function pickExample(example: string): Promise<void> {
  // The Back button then returns to the user's own program.
  if (saving) await save();
  history.pushState(null, "", `#example=${example}`);
  open({ example });
}

function onKey(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  cycle.run();
}

picker.append(
  html("option", { value: "", hidden: "" }, "Your program"),
  ...EXAMPLES.map(({ id, title }) => html("option", { value: id }, title)),
);
picker.addEventListener("change", () => void pickExample(picker.value));
byId("share").addEventListener("click", () => void share());
byId("run").addEventListener("click", () => cycle.run());
addEventListener("keydown", onKey, { capture: true });
addEventListener("hashchange", () => void openAddress());
await openAddress();
