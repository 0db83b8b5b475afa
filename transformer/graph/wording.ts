// Phrases that the terminal and the pages share.
import { describeConditions } from "../model/conditions.js";
import { groupBy } from "../model/groups.js";
import type { Graph, GraphBean, GraphContext, GraphProblem, Need, Place } from "./data.js";

export function placeText({ file, line }: Place): string {
  return `${file}:${line}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function contextTitle({ name, profiles }: GraphContext): string {
  return profiles.length > 0 ? `${name} with ${profiles.join(", ")}` : name;
}

/** What sets it apart from an eager singleton. */
export function traitsOf(bean: GraphBean): string[] {
  const flags = (["lazy", "async", "primary", "fallback"] as const).filter((flag) => bean[flag]);
  const phase = bean.phase === undefined ? [] : [`phase ${bean.phase ?? "set at start"}`];
  const conditions = bean.conditions ? [`if ${describeConditions(bean.conditions)}`] : [];
  return [...(bean.scope === "singleton" ? [] : [bean.scope]), ...flags, ...phase, ...conditions];
}

export function problemsOf(graph: Graph, { problems }: GraphBean | Need): GraphProblem[] {
  return problems.map((index) => graph.problems[index]!);
}

/** The first of each name, for a short mark. */
export function distinctProblemsOf(graph: Graph, holder: GraphBean | Need): GraphProblem[] {
  return [...groupBy(problemsOf(graph, holder), ({ name }) => name).values()].map(([first]) => first!);
}

export function severityOf(graph: Graph, holder: GraphBean | Need): GraphProblem["severity"] | undefined {
  const problems = problemsOf(graph, holder);
  return (problems.find(({ severity }) => severity === "error") ?? problems[0])?.severity;
}

/** It must have a bean, and got none. */
export function isUnmet(need: Need): boolean {
  return need.beans.length === 0 && need.problems.length > 0;
}

/** Spells out the characters that would move a cursor, break a line or turn the text around. */
export function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
