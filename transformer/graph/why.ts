// What `hairspring why` says of a bean or a method.
import type { Graph, GraphBean, GraphContext, GraphMethod, Need, Place } from "./data.js";
import { Relations } from "./relations.js";
import { runOrder } from "./run-order.js";
import { beansCalled, methodCalled, namesOf } from "./search.js";
import { problemLines, table, type Line, type Span } from "./terminal.js";
import { contextTitle, placeText, problemsOf, traitsOf } from "./wording.js";

function at(place: Place): Span {
  return ["gray", placeText(place)];
}

function section(heading: string, lines: readonly Line[]): Line[] {
  return lines.length > 0 ? [[], [heading], ...lines] : [];
}

function heading(bean: GraphBean): Line {
  const traits = [bean.stereotype, ...(bean.scope === "singleton" ? [bean.scope] : []), ...traitsOf(bean)];
  return [["cyan", bean.id], `: ${bean.type} `, ["yellow", `(${traits.join(", ")})`], "  ", at(bean.place)];
}

function outcomeLines(need: Need): Line[] {
  const winners = need.beans.join(", ") || "nothing";
  return [
    [`  ${need.label}: ${need.type}  `, at(need.place)],
    ["    gets ", ["cyan", winners], `: ${need.reason}`],
    ...need.losers.map(({ bean, reason }): Line => [`    not  ${bean}: ${reason}`]),
  ];
}

function problemsSection(graph: Graph, holder: GraphBean | Need): Line[] {
  return problemsOf(graph, holder).flatMap((problem) => [[], ...problemLines(problem)]);
}

function methodLines(bean: GraphBean, method: GraphMethod): Line[] {
  const rows = runOrder(method).map(({ depth, kind, label, remark, place }, index): Line => {
    const text = "  ".repeat(depth) + label;
    return [`${index + 1}.`, kind === "method" ? ["cyan", text] : text, remark, at(place)];
  });
  return section(`A call of ${bean.id}.${method.name} runs`, table(rows));
}

function beanLines(graph: Graph, relations: Relations, bean: GraphBean): Line[] {
  const requests = relations.requests().map(({ need }) => need);
  const won = requests.filter((need) => need.beans.includes(bean.id));
  const lost = requests.filter((need) => need.losers.some((loser) => loser.bean === bean.id));
  const wraps = relations.context.beans.flatMap(({ id, methods }) =>
    methods.flatMap(({ name, layers, place }) =>
      layers.filter((layer) => layer.bean === bean.id).map(({ label }): Line => [`${id}.${name}`, label, at(place)]),
    ),
  );
  const isMatched = ({ via }: Need): boolean => via !== "advice" && via !== "factory";
  const makes = relations.to(bean).filter(({ kind }) => kind === "factory");
  return [
    heading(bean),
    ...section("It is in the context because it is", table([[bean.origin.reason, at(bean.origin.place)]])),
    ...section("It is chosen for", won.filter(isMatched).flatMap(outcomeLines)),
    ...section(
      "It is passed over for",
      lost.flatMap((need) => [...outcomeLines(need), ...problemsSection(graph, need)]),
    ),
    ...(won.length + lost.length === 0 ? [[], ["No injection point or known lookup asks for it."]] : []),
    ...section("It needs", bean.needs.filter(isMatched).flatMap(outcomeLines)),
    ...section("It makes", table(makes.map(({ from }) => [`${from.id}: ${from.type}`, at(from.place)]))),
    ...section("It runs around", table(wraps)),
    ...bean.methods.flatMap((method) => methodLines(bean, method)),
    ...problemsSection(graph, bean),
  ];
}

/** Why a method of a bean has nothing around it, or `undefined` if the bean has no such method. */
export type PlainMethod = (bean: GraphBean, name: string) => string | undefined;

function methodAnswers(relations: Relations, subject: string, plainMethod: PlainMethod): Line[][] {
  const { owner, name } = methodCalled(subject) ?? {};
  if (!owner || !name) return [];
  const called = new Set(beansCalled(relations, owner));
  return relations.context.beans.flatMap((bean) => {
    const method = bean.methods.find((each) => each.name === name && (called.has(bean) || each.owner === owner));
    if (method) return [[heading(bean), ...methodLines(bean, method)]];
    const remark = called.has(bean) ? plainMethod(bean, name) : undefined;
    return remark ? [[heading(bean), [], [`Nothing runs around ${bean.id}.${name}: ${remark}.`]]] : [];
  });
}

function answersIn(graph: Graph, context: GraphContext, subject: string, plainMethod: PlainMethod): Line[][] {
  const relations = new Relations(context);
  const absent = context.leftOut.filter((bean) => namesOf(bean).includes(subject));
  const answers = [
    ...beansCalled(relations, subject).map((bean) => beanLines(graph, relations, bean)),
    ...absent.map(({ name, type, reason, place }): Line[] => [
      [["cyan", name], `: ${type}  `, at(place)],
      [],
      [`It is left out: ${reason}.`],
    ]),
  ];
  if (answers.length > 0) return answers;
  const unmet = relations.requests().filter(({ need }) => need.type === subject);
  return [
    ...unmet.map(({ need }) => [...outcomeLines(need), ...problemsSection(graph, need)]),
    ...methodAnswers(relations, subject, plainMethod),
  ];
}

/** Nothing, where no context has such a bean or method. */
export function whyLines(graph: Graph, subject: string, plainMethod: PlainMethod): Line[] {
  const blocks = graph.contexts.flatMap((context) => {
    const title: Line = [["gray", `In ${contextTitle(context)} (${placeText(context.place)})`]];
    return answersIn(graph, context, subject, plainMethod).map((answer) => [title, ...answer]);
  });
  return blocks.flatMap((block, index) => (index > 0 ? [[], ...block] : block));
}
