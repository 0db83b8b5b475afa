import type { Graph, GraphContext } from "./data.js";
import { distinctEdges, Relations, type EdgeKind } from "./relations.js";
import { contextTitle, isUnmet, placeText, distinctProblemsOf, severityOf, traitsOf, visible } from "./wording.js";

const ARROWS: Record<EdgeKind, string> = {
  direct: "-->",
  async: "==>|async|",
  lazy: "-.->|lazy|",
  provider: "-.->|provider|",
  factory: "---|made by|",
  advice: "-.-o|advised by|",
};

const COLOURS = {
  controller: "#2f6fde",
  service: "#16875a",
  repository: "#b26a00",
  aspect: "#8b4fd8",
  warning: "#a87400",
  error: "#d1242f",
};

/** Mermaid reads Markdown, HTML, directives and its own syntax in a label; as entities, none of them. */
function label(...lines: string[]): string {
  const escape = (line: string): string =>
    visible(line)
      .replace(/(?!\b-\b)[^A-Za-z0-9 ,./()?]/gu, (character) => `#${character.codePointAt(0)};`)
      // It looks for formulas, `\n` and icons after it has read the entities.
      .replace(/#36;(?=#36;)|#92;(?=n)|#58;(?=fa-)/g, "$&<wbr>");
  return `"${lines.filter(Boolean).map(escape).join("<br>") || " "}"`;
}

function contextLines(graph: Graph, context: GraphContext, prefix: string): string[] {
  const ids = new Map(context.beans.map((bean, index) => [bean, `${prefix}b${index}`]));
  const nodes = context.beans.flatMap((bean) => {
    const id = ids.get(bean)!;
    const problems = distinctProblemsOf(graph, bean).map(({ name }) => name);
    const style = severityOf(graph, bean) ?? bean.stereotype;
    const text = label(bean.id, bean.type, traitsOf(bean).join(", "), problems.join(", "));
    const unmet = bean.needs.filter(isUnmet);
    return [
      `${id}(${text})${style in COLOURS ? `:::${style}` : ""}`,
      ...unmet.map((need, index) => `${id} --x ${id}n${index}{{${label(`${need.type}?`)}}}:::error`),
    ];
  });
  const edges = distinctEdges(new Relations(context).edges);
  return [...nodes, ...edges.map(({ from, to, kind }) => `${ids.get(from)} ${ARROWS[kind]} ${ids.get(to)}`)];
}

export function mermaidText(graph: Graph): string {
  const body = graph.contexts.flatMap((context, index) => {
    if (graph.contexts.length === 1) return contextLines(graph, context, "");
    const lines = contextLines(graph, context, `c${index}`).map((line) => `  ${line}`);
    return [`subgraph c${index}[${label(`${contextTitle(context)} (${placeText(context.place)})`)}]`, ...lines, "end"];
  });
  const styles = Object.entries(COLOURS)
    .filter(([name]) => body.some((line) => line.endsWith(`:::${name}`)))
    .map(([name, colour]) => `classDef ${name} stroke:${colour},stroke-width:2px`);
  return ["flowchart LR\n", ...[...body, ...styles].map((line) => `  ${line}\n`)].join("");
}
