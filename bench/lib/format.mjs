// Figures and tables as text.
export const NOT_MEASURED = "not measured";

/** Three significant digits: more would be noise. */
export function rounded(value) {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

/** A figure of `compare` as its median and half the distance between its quartiles: "12.3 ±4%". */
export function spread(figure) {
  if (!figure) return NOT_MEASURED;
  const { median, low, high, samples } = figure;
  return samples.length < 2 ? rounded(median) : `${rounded(median)} ±${Math.round((50 * (high - low)) / median)}%`;
}

/** An exact count, such as of bytes. */
export function exact(count) {
  return Number.isFinite(count) ? count.toLocaleString("en-US") : NOT_MEASURED;
}

/** A Markdown table whose first `textColumns` columns are text, and the rest figures. */
export function markdownTable({ columns, rows, textColumns = 1 }) {
  const widths = columns.map((_, index) => Math.max(3, ...[columns, ...rows].map((row) => row[index].length)));
  const isText = (index) => index < textColumns;
  const pad = (cell, index) => (isText(index) ? cell.padEnd(widths[index]) : cell.padStart(widths[index]));
  const rule = widths.map((width, index) => "-".repeat(width - 1) + (isText(index) ? "-" : ":"));
  return [columns, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

export function verdictTable(verdicts) {
  const word = (met) => (met === null ? "" : met ? "met" : "**missed**");
  return markdownTable({
    columns: ["Measure", "Target", "Measured", "Verdict"],
    rows: verdicts.map(({ measure, target, measured, met }) => [measure, target, measured, word(met)]),
    textColumns: 4,
  });
}
