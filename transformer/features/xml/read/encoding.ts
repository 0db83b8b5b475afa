import { decodeText, isEncoding } from "../../../../runtime/text/decode.js";
import { MalformedText } from "../../../../runtime/text/malformed.js";
import type { Report } from "../../../diagnostics/diagnostic.js";
import { lineOf } from "../../resources/index.js";

const DECLARATION = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/;
const REMEDY = 'Save the file as UTF-8, or name its encoding in its first line: <?xml version="1.0" encoding="GBK"?>.';

/** Only a declaration that reads as ASCII counts: a byte-order mark, or the zeros of UTF-16, say more than it does. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  return label && !/^(utf-?16|ucs-2|unicode$)/i.test(label) ? label : undefined;
}

/** The text of an XML file, or `undefined` after an error. */
export function decodeXml(path: string, bytes: Uint8Array, report: Report): string | undefined {
  const encoding = declaredEncoding(bytes);
  if (encoding !== undefined && !isEncoding(encoding)) {
    return void report("malformed-xml", lineOf(path, 1), `"${encoding}" is not a known encoding.`, { remedy: REMEDY });
  }
  try {
    return decodeText(bytes, encoding);
  } catch (error) {
    if (!(error instanceof MalformedText)) throw error;
    const [cause] = error.reason.split(" Save ");
    return void report("malformed-xml", lineOf(path, error.line), cause!, { remedy: REMEDY });
  }
}
