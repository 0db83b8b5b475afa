/** A stretch of a file. Offsets count UTF-16 units of the text as it was read; `line` and `column` start at 1. */
export interface Location {
  /** Absolute, with forward slashes. */
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

export type Locator = (start: number, end?: number) => Location;

/** Makes locations in one file from offsets. */
export function locatorOf(file: string, text: string): Locator {
  const lineStarts = [0];
  for (const lineBreak of text.matchAll(/\r\n?|\n/g)) lineStarts.push(lineBreak.index + lineBreak[0].length);
  return (start, end = start) => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle]! <= start) low = middle;
      else high = middle - 1;
    }
    return { file, start, end, line: low + 1, column: start - lineStarts[low]! + 1 };
  };
}

export function contains(outer: Location, inner: Location): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** Orders by code point, so that no result depends on the machine's locale. */
export function compareText(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = a.codePointAt(index)! - b.codePointAt(index)!;
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

export function compareLocations(a: Location, b: Location): number {
  return a.file === b.file ? a.start - b.start : compareText(a.file, b.file);
}

export function isTestFile(path: string): boolean {
  return /\.(test|spec)\.[^/]*$/.test(path);
}
