// The pane with the problems, what the program printed, and the state of both.
import type { Place } from "../../../../transformer/graph/data.js";
import { html } from "../../../../transformer/graph/viewer/dom.js";
import { placeText } from "../../../../transformer/graph/wording.js";
import type { Finding } from "../compiler/protocol.js";
import type { RunEvent } from "../runner/protocol.js";
import { byId } from "./elements.js";

export type State = "compiling" | "errors" | "waiting" | "running" | "finished" | "failed" | "stopped";

export function setState(state: State, text: string): void {
  byId("console").dataset["state"] = state;
  byId("status").textContent = text;
}

export function showFindings(findings: readonly Finding[], goTo: (place: Place) => void): void {
  const items = findings.map(({ severity, message, at }) => {
    const link = at && html("button", { class: "link", click: () => goTo(at) }, `${placeText(at)}:${at.column}`);
    return html("li", { class: severity }, link, at && " - ", html("b", {}, severity), ` ${message}`);
  });
  byId("findings").replaceChildren(...items);
}

export function clearOutput(): void {
  byId("output").replaceChildren();
}

export function showEvent(event: RunEvent): void {
  if (event.kind !== "finished") byId("output").append(html("div", { class: event.kind }, `${event.text}\n`));
  if (event.kind === "finished") setState("finished", "Finished");
  else if (event.kind === "failed") setState("failed", "Failed");
  else if (event.kind === "stopped") setState("stopped", "Stopped");
}
