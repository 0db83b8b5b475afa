// The interactive graph, as the exported page and the playground show it.
import type { Graph, GraphBean, Place } from "../data.js";
import { Relations } from "../relations.js";
import { contextTitle, counted, placeText, traitsOf, visible } from "../wording.js";
import { Canvas } from "./canvas.js";
import { html } from "./dom.js";
import { legendOf } from "./legend.js";
import { beanPanel, listPanel } from "./panel.js";
import { fitsWhole, sceneOf } from "./scene.js";

/** The beans that have every word, those of that very name first. */
function search(beans: readonly GraphBean[], query: string): GraphBean[] {
  const words = query.split(/\s+/);
  const found = beans.filter((bean) => {
    const facts = [bean.id, ...bean.aliases, bean.type, bean.stereotype, bean.place.file, ...traitsOf(bean)];
    const text = facts.join("\n").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const rank = ({ id }: GraphBean): number =>
    id.toLowerCase() === query ? 0 : id.toLowerCase().includes(query) ? 1 : 2;
  return found.sort((a, b) => rank(a) - rank(b));
}

function button(label: string, text: string, click: () => void): HTMLButtonElement {
  return html("button", { "aria-label": label, title: label, click }, text);
}

export class Viewer {
  readonly element: HTMLElement;
  readonly #open: ((place: Place) => void) | undefined;
  readonly #canvas = new Canvas((bean) => this.#pick(bean, "canvas"));
  readonly #contexts = html("select", { "aria-label": "Context", change: () => this.show(this.#graph) });
  readonly #query = html("input", { type: "search", placeholder: "Search beans", "aria-label": "Search beans" });
  readonly #caption = html("span", { class: "caption", role: "status" });
  readonly #nearby = html("button", { click: () => this.#toggleNearby() });
  readonly #legend = html("footer", { class: "legend" });
  readonly #panel = html("aside", { "aria-label": "Details", tabindex: 0 });
  #graph!: Graph;
  #relations: Relations | undefined;
  #chosen: GraphBean | undefined;
  #onlyNearby = false;
  /** The bean whose neighbourhood is drawn. */
  #centre: GraphBean | undefined;

  /** With `open`, source positions are links. */
  constructor(open?: (place: Place) => void) {
    this.#open = open;
    const zoom = html(
      "div",
      { class: "zoom" },
      button("Zoom in", "+", () => this.#canvas.zoomBy(1.3)),
      button("Zoom out", "−", () => this.#canvas.zoomBy(1 / 1.3)),
      button("Fit to the window", "Fit", () => this.#canvas.fit()),
    );
    this.element = html(
      "div",
      { class: "viewer", keydown: (event: KeyboardEvent) => this.#onKey(event) },
      html("div", { class: "toolbar" }, this.#query, this.#contexts, this.#caption, this.#nearby),
      html("div", { class: "body" }, html("div", { class: "stage" }, this.#canvas.element, zoom), this.#panel),
      this.#legend,
    );
    this.#query.addEventListener("input", () => this.#pick(undefined));
  }

  /** The choice of a context and a bean outlives a change of the graph. */
  show(graph: Graph): void {
    const index = Math.max(0, Math.min(this.#contexts.selectedIndex, graph.contexts.length - 1));
    const titles = graph.contexts.map((context) => visible(`${contextTitle(context)} (${placeText(context.place)})`));
    this.#contexts.replaceChildren(...titles.map((title) => html("option", {}, title)));
    this.#contexts.selectedIndex = index;
    this.#contexts.hidden = titles.length < 2;
    const nowhere = { file: "", line: 1, column: 1 };
    const empty = { name: "", place: nowhere, profiles: [], beans: [], lookups: [], leftOut: [] };
    this.#graph = graph;
    this.#relations = new Relations(graph.contexts[index] ?? empty);
    this.#chosen = this.#chosen && this.#relations.byId.get(this.#chosen.id);
    this.#update(true);
  }

  focusSearch(): void {
    this.#query.select();
    this.#query.focus();
  }

  #found(): GraphBean[] | undefined {
    const query = this.#query.value.trim().toLowerCase();
    return query ? search(this.#relations?.context.beans ?? [], query) : undefined;
  }

  #pick(bean: GraphBean | undefined, focus?: "canvas" | "panel"): void {
    const before = this.#chosen;
    this.#chosen = bean;
    this.#update(false);
    this.#panel.scrollTop = 0;
    if (focus === "panel" && bean) this.#panel.querySelector("h2")!.focus();
    else if (focus && (bean ?? before)) this.#canvas.focus(bean ?? before);
  }

  #toggleNearby(): void {
    if (!fitsWhole(this.#relations!)) return this.#pick(undefined, "canvas");
    this.#onlyNearby = !this.#onlyNearby;
    this.#update(false);
  }

  #update(isNew: boolean): void {
    const [graph, relations, chosen, found] = [this.#graph, this.#relations, this.#chosen, this.#found()];
    if (!relations) return;
    const pick = (bean: GraphBean | undefined): void => this.#pick(bean, "panel");
    const source = { graph, relations, pick, open: this.#open };
    this.#panel.replaceChildren(html("div", {}, ...(chosen ? beanPanel(source, chosen) : listPanel(source, found))));
    this.element.classList.toggle("idle", !chosen && !found);

    const centre = this.#onlyNearby || !fitsWhole(relations) ? chosen : undefined;
    this.#nearby.hidden = !chosen;
    this.#nearby.textContent = centre ? "Show all" : "Only nearby";
    if (isNew || centre !== this.#centre) {
      this.#centre = centre;
      const { drawing, caption } = sceneOf(graph, relations, centre, this.#canvas.room);
      const errors = graph.problems.filter(({ severity }) => severity === "error").length;
      this.#canvas.draw(graph, drawing);
      this.#legend.replaceChildren(...legendOf(drawing));
      this.#caption.replaceChildren(graph.contexts.length > 0 ? caption : "The program creates no context.");
      if (errors > 0) this.#caption.append(html("b", {}, counted(errors, "error")));
    }
    this.#canvas.emphasise(chosen, found && new Set(found));
  }

  #onKey(event: KeyboardEvent): void {
    const isTyping = event.target === this.#query;
    if (event.key === "Enter" && isTyping) this.#pick(this.#found()?.[0], "canvas");
    else if (event.key === "ArrowDown" && isTyping) this.#panel.querySelector("button")?.focus();
    else if (event.key === "/" && !isTyping) this.focusSearch();
    else if (event.key === "Escape") {
      this.#query.value = "";
      this.#pick(undefined, isTyping ? undefined : "canvas");
    } else return;
    event.preventDefault();
  }
}
