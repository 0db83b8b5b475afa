import { HairspringError } from "../core/error.js";

/** A text that cannot be read. `reason` never quotes it, since it may hold secrets. */
export class MalformedText extends HairspringError {
  constructor(
    readonly reason: string,
    readonly line: number,
    file?: string,
  ) {
    super("malformed-file", `${file === undefined ? "Line " : `${file}:`}${line}: ${reason}`);
  }
}

/** The line, from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** Runs a reader, and puts the file's name into what it throws about the text. */
export function inFile<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof MalformedText ? new MalformedText(error.reason, error.line, file) : error;
  }
}
