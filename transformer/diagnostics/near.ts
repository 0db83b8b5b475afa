import { distance } from "fastest-levenshtein";

function lettersOf(name: string): string {
  return [...name.toLowerCase()].sort().join("");
}

/** Two edits make any short name of any other, so half must stay, unless the letters only changed places. */
function isRecognisable(name: string, candidate: string, edits: number): boolean {
  return edits * 2 <= Math.max(name.length, candidate.length) || lettersOf(name) === lettersOf(candidate);
}

/** Up to three known names that `name` may be a slip for, closest first. */
export function nearNames(name: string, known: Iterable<string>): string[] {
  const allowed = Math.max(2, Math.floor(name.length / 3));
  return [...new Set(known)]
    .map((candidate) => ({ candidate, edits: distance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ candidate, edits }) => candidate !== name && edits <= allowed && isRecognisable(name, candidate, edits))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}

/** `Did you mean "a" or "b"?`, or `undefined` where no name is near. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const near = nearNames(name, known).map((candidate) => JSON.stringify(candidate));
  return near.length > 0 ? `Did you mean ${near.join(" or ")}?` : undefined;
}
