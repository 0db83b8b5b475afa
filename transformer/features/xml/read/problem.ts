import type { DiagnosticName } from "../../../diagnostics/catalogue/index.js";

/** Ends the parsing of a file. */
export class XmlProblem extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly remedy?: string,
    readonly diagnostic: DiagnosticName = "malformed-xml",
  ) {
    super(message);
  }
}
