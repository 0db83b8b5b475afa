// The drawing, with panning, zooming and the keyboard.
import { select } from "d3-selection";
import { curveBasis, line } from "d3-shape";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from "d3-zoom";
import type { Graph, GraphBean } from "../data.js";
import { counted, visible } from "../wording.js";
import { CARD_HEIGHT, drawCard, type Card } from "./cards.js";
import { svg } from "./dom.js";
import type { Arrow, Drawing, Size } from "./layout.js";

const MARGIN = 28;
/** Below this scale a card is hard to read. */
const LEGIBLE = 0.75;
const DIRECTIONS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOM_KEYS: Record<string, number> = { "+": 1.3, "=": 1.3, "-": 1 / 1.3 };

const curve = line<Arrow["points"][number]>(
  ({ x }) => x,
  ({ y }) => y,
).curve(curveBasis);

function drawArrow({ points, kind, broken }: Arrow): SVGGElement {
  const [before, tip] = [points.at(-2)!, points.at(-1)!];
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return svg(
    "g",
    { class: `arrow ${kind} ${broken ? "error" : ""}` },
    svg("path", { class: "shaft", d: curve(points)! }),
    svg("path", {
      class: "head",
      d: "M0 0-8 4-6.5 0-8-4Z",
      transform: `translate(${tip.x} ${tip.y}) rotate(${angle})`,
    }),
  );
}

function centreOf({ x, y, width }: Card): [number, number] {
  return [x + width / 2, y + CARD_HEIGHT / 2];
}

/** The nearest card in a direction; a step to the side counts double. */
function cardBeside(from: Card, cards: readonly Card[], [dx, dy]: readonly [number, number]): Card | undefined {
  const [x, y] = centreOf(from);
  const ahead = cards.flatMap((card) => {
    const [cx, cy] = centreOf(card);
    const along = (cx - x) * dx + (cy - y) * dy;
    return along > 1 ? [{ card, cost: along + 2 * Math.abs((cx - x) * dy + (cy - y) * dx) }] : [];
  });
  return ahead.sort((a, b) => a.cost - b.cost)[0]?.card;
}

export class Canvas {
  readonly #layer = svg("g");
  readonly element = svg("svg", { role: "group", "aria-label": "Beans. Arrow keys move, Enter picks." }, this.#layer);
  readonly #selection = select(this.element);
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 2.5]).clickDistance(4);
  readonly #pick: (bean: GraphBean | undefined) => void;
  #drawing: Drawing | undefined;
  #chosen: Card | undefined;
  #cards = new Map<Card, SVGGElement>();
  #arrows = new Map<Arrow, SVGGElement>();
  /** Until the user moves it, the drawing follows the size of the canvas. */
  #moved = false;

  constructor(pick: (bean: GraphBean | undefined) => void) {
    this.#pick = pick;
    this.#zoom.on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      this.#layer.setAttribute("transform", String(transform));
      if (sourceEvent) this.#moved = true;
    });
    this.#zoom.extent(() => [
      [0, 0],
      [this.element.clientWidth, this.element.clientHeight],
    ]);
    this.#selection.call(this.#zoom).on("dblclick.zoom", null);
    this.element.addEventListener("click", (event) => pick(this.#cardAt(event.target)?.bean));
    this.element.addEventListener("keydown", (event) => this.#onKey(event));
    new ResizeObserver(() => this.#moved || this.#settle()).observe(this.element);
  }

  get room(): Size {
    const { clientWidth, clientHeight } = this.element;
    return { width: (clientWidth || 800) - 2 * MARGIN, height: (clientHeight || 500) - 2 * MARGIN };
  }

  draw(graph: Graph, drawing: Drawing): void {
    this.#drawing = drawing;
    this.#cards = new Map(drawing.cards.map((card) => [card, drawCard(graph, card)]));
    this.#arrows = new Map(drawing.arrows.map((arrow) => [arrow, drawArrow(arrow)]));
    const folders = drawing.folders.map(({ name, count, y }) =>
      svg("text", { class: "folder", y: y + 14 }, visible(name), svg("tspan", { dx: 10 }, counted(count, "bean"))),
    );
    this.#layer.replaceChildren(...folders, ...this.#arrows.values(), ...this.#cards.values());
    this.fit();
  }

  /** Brings out the chosen bean with its arrows, or else the beans that a search found. */
  emphasise(chosen: GraphBean | undefined, found: ReadonlySet<GraphBean> | undefined): void {
    const linked = new Set<Card>();
    for (const [{ from, to }, element] of this.#arrows) {
      const touches = from.bean === chosen || (to.bean === chosen && !to.unmet);
      if (touches) linked.add(from).add(to);
      element.classList.toggle("faint", chosen ? !touches : found !== undefined);
    }
    const own = (this.#chosen = this.#cardOf(chosen));
    const entry = own ?? this.#drawing?.cards[0];
    for (const [card, element] of this.#cards) {
      element.classList.toggle("faint", chosen ? card !== own && !linked.has(card) : found?.has(card.bean) === false);
      element.setAttribute("aria-pressed", String(card === own));
      element.tabIndex = card === entry ? 0 : -1;
    }
    if (!this.#moved) this.#settle();
    const [first] = found ?? [];
    this.#reveal(own ?? this.#cardOf(first));
  }

  /** Moves the keyboard to a bean, or to the first one. */
  focus(bean: GraphBean | undefined): void {
    const card = this.#cardOf(bean) ?? this.#drawing?.cards[0];
    if (card) this.#focus(card);
  }

  fit(): void {
    if (!this.#drawing) return;
    const { room } = this;
    const { width, height, folders } = this.#drawing;
    // Rows of folders are read from the top, at a legible size.
    const scale = Math.max(0.05, Math.min(1.1, room.width / width, folders.length > 0 ? 1 : room.height / height));
    const [x, y] = [(room.width - width * scale) / 2, Math.max(0, (room.height - height * scale) / 2)];
    this.#zoom.transform(this.#selection, zoomIdentity.translate(MARGIN + x, MARGIN + y).scale(scale));
    this.#moved = false;
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.#selection, factor);
    this.#moved = true;
  }

  /** Shows everything, unless the chosen bean would then be too small to read. */
  #settle(): void {
    this.fit();
    if (!this.#chosen || zoomTransform(this.element).k >= LEGIBLE) return;
    this.#zoom.scaleTo(this.#selection, LEGIBLE);
    this.#zoom.translateTo(this.#selection, ...centreOf(this.#chosen));
  }

  #cardOf(bean: GraphBean | undefined): Card | undefined {
    return this.#drawing?.cards.find((card) => card.bean === bean && !card.unmet);
  }

  #cardAt(target: EventTarget | null): Card | undefined {
    return [...this.#cards].find(([, element]) => element.contains(target as Node))?.[0];
  }

  #focus(card: Card): void {
    for (const [each, element] of this.#cards) element.tabIndex = each === card ? 0 : -1;
    this.#reveal(card);
    this.#cards.get(card)!.focus({ preventScroll: true });
  }

  #reveal(card: Card | undefined): void {
    const { clientWidth, clientHeight } = this.element;
    if (!card || clientWidth === 0) return;
    const [x, y] = zoomTransform(this.element).apply(centreOf(card));
    if (x > MARGIN && y > MARGIN && x < clientWidth - MARGIN && y < clientHeight - MARGIN) return;
    this.#zoom.translateTo(this.#selection, ...centreOf(card));
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    const card = this.#cardAt(event.target);
    if (!card || event.ctrlKey || event.metaKey || event.altKey) return;
    if (DIRECTIONS[key]) this.#focus(cardBeside(card, this.#drawing!.cards, DIRECTIONS[key]) ?? card);
    else if (key === "Enter" || key === " ") this.#pick(card.bean);
    else if (ZOOM_KEYS[key]) this.zoomBy(ZOOM_KEYS[key]);
    else if (key === "0") this.fit();
    else return;
    event.preventDefault();
  }
}
