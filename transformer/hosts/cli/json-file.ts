import fs from "node:fs";
import { applyEdits, modify, parse, printParseErrorCode, type JSONPath, type ParseError } from "jsonc-parser";
import { locatorOf } from "../../model/location.js";
import { unlessAbsent } from "../disk-files.js";
import { SetupError } from "../setup-error.js";

/** A JSON file that is edited in place, keeping its comments and layout. */
export class JsonFile<Shape> {
  readonly path: string;
  readonly #original: string | undefined;
  readonly #bom: string;
  #text: string;

  /** `initial` stands for a file that does not exist. Throws a `SetupError` for one that is not a JSON object. */
  constructor(path: string, initial: Shape) {
    this.path = path;
    this.#original = unlessAbsent(() => fs.readFileSync(path, "utf8"));
    const text = this.#original ?? `${JSON.stringify(initial, undefined, 2)}\n`;
    this.#bom = text.startsWith("\uFEFF") ? "\uFEFF" : "";
    this.#text = text.slice(this.#bom.length);
    // Writing it back would lose the bytes that could not be decoded.
    if (text.includes("\uFFFD")) throw new SetupError(`Cannot edit ${path}: it is not UTF-8.`);
    const errors: ParseError[] = [];
    const value: unknown = parse(this.#text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors[0]) {
      const { line, column } = locatorOf(path, this.#text)(errors[0].offset);
      throw new SetupError(
        `Cannot edit ${path}:${line}:${column}: it is not valid JSON (${printParseErrorCode(errors[0].error)}).`,
      );
    }
    if (value === undefined) this.#text += "\n{}\n";
    else if (typeof value !== "object" || !value || Array.isArray(value))
      throw new SetupError(`Cannot edit ${path}: it does not hold an object.`);
  }

  get value(): Shape {
    return parse(this.#text) as Shape;
  }

  /** An index of -1 appends to an array. */
  set(path: JSONPath, value: unknown): void {
    const indent = /^[ \t]+(?=")/m.exec(this.#text)?.[0] ?? "  ";
    const eol = this.#text.includes("\r\n") ? "\r\n" : "\n";
    const formattingOptions = { insertSpaces: !indent.includes("\t"), tabSize: indent.length, eol };
    // At the start, where it comes between no property and its trailing comment.
    const edits = modify(this.#text, path, value, { formattingOptions, getInsertionIndex: () => 0 });
    this.#text = applyEdits(this.#text, edits);
  }

  /** Says what it did, if anything. */
  save(): "Created" | "Updated" | undefined {
    if (this.#bom + this.#text === this.#original) return undefined;
    fs.writeFileSync(this.path, this.#bom + this.#text);
    return this.#original === undefined ? "Created" : "Updated";
  }
}
