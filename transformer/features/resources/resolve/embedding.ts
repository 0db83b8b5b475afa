// The files that one context carries in its output.
import type { Expression } from "../../../model/beans.js";
import { arrayOf, literal } from "../../../model/expressions.js";
import { compareText, type Location } from "../../../model/location.js";
import type { ClasspathFile } from "../read/classpath.js";
import { MEBIBYTE, fitsEmbedding, type FileHost } from "../read/user-files.js";

const MAX_TOTAL_BYTES = 32 * MEBIBYTE;
const BASE64_CHUNK = 3 * 4096;

/** A file to embed, and the place that asked for it. */
export interface Wanted {
  readonly file: ClasspathFile;
  readonly at: Location;
}

/** Only where the text gives the very bytes back, and is not longer than base64 once its controls are escaped. */
function asText(bytes: Uint8Array): string | undefined {
  if (bytes.includes(0)) return undefined;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function asBase64(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += BASE64_CHUNK) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + BASE64_CHUNK)));
  }
  return text;
}

function entryOf({ path, library }: ClasspathFile, bytes: Uint8Array): Expression {
  const text = asText(bytes);
  const rest = library ? [text === undefined, library] : text === undefined ? [true] : [];
  return arrayOf([path, text ?? asBase64(bytes), ...rest].map(literal));
}

/** The `EmbeddedFile`s of the run time: each file once, the program's own first, then by path. */
export function embeddedEntries(host: FileHost, wanted: readonly Wanted[]): Expression[] {
  const distinct = [...new Map(wanted.map((each) => [`${each.file.library}\0${each.file.path}`, each])).values()];
  distinct.sort(
    (a, b) => compareText(a.file.library ?? "", b.file.library ?? "") || compareText(a.file.path, b.file.path),
  );
  const contents: [ClasspathFile, Uint8Array][] = [];
  let total = 0;
  for (const { file, at } of distinct) {
    const bytes = file.read();
    if (!fitsEmbedding(host, `classpath:${file.path}`, bytes, at)) return [];
    if ((total += bytes.length) > MAX_TOTAL_BYTES) {
      const limit = MAX_TOTAL_BYTES / MEBIBYTE;
      host.report("resource-too-large", at, `With classpath:${file.path}, the embedded files pass ${limit} MiB.`);
      return [];
    }
    contents.push([file, bytes]);
  }
  return contents.map(([file, bytes]) => entryOf(file, bytes));
}
