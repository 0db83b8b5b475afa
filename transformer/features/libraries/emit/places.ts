import type { Locator } from "../../../model/location.js";
import type { Manifest, StoredLocation } from "../model.js";

/** A manifest's text after an edit that only moved things in `file`, which is named from the source root. */
export function withPlacesMoved(text: string, file: string, locate: Locator): string {
  const manifest = JSON.parse(text) as Manifest;
  const index = manifest.files.indexOf(file);
  if (index < 0) return text;
  function replacer(key: string, value: unknown): unknown {
    const at = value as StoredLocation;
    if (key !== "at" || at[0] !== index) return value;
    const { start, end, line, column } = locate(at[1], at[2]);
    return [index, start, end, line, column];
  }
  return `${JSON.stringify(manifest, replacer)}\n`;
}
