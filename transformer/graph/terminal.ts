import type { GraphProblem } from "./data.js";
import { placeText, visible } from "./wording.js";

export type Style = "red" | "yellow" | "cyan" | "gray";
export type Paint = (style: Style, text: string) => string;

/** A stretch of a line. Printers give their text only in this form, so that none reaches the terminal unescaped. */
export type Span = string | readonly [Style, string];
export type Line = readonly Span[];

export function render(lines: readonly Line[], paint: Paint): string {
  const spanText = (span: Span): string =>
    typeof span === "string" ? visible(span) : span[1] && paint(span[0], visible(span[1]));
  return lines.map((line) => `${line.map(spanText).join("").trimEnd()}\n`).join("");
}

function widthOf(span: Span): number {
  return visible(typeof span === "string" ? span : span[1]).length;
}

/** Lines up the cells of indented rows. */
export function table(rows: readonly Line[]): Line[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, widthOf(cell))));
  return rows.map((row) => [
    "  ",
    ...row.flatMap((cell, index) => (widths[index] ? [cell, " ".repeat(widths[index] - widthOf(cell) + 2)] : [])),
  ]);
}

export function problemMark({ name, severity }: GraphProblem): Span {
  return [severity === "error" ? "red" : "yellow", `${severity} [${name}]`];
}

export function problemLines(problem: GraphProblem): Line[] {
  const { place, message, notes, remedy } = problem;
  return [
    [`${placeText(place)}:${place.column} - `, problemMark(problem), ` ${message}`],
    ...table(notes.map((note) => [note.label, note.text, ["gray", note.place ? placeText(note.place) : ""]])),
    [`  ${remedy}`],
  ];
}
