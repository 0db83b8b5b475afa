import { HairspringError } from "../core/error.js";
import { MalformedText, lineAt } from "./malformed.js";

/** What a byte-order mark says the bytes are. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** UTF-16 without a mark shows in the zero halves of its ASCII characters; no other text holds so many zeros. */
function unmarkedEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => byte || zeros[index & 1]!++);
  const [even, odd] = zeros as [number, number];
  if (bytes.length % 2 || Math.abs(even - odd) * 32 <= sample.length) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Without `stream`, some versions of Node read windows-1252 as ISO 8859-1, and lose the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function isEncoding(label: string): boolean {
  try {
    new TextDecoder(label);
    return true;
  } catch {
    return false;
  }
}

/** Bytes as text, never garbled. A byte-order mark decides and is dropped; then `encoding`; then UTF-8 or UTF-16. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw new HairspringError("unknown-encoding", `"${encoding}" is not an encoding, such as "gbk" or "latin1".`);
  }
  // UTF-32's marks would pass for UTF-16.
  if (/^(255,254,0,0|0,0,254,255)$/.test(bytes.subarray(0, 4).join())) {
    throw new MalformedText("The text is UTF-32, which cannot be read. Save it as UTF-8.", 1);
  }
  const chosen = markedEncoding(bytes) ?? encoding ?? unmarkedEncoding(bytes);
  try {
    return decodeAs(chosen, bytes, true);
  } catch {
    const garbled = decodeAs(chosen, bytes, false);
    throw new MalformedText(
      `The bytes are not ${chosen.toUpperCase()}. Save the file as UTF-8, or name its encoding, such as "gbk" or "latin1", in the \`encoding\` option.`,
      lineAt(garbled, garbled.indexOf("\ufffd")),
    );
  }
}
