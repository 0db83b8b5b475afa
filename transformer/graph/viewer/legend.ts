import type { EdgeKind } from "../relations.js";
import { html, svg } from "./dom.js";
import type { Drawing } from "./layout.js";

const ARROWS: Record<EdgeKind, string> = {
  direct: "needs",
  async: "async",
  lazy: "lazy",
  provider: "provider",
  factory: "made by",
  advice: "advised by",
};

/** Explains only what is in the drawing. */
export function legendOf({ cards, arrows }: Drawing): HTMLElement[] {
  const stereotypes = [...new Set(cards.map(({ bean }) => bean.stereotype))].sort();
  const kinds = Object.entries(ARROWS).filter(([kind]) => arrows.some((arrow) => arrow.kind === kind));
  const sample = (kind: string): SVGElement =>
    svg("svg", { class: `arrow ${kind}`, width: 24, height: 8 }, svg("path", { class: "shaft", d: "M1 4H23" }));
  return [
    ...stereotypes.map((name) => html("span", { class: `key ${name}` }, name === "bean" ? "@Bean" : name)),
    ...kinds.map(([kind, meaning]) => html("span", {}, sample(kind), meaning)),
  ];
}
