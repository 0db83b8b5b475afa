export function isPattern(path: string): boolean {
  return /[*?]/.test(path);
}

/** Goes back only to the last wildcard, so a pattern full of them costs no more than the product of the lengths. */
function matchesWith(
  pattern: readonly string[],
  subject: readonly string[],
  wildcard: string,
  same: (wanted: string, given: string) => boolean,
): boolean {
  let [wanted, given, lastWildcard, resumeAt] = [0, 0, -1, 0];
  while (given < subject.length) {
    if (pattern[wanted] === wildcard) [lastWildcard, resumeAt] = [wanted++, given];
    else if (wanted < pattern.length && same(pattern[wanted]!, subject[given]!))
      [wanted, given] = [wanted + 1, given + 1];
    else if (lastWildcard < 0) return false;
    else [wanted, given] = [lastWildcard + 1, ++resumeAt];
  }
  return pattern.slice(wanted).every((rest) => rest === wildcard);
}

/** `*` stands for any characters and `?` for one. */
export function matchesName(pattern: string, name: string): boolean {
  return matchesWith([...pattern], [...name], "*", (wanted, given) => wanted === "?" || wanted === given);
}

/** Ant's patterns, as in Spring: `*` and `?` stay within a name, and `**` stands for any number of folders. */
export function matchesPath(pattern: string, path: string): boolean {
  return matchesWith(pattern.split("/"), path.split("/"), "**", matchesName);
}
