import type { Location } from "../model/location.js";
import { catalogue, type DiagnosticName } from "./catalogue/index.js";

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
}

export interface Details {
  readonly notes?: readonly Note[];
  readonly remedy?: string | undefined;
}

export type Report = (name: DiagnosticName, location: Location, message: string, details?: Details) => void;

export function diagnostic(name: DiagnosticName, location: Location, message: string, details?: Details): Diagnostic {
  const { number, severity, remedy } = catalogue[name];
  return { name, number, severity, message, notes: details?.notes ?? [], remedy: details?.remedy ?? remedy, location };
}
