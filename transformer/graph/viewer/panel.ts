// The text beside the drawing: a list of beans, or all that is known of one.
import type { Graph, GraphBean, GraphMethod, GraphProblem, Need, Place } from "../data.js";
import type { Relations } from "../relations.js";
import { runOrder } from "../run-order.js";
import { placeText, problemsOf, severityOf, traitsOf, visible } from "../wording.js";
import { html, type Child } from "./dom.js";

export interface PanelSource {
  readonly graph: Graph;
  readonly relations: Relations;
  pick(bean: GraphBean | undefined): void;
  /** Makes source positions into links. */
  readonly open: ((place: Place) => void) | undefined;
}

/** A longer list gets a button for the rest. */
const FIRST_ITEMS = 50;

function text(className: string, content: string): HTMLElement {
  return html("span", { class: className }, visible(content));
}

function section<T>(heading: string, items: readonly T[], draw: (item: T) => Child[]): Child {
  const rows = (some: readonly T[]): HTMLElement[] => some.map((item) => html("li", {}, ...draw(item)));
  const list = html("ul", {}, ...rows(items.slice(0, FIRST_ITEMS)));
  const showRest = (): void => {
    const rest = rows(items.slice(FIRST_ITEMS));
    list.append(...rest);
    rest[0]!.querySelector("button")?.focus();
    more.remove();
  };
  const more = html("button", { class: "link", click: showRest }, `Show ${items.length - FIRST_ITEMS} more`);
  const title = html("h3", {}, heading, items.length > 1 && text("count", ` ${items.length}`));
  return items.length > 0 && html("section", {}, title, list, items.length > FIRST_ITEMS && more);
}

function placeLink({ open }: PanelSource, place: Place): HTMLElement {
  const label = visible(placeText(place));
  return open ? html("button", { class: "place link", click: () => open(place) }, label) : text("place", label);
}

function beanLink({ graph, relations, pick }: PanelSource, id: string): HTMLElement {
  const bean = relations.byId.get(id);
  if (!bean) return text("", id);
  const className = `bean-link ${bean.stereotype} ${severityOf(graph, bean) ?? ""}`;
  return html("button", { class: className, click: () => pick(bean) }, visible(id));
}

function problemItem(source: PanelSource, problem: GraphProblem, owner?: GraphBean): Child[] {
  const { severity, name, message, notes, remedy, place } = problem;
  return [
    html(
      "div",
      { class: `problem ${severity}` },
      html("p", {}, text("name", `${name} `), visible(message)),
      ...notes.map((note) => html("p", { class: "aside" }, visible(`${note.label} ${note.text}`))),
      html("p", { class: "aside" }, visible(remedy)),
      html("p", {}, owner && beanLink(source, owner.id), " ", placeLink(source, place)),
    ),
  ];
}

function needItem(source: PanelSource, need: Need): Child[] {
  return [
    html("p", { class: "code" }, visible(need.label), text("aside", `: ${need.type}`)),
    html(
      "p",
      {},
      ...need.beans.flatMap((id) => [beanLink(source, id), " "]),
      text("aside", need.beans.length > 0 ? `because ${need.reason}` : need.reason),
    ),
    ...need.losers.map(({ bean, reason }) =>
      html("p", { class: "loser" }, text("aside", "not "), beanLink(source, bean), text("aside", `: ${reason}`)),
    ),
  ];
}

function methodItem(source: PanelSource, method: GraphMethod): Child[] {
  const steps = runOrder(method).map(({ depth, kind, label, remark }) => {
    const step = html("li", { class: `step ${kind}` }, text("code", label), " ", text("aside", remark));
    step.style.marginInlineStart = `${depth * 12}px`;
    return step;
  });
  return [html("p", {}, text("code", `${method.name}() `), placeLink(source, method.place)), html("ol", {}, ...steps)];
}

export function beanPanel(source: PanelSource, bean: GraphBean): Child[] {
  const { graph, relations } = source;
  const requests = relations.requests();
  const requestItem = ({ owner, need }: (typeof requests)[number], reason: string): Child[] => [
    html("p", {}, owner ? beanLink(source, owner.id) : placeLink(source, need.place), " ", text("code", need.label)),
    html("p", { class: "aside" }, visible(reason)),
  ];
  const won = requests.filter(({ need }) => need.beans.includes(bean.id));
  const lossOf = (need: Need): string | undefined => need.losers.find((loser) => loser.bean === bean.id)?.reason;
  const lost = requests.filter(({ need }) => lossOf(need) !== undefined);
  const traits = [...new Set([bean.scope, ...traitsOf(bean), ...bean.aliases.map((alias) => `alias ${alias}`)])];
  return [
    html(
      "header",
      { class: bean.stereotype },
      html("h2", { tabindex: -1 }, visible(bean.id)),
      html("button", { class: "close", "aria-label": "Close", click: () => source.pick(undefined) }, "×"),
      html("p", {}, text("code", `${bean.type} `), placeLink(source, bean.place)),
      html("p", { class: "tags" }, text("kind", bean.stereotype), ...traits.map((trait) => text("", trait))),
    ),
    section("Problems", problemsOf(graph, bean), (problem) => problemItem(source, problem)),
    section("In the context", [bean.origin], ({ reason, place }) => [visible(`${reason} `), placeLink(source, place)]),
    section("Advice and transactions", bean.methods, (method) => methodItem(source, method)),
    section("Needs", bean.needs, (need) => needItem(source, need)),
    section("Needed by", won, (request) => requestItem(request, request.need.reason)),
    section("Passed over by", lost, (request) => requestItem(request, lossOf(request.need)!)),
  ];
}

/** `found` is the result of a search. */
export function listPanel(source: PanelSource, found: readonly GraphBean[] | undefined): Child[] {
  const { graph, relations } = source;
  const { beans, leftOut } = relations.context;
  const beanItem = (bean: GraphBean): Child[] => [beanLink(source, bean.id), " ", text("aside", bean.type)];
  if (found) return [section("Found", found, beanItem) || html("p", { class: "aside empty" }, "No bean matches.")];
  const ownerOf = (index: number): GraphBean | undefined => beans.find(({ problems }) => problems.includes(index));
  return [
    section("Problems", [...graph.problems.entries()], ([index, each]) => problemItem(source, each, ownerOf(index))),
    section("Beans", beans, beanItem),
    section("Left out", leftOut, ({ name, reason }) => [visible(`${name} `), text("aside", reason)]),
  ];
}
