import fs from "node:fs";
import { unlessAbsent } from "../../disk-files.js";

/** A file that `init` may write. `save` says what it did, if anything. */
export interface EditedFile {
  readonly path: string;
  save(): "Created" | "Updated" | undefined;
}

export class TextFile implements EditedFile {
  readonly path: string;
  /** `undefined` for a file that does not exist. */
  readonly original: string | undefined;
  text: string | undefined;

  constructor(path: string) {
    this.path = path;
    this.text = this.original = unlessAbsent(() => fs.readFileSync(path, "utf8"));
  }

  /** Writing it back would lose the bytes that are not UTF-8. */
  get isEditable(): boolean {
    return !this.original?.includes("\uFFFD");
  }

  get lineEnd(): string {
    return this.original?.includes("\r\n") ? "\r\n" : "\n";
  }

  save(): "Created" | "Updated" | undefined {
    if (this.text === undefined || this.text === this.original) return undefined;
    fs.writeFileSync(this.path, this.text);
    return this.original === undefined ? "Created" : "Updated";
  }
}
