import { relative } from "pathe";
import type { Location } from "../model/location.js";
import type { Diagnostic } from "./diagnostic.js";

export function formatPlace(location: Location, directory: string): string {
  return `${relative(directory, location.file)}:${location.line}`;
}

/** The message, its notes and its remedy, for a host that prints the position and severity itself. */
export function formatMessage({ name, message, notes, remedy }: Diagnostic, directory: string): string {
  const labelWidth = Math.max(0, ...notes.map((note) => note.label.length));
  const textWidth = Math.max(0, ...notes.map((note) => (note.location ? note.text.length : 0)));
  const rows = notes.map(({ label, text, location }) => {
    const rest = location ? `${text.padEnd(textWidth)}  ${formatPlace(location, directory)}` : text;
    return `  ${label.padEnd(labelWidth)}  ${rest}`;
  });
  return [`[${name}] ${message}`, ...rows, `  ${remedy}`].join("\n");
}

export function formatDiagnostic(diagnostic: Diagnostic, directory: string): string {
  const { location, severity } = diagnostic;
  return `${formatPlace(location, directory)}:${location.column} - ${severity} ${formatMessage(diagnostic, directory)}`;
}
