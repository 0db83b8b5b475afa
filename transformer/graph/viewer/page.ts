// The script of the page that `hairspring graph --format html` writes.
import type { Graph } from "../data.js";
import { html } from "./dom.js";
import { Viewer } from "./viewer.js";

const viewer = new Viewer();
viewer.element.querySelector(".toolbar")!.prepend(html("h1", {}, document.title));
document.querySelector("main")!.replaceChildren(viewer.element);
viewer.show(JSON.parse(document.getElementById("graph")!.textContent) as Graph);

document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target !== document.body) return;
  event.preventDefault();
  viewer.focusSearch();
});
