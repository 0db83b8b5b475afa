// Draws the suites' charts as one SVG, two panels to a row.
import { rounded } from "../lib/format.mjs";

const WIDTH = 460;
const LABELS = 130;
const PLOT = 250;
const ROW = 20;
const HEADER = 44;
const FOOTER = 28;

const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const text = (x, y, content, attributes = "") => `<text x="${x}" y="${y}"${attributes}>${escape(content)}</text>`;
const line = (x1, y1, x2, y2) => `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" stroke="#e1e4e8"/>`;

/** Dots rather than bars: the values span powers of ten, and a logarithmic scale has no zero for a bar to start at. */
function panel({ title, unit, bars }, height) {
  const lowest = Math.floor(Math.log10(bars[0].value));
  const highest = Math.floor(Math.log10(bars.at(-1).value)) + 1;
  const xOf = (value) => Math.round(LABELS + (PLOT * (Math.log10(value) - lowest)) / (highest - lowest));
  const bottom = height - FOOTER;
  const grid = Array.from({ length: highest - lowest + 1 }, (_, index) => 10 ** (lowest + index)).flatMap((value) => [
    line(xOf(value), HEADER - 12, xOf(value), bottom - 8),
    text(xOf(value), bottom + 4, rounded(value), ' text-anchor="middle" font-size="9" fill="#6a737d"'),
  ]);
  const rows = bars.flatMap(({ name, value }, index) => {
    const y = HEADER + index * ROW;
    const ours = name === "Hairspring";
    const weight = ours ? ' font-weight="bold"' : "";
    return [
      text(LABELS - 10, y + 4, name, ` text-anchor="end"${weight}`),
      line(LABELS, y, xOf(value), y),
      `<circle cx="${xOf(value)}" cy="${y}" r="5" fill="${ours ? "#0b66c3" : "#959da5"}"/>`,
      text(xOf(value) + 10, y + 4, rounded(value), weight),
    ];
  });
  return [text(12, 20, `${title} (${unit}, log scale)`, ' font-weight="bold" font-size="13"'), ...grid, ...rows];
}

/** `undefined` where there is nothing to draw. */
export function drawCharts(charts) {
  const drawn = charts
    .map((chart) => ({ ...chart, bars: chart.bars.filter(({ value }) => value > 0).sort((a, b) => a.value - b.value) }))
    .filter(({ bars }) => bars.length > 0);
  if (drawn.length === 0) return undefined;
  const height = HEADER + ROW * Math.max(...drawn.map(({ bars }) => bars.length)) + FOOTER;
  const size = `0 0 ${2 * WIDTH} ${height * Math.ceil(drawn.length / 2)}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${size}" font-family="sans-serif" font-size="12" fill="#24292e">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...drawn.flatMap((chart, index) => [
      `<g transform="translate(${(index % 2) * WIDTH} ${(index >> 1) * height})">`,
      ...panel(chart, height),
      "</g>",
    ]),
    "</svg>\n",
  ].join("\n");
}
