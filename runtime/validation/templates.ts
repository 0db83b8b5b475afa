// Strings of template literal types, matched as TypeScript does: each hole ends at the first place that it can.
// That takes linear time, which a regular expression with several holes would not.
import { REFUSED } from "./converters.js";

const HOLES = {
  string: () => true,
  number: (text) => text.trim() !== "" && Number.isFinite(Number(text)),
  bigint: (text) => /^-?\d+$/.test(text),
  Uppercase: (text) => text === text.toUpperCase(),
  Lowercase: (text) => text === text.toLowerCase(),
  Capitalize: (text) => text.charAt(0) === text.charAt(0).toUpperCase(),
  Uncapitalize: (text) => text.charAt(0) === text.charAt(0).toLowerCase(),
} satisfies Record<string, (text: string) => boolean>;

export type Hole = keyof typeof HOLES;

/** `texts` lie before, between and after the holes. */
export function toTemplate(input: unknown, texts: readonly string[], holes: readonly Hole[]): unknown {
  const [first, last] = [texts[0]!, texts.at(-1)!];
  if (typeof input !== "string" || input.length < first.length + last.length) return REFUSED;
  let rest = input.slice(first.length, input.length - last.length);
  const fits = holes.every((hole, index) => {
    const next = texts[index + 1]!;
    const end = index === holes.length - 1 ? rest.length : next === "" ? (rest === "" ? -1 : 1) : rest.indexOf(next);
    const text = rest.slice(0, end);
    rest = rest.slice(end + next.length);
    return end >= 0 && HOLES[hole](text);
  });
  return fits && input.startsWith(first) && input.endsWith(last) ? input : REFUSED;
}
