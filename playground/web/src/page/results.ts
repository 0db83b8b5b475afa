// The generated code and the graph, and the tabs that choose what is in view.
import type { Place } from "../../../../transformer/graph/data.js";
import { Viewer } from "../../../../transformer/graph/viewer/viewer.js";
import type { Result } from "../compiler/protocol.js";
import { byId } from "./elements.js";
import { GeneratedCode } from "./generated-code.js";
import { drawTabs } from "./tabs.js";

export type View = "source" | "generated" | "graph" | "console";

const RESULTS = [
  { key: "generated", label: "Generated code" },
  { key: "graph", label: "Graph" },
];

export class Results {
  readonly #code = new GeneratedCode();
  readonly #viewer: Viewer;
  #result: Result | undefined;
  /** The graph in the viewer, as JSON: an edit that leaves it alone must not undo the user's panning. */
  #drawn = "";

  constructor(goTo: (place: Place) => void) {
    this.#viewer = new Viewer(goTo);
    byId("graph").append(this.#viewer.element);
    addEventListener("resize", () => this.#draw());
  }

  /** A wide window shows the source, the output and one result; a narrow one shows `view` alone. */
  turnTo(view: View): void {
    document.body.dataset["view"] = view;
    if (view === "generated" || view === "graph") document.body.dataset["result"] = view;
    this.#draw();
  }

  show(result: Result | undefined): void {
    this.#result = result;
    if (!result) this.#code.reset();
    this.#draw();
  }

  #draw(): void {
    const { view = "source", result = "generated" } = document.body.dataset;
    const hasErrors = this.#result !== undefined && !this.#result.bundle;
    const views = [{ key: "source", label: "Source" }, ...RESULTS, { key: "console", label: "Output", hasErrors }];
    drawTabs(byId("views"), views, view, (key) => this.turnTo(key as View));
    drawTabs(byId("results"), RESULTS, result, (key) => this.turnTo(key as View));
    if (!this.#result) return;
    // Scrolling and layout depend on a pane's size, so each waits until it is in view.
    if (byId("generated").offsetParent) this.#code.show(this.#result.generated);
    const graph = JSON.stringify(this.#result.graph);
    if (graph === this.#drawn || !byId("graph").offsetParent) return;
    this.#drawn = graph;
    this.#viewer.show(this.#result.graph);
  }
}
