// Where cards and arrows go: in layers where there are few, and in rows by folder where there are many.
import { Graph as Layers, layout } from "@dagrejs/dagre";
import { groupBy } from "../../model/groups.js";
import { compareText } from "../../model/location.js";
import type { Graph, GraphBean } from "../data.js";
import { distinctEdges, type Edge, type EdgeKind } from "../relations.js";
import { isUnmet, severityOf } from "../wording.js";
import { CARD_HEIGHT, cardOf, type Card } from "./cards.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Part {
  readonly beans: readonly GraphBean[];
  readonly edges: readonly Edge[];
}

export interface Arrow {
  readonly from: Card;
  readonly to: Card;
  readonly kind: EdgeKind;
  readonly broken: boolean;
  readonly points: readonly { readonly x: number; readonly y: number }[];
}

export interface Drawing extends Size {
  readonly cards: readonly Card[];
  readonly arrows: readonly Arrow[];
  readonly folders: readonly { readonly name: string; readonly count: number; readonly y: number }[];
}

function inLayers(graph: Graph, { beans, edges }: Part, rankdir: "LR" | "TB"): Drawing {
  const own = new Map(beans.map((bean) => [bean, cardOf(graph, bean)]));
  const unmet = beans.flatMap((bean) => bean.needs.filter(isUnmet).map((need) => cardOf(graph, bean, need)));
  const links = [
    ...distinctEdges(edges).map(({ from, to, kind, need }) => {
      return { from: own.get(from)!, to: own.get(to)!, kind, broken: severityOf(graph, need) === "error" };
    }),
    ...unmet.map((to) => ({ from: own.get(to.bean)!, to, kind: "direct" as const, broken: true })),
  ];

  // Names such as "__proto__" would not survive as keys in the library.
  const keys = new Map([...own.values(), ...unmet].map((card, index) => [card, `n${index}`]));
  const layers = new Layers({ multigraph: true }).setGraph({ rankdir, nodesep: 26, edgesep: 14, ranksep: 56 });
  for (const [{ width }, key] of keys) layers.setNode(key, { width, height: CARD_HEIGHT });
  const ends = links.map(({ from, to }, index) => ({ v: keys.get(from)!, w: keys.get(to)!, name: `e${index}` }));
  ends.forEach((edge, index) => layers.setEdge(edge, { weight: links[index]!.kind === "advice" ? 1 : 3 }));
  layout(layers);

  for (const [card, key] of keys) {
    const { x, y } = layers.node(key) as { x: number; y: number };
    Object.assign(card, { x: x - card.width / 2, y: y - CARD_HEIGHT / 2 });
  }
  const arrows = links.map((link, index) => ({ ...link, ...(layers.edge(ends[index]!) as Pick<Arrow, "points">) }));
  const { width, height } = layers.graph() as Size;
  return { cards: [...keys.keys()], arrows, folders: [], width, height };
}

/** Left to right, unless top to bottom fills `room` better. */
export function layered(graph: Graph, part: Part, room: Size): Drawing {
  if (part.beans.length === 0) return { cards: [], arrows: [], folders: [], width: 1, height: 1 };
  const scale = ({ width, height }: Size): number => Math.min(1, room.width / width, room.height / height);
  const across = inLayers(graph, part, "LR");
  if (scale(across) === 1 || part.edges.length > 60) return across;
  const down = inLayers(graph, part, "TB");
  return scale(down) > scale(across) ? down : across;
}

export function byFolder(graph: Graph, beans: readonly GraphBean[], room: Size): Drawing {
  const GAP = 14;
  const cards = beans.map((bean) => cardOf(graph, bean));
  const cell = cards.reduce((widest, { width }) => Math.max(widest, width), 0) + GAP;
  const columns = Math.max(2, Math.floor(room.width / 0.8 / cell));
  const groups = groupBy(cards, ({ bean }) => bean.place.file.replace(/\/?[^/]*$/, "") || ".");
  let height = 0;
  const folders = [...groups.keys()].sort(compareText).map((name) => {
    const [members, y] = [groups.get(name)!, height];
    members.forEach((card, index) => {
      card.width = cell - GAP;
      card.x = (index % columns) * cell;
      card.y = y + 32 + Math.floor(index / columns) * (CARD_HEIGHT + GAP);
    });
    height = members.at(-1)!.y + CARD_HEIGHT + 28;
    return { name, count: members.length, y };
  });
  return { cards, arrows: [], folders, width: columns * cell - GAP, height };
}
