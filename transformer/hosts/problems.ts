// TypeScript's diagnostics and ours, in one form.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { formatMessage, formatPlace } from "../diagnostics/format.js";
import type { Location } from "../model/location.js";

export interface Problem {
  readonly source: "typescript" | "hairspring";
  readonly code: number;
  /** The name in the catalogue, for one of ours. */
  readonly name?: string;
  readonly severity: "error" | "warning";
  /** One line or several. */
  readonly message: string;
  readonly location: Location | undefined;
  readonly related: readonly Pick<Problem, "message" | "location">[];
}

export function problemOf(diagnostic: Diagnostic, directory: string): Problem {
  const { name, number: code, severity, location } = diagnostic;
  const message = formatMessage(diagnostic, directory);
  return { source: "hairspring", code, name, severity, message, location, related: [] };
}

export function isError(problem: Pick<Problem, "severity">): boolean {
  return problem.severity === "error";
}

/** As plain text, with paths relative to `directory`. */
export function formatProblem({ source, code, severity, message, location }: Problem, directory: string): string {
  const place = location ? `${formatPlace(location, directory)}:${location.column} - ` : "";
  return `${place}${severity} ${source === "typescript" ? `TS${code}: ` : ""}${message}`;
}
