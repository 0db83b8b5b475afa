// Reads a template literal type from the text that the checker prints for it.
import type { Hole } from "../../../../runtime/validation/templates.js";
import type { Conversion } from "../model.js";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" };

function holeOf(text: string): Hole {
  return (/^(number|bigint)$|^(Uppercase|Lowercase|Capitalize|Uncapitalize)(?=<)/.exec(text)?.[0] ?? "string") as Hole;
}

/** `printed` is such as `` `user_${number}` `` or `Uppercase<string>`. */
export function templateConversion(printed: string): Conversion {
  if (!printed.startsWith("`")) return { kind: "template", texts: ["", ""], holes: [holeOf(printed)] };
  const [texts, holes] = [[""], [] as Hole[]];
  const tokens = printed.slice(1, -1).matchAll(/\$\{((?:\$\{[^}]*\}|[^}])*)\}|\\u([\da-fA-F]{4})|\\([^])|[^]/g);
  for (const [token, hole, code, escaped] of tokens) {
    if (hole !== undefined) {
      holes.push(holeOf(hole));
      texts.push("");
    } else
      texts[holes.length] += code
        ? String.fromCharCode(parseInt(code, 16))
        : escaped
          ? (ESCAPES[escaped] ?? escaped)
          : token;
  }
  return { kind: "template", texts, holes };
}
