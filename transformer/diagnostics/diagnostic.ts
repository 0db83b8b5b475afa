import type { Location } from "../model/location.js";
import type { DiagnosticName } from "./catalogue/index.js";
import type { CatalogueEntry } from "./entry.js";

/** A row below the message: `needed by  Checkout(gateway)  src/checkout.ts:9`. */
export interface Note {
  readonly label: string;
  readonly text: string;
  readonly location?: Location | undefined;
}

export interface Diagnostic {
  readonly name: DiagnosticName;
  readonly number: number;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly notes: readonly Note[];
  readonly remedy: string;
  readonly location: Location;
  /** The places that its message or remedy names, besides `location` and those of its notes. */
  readonly mentions: readonly Location[];
}

export interface Details {
  readonly notes?: readonly Note[];
  readonly remedy?: string | undefined;
  readonly mentions?: readonly Location[];
}

export type Report = (name: DiagnosticName, location: Location, message: string, details?: Details) => void;

export function diagnostic(
  entry: CatalogueEntry,
  ...[name, location, message, details]: Parameters<Report>
): Diagnostic {
  const { notes = [], remedy = entry.remedy, mentions = [] } = details ?? {};
  return { name, number: entry.number, severity: entry.severity, message, notes, remedy, location, mentions };
}

/** Every place whose position shows when the diagnostic is printed. */
export function placesShownBy({ location, notes, mentions }: Diagnostic): Location[] {
  return [location, ...notes.flatMap((note) => note.location ?? []), ...mentions];
}
