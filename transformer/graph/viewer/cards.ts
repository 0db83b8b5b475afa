// The box that stands for a bean, or for a need that no bean meets.
import type { Graph, GraphBean, Need } from "../data.js";
import { problemsOf, severityOf, traitsOf, visible } from "../wording.js";
import { svg } from "./dom.js";

export const CARD_HEIGHT = 48;
const [LEFT, RIGHT] = [28, 14];

export interface Card {
  /** For an unmet need, the bean that has it. */
  readonly bean: GraphBean;
  readonly unmet?: Need | undefined;
  readonly title: string;
  readonly subtitle: string;
  readonly badge: string;
  width: number;
  /** Of the top left corner. */
  x: number;
  y: number;
}

const FONTS = { title: "600 13px", subtitle: "11px", badge: "600 10px" };
/** The widest that each text may be. */
const ROOM = { title: 200, subtitle: 170, badge: 120 };
const ruler = document.createElement("canvas").getContext("2d")!;
const family = getComputedStyle(document.documentElement).fontFamily;

function measure(text: string, font: keyof typeof FONTS): number {
  ruler.font = `${FONTS[font]} ${family}`;
  return ruler.measureText(text).width;
}

function shortened(text: string, font: keyof typeof FONTS): string {
  const room = ROOM[font];
  if (measure(text, font) <= room) return text;
  const kept = [...text].slice(0, 64);
  while (measure(`${kept.join("")}…`, font) > room) kept.pop();
  return `${kept.join("")}…`;
}

export function cardOf(graph: Graph, bean: GraphBean, unmet?: Need): Card {
  const lines = unmet
    ? [unmet.type, problemsOf(graph, unmet)[0]!.name, ""]
    : [bean.id, bean.type, traitsOf(bean).join(" · ")];
  const fonts = ["title", "subtitle", "badge"] as const;
  const [title, subtitle, badge] = fonts.map((font, index) => shortened(visible(lines[index]!), font));
  const secondRow = measure(subtitle!, "subtitle") + (badge ? measure(badge, "badge") + 14 : 0);
  const widest = Math.max(64, measure(title!, "title"), secondRow);
  return { bean, unmet, title: title!, subtitle: subtitle!, badge: badge!, width: widest + LEFT + RIGHT, x: 0, y: 0 };
}

function badgeOf({ badge, width }: Card): SVGElement {
  const size = measure(badge, "badge") + 12;
  return svg(
    "g",
    { class: "badge", transform: `translate(${width - size - 7} 25)` },
    svg("rect", { width: size, height: 16, rx: 8 }),
    svg("text", { x: 6, y: 11.5 }, badge),
  );
}

export function drawCard(graph: Graph, card: Card): SVGGElement {
  const { bean, unmet, width, x, y } = card;
  const severity = severityOf(graph, unmet ?? bean);
  const box = { width, height: CARD_HEIGHT, rx: 9 };
  const facts = unmet
    ? [`No bean for ${unmet.label}`]
    : [bean.id, bean.type, bean.stereotype, ...traitsOf(bean), ...(severity ? [`has ${severity}s`] : [])];
  return svg(
    "g",
    {
      class: `card ${unmet ? "unmet" : bean.stereotype} ${severity ?? ""}`,
      transform: `translate(${x} ${y})`,
      role: "button",
      tabindex: -1,
    },
    svg("title", {}, visible(facts.join(", "))),
    // A bean that has many instances is drawn as a stack.
    !unmet && bean.scope !== "singleton" && svg("rect", { ...box, class: "box", x: 4, y: 4 }),
    svg("rect", { ...box, class: "box" }),
    svg("circle", { class: "dot", cx: 15, cy: 17, r: severity ? 7 : 4.5 }),
    severity && svg("text", { class: "alert", x: 15, y: 21 }, unmet ? "?" : "!"),
    svg("text", { class: "title", x: LEFT, y: 21.5 }, card.title),
    svg("text", { class: "subtitle", x: LEFT, y: 37 }, card.subtitle),
    card.badge !== "" && badgeOf(card),
  );
}
