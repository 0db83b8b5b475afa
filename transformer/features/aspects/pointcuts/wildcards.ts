import { ELLIPSIS } from "./syntax.js";

/**
 * Matches a sequence against a pattern in which each gap stands for any run of items. Only the latest gap is ever
 * widened, so the time is at most the product of the two lengths.
 */
export function matchesSequence<Part, Gap, Item>(
  pattern: ArrayLike<Part | Gap>,
  gap: Gap,
  items: ArrayLike<Item>,
  fits: (part: Part, item: Item) => boolean,
): boolean {
  let part = 0;
  let afterGap = -1;
  let gapEnd = 0;
  for (let item = 0; item < items.length;) {
    if (part < pattern.length && pattern[part] === gap) {
      afterGap = ++part;
      gapEnd = item;
    } else if (part < pattern.length && fits(pattern[part] as Part, items[item]!)) {
      part++;
      item++;
    } else if (afterGap >= 0) {
      part = afterGap;
      item = ++gapEnd;
    } else return false;
  }
  while (part < pattern.length && pattern[part] === gap) part++;
  return part === pattern.length;
}

/** `*` stands for any run of characters. */
export function globMatcher(pattern: string): (text: string) => boolean {
  const pieces = pattern.split("*");
  return (text) => matchesPieces(pieces, text);
}

function matchesPieces(pieces: readonly string[], text: string): boolean {
  const last = pieces.length - 1;
  if (last === 0) return text === pieces[0];
  if (!text.startsWith(pieces[0]!)) return false;
  let from = pieces[0]!.length;
  for (let index = 1; index < last; index++) {
    const found = text.indexOf(pieces[index]!, from);
    if (found < 0) return false;
    from = found + pieces[index]!.length;
  }
  return text.length - pieces[last]!.length >= from && text.endsWith(pieces[last]!);
}

export function qualifiedNameMatcher(segments: readonly string[]): (qualifiedName: string) => boolean {
  // `*..Name` is the idiom for "in any package", and many TypeScript classes sit in the source root, which is none.
  const relaxed = segments[0] === "*" && segments[1] === ELLIPSIS ? segments.slice(1) : segments;
  const pattern = relaxed.map((segment) => (segment === ELLIPSIS ? ELLIPSIS : globMatcher(segment)));
  return (qualifiedName) =>
    matchesSequence(pattern, ELLIPSIS, qualifiedName.split("."), (fits: (text: string) => boolean, name) => fits(name));
}
