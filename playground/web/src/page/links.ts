// A program in the fragment of a URL. A link that was ever shared must open in every later release:
// for another format, add a version and keep reading the old ones.
//
//   #v1=<base64url of the raw deflate of the UTF-8 of JSON: { "files": [[name, text], ...] }>
//   #example=<id>
import { ENTRY, faultOfName, type Files } from "../program.js";

export type Link = { readonly example: string } | { readonly files: Files };

/** A short link could otherwise unpack to more than the page can hold. */
const MAX_BYTES = 2_000_000;
const DAMAGED = "This link is damaged; it may have been cut short.";
const TOO_LARGE = "The program is too large for a link: the limit is 2 MB.";

async function through(bytes: BlobPart, codec: CompressionStream | DecompressionStream): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough(codec).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    if ((size += part.value.length) > MAX_BYTES) throw new RangeError(TOO_LARGE);
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

export async function fragmentOf(files: Files): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify({ files: [...files] }));
  if (json.length > MAX_BYTES) throw new RangeError(TOO_LARGE);
  const packed = await through(json, new CompressionStream("deflate-raw"));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return `#v1=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function filesInVersion1(payload: string): Promise<Files> {
  const packed = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  const json = new TextDecoder().decode(await through(packed, new DecompressionStream("deflate-raw")));
  const files = new Map((JSON.parse(json) as { files: [string, string][] }).files);
  const isSound = [...files].every(([name, text]) => typeof text === "string" && !faultOfName(name));
  if (!isSound || !files.has(ENTRY)) throw new Error(DAMAGED);
  return files;
}

/** `undefined` for an empty fragment. Rejects, in words for the user, where it cannot be read. */
export async function linkIn(fragment: string): Promise<Link | undefined> {
  if (fragment.length <= 1) return undefined;
  const [, format = "", payload = ""] = /^#(\w+)=(.*)/s.exec(fragment) ?? [];
  if (format === "example") return { example: payload };
  if (format !== "v1") throw new Error(/^v\d+$/.test(format) ? "This link was made by a later release." : DAMAGED);
  try {
    return { files: await filesInVersion1(payload) };
  } catch (cause) {
    throw cause instanceof RangeError ? cause : new Error(DAMAGED, { cause });
  }
}
