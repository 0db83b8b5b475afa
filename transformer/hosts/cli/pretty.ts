// Diagnostics for people, laid out as `tsc --pretty` lays them out.
import { styleText } from "node:util";
import { relative } from "pathe";
import type { Location } from "../../model/location.js";
import { diskFiles } from "../disk-files.js";
import type { Problem } from "../problems.js";

export type Paint = (style: "red" | "yellow" | "cyan" | "gray" | "inverse", text: string) => string;

/** How much of a long line is shown on each side of the place. */
const MARGIN = 100;

export function paintFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY && !NO_COLOR && TERM !== "dumb";
  return isWanted
    ? (style, text) => styleText(style, text, { validateStream: false } as never)
    : (_style, text) => text;
}

function place({ file, line, column }: Location, paint: Paint): string {
  return `${paint("cyan", relative(process.cwd(), file))}:${paint("yellow", `${line}`)}:${paint("yellow", `${column}`)}`;
}

function frame(
  { file, line, column, start, end }: Location,
  colour: "red" | "yellow" | "cyan",
  paint: Paint,
): string[] {
  const whole = new TextDecoder().decode(diskFiles.read(file)).split(/\r\n?|\n/)[line - 1];
  if (!whole) return [];
  const from = Math.max(0, column - 1 - MARGIN);
  // Tabs would put the underline out of line, and other control characters would reach the terminal.
  const text = whole
    .slice(from, column + MARGIN)
    .replace(/\p{Cc}/gu, " ")
    .trimEnd();
  const indent = column - 1 - from;
  const underline = " ".repeat(indent) + "~".repeat(Math.max(1, Math.min(end - start, text.length - indent)));
  const gutter = `${line}`;
  return [
    `${paint("inverse", gutter)} ${text}`,
    `${paint("inverse", " ".repeat(gutter.length))} ${paint(colour, underline)}`,
  ];
}

export function prettyProblem({ source, code, severity, message, location, related }: Problem, paint: Paint): string {
  const colour = severity === "error" ? "red" : "yellow";
  const label = paint(colour, severity) + (source === "typescript" ? paint("gray", ` TS${code}:`) : "");
  const heading = `${location ? `${place(location, paint)} - ` : ""}${label} ${message}`;
  const asides = related.map(({ message, location }) =>
    location
      ? [`  ${place(location, paint)}`, ...frame(location, "cyan", paint), message].join("\n    ")
      : `  ${message}`,
  );
  return (
    [heading, location ? frame(location, colour, paint).join("\n") : "", ...asides].filter(Boolean).join("\n\n") + "\n"
  );
}
