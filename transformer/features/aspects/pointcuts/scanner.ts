import { ELLIPSIS, MAX_NESTING, PointcutError, type NamePattern } from "./syntax.js";

const SPACE = /\s*/y;
/** Dashes and leading digits are for folders. */
const WORD = /[\p{ID_Continue}$*-]+/uy;

/** A position in a pointcut's text. White space between tokens is skipped. */
export class Scanner {
  private offset = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  /** Where the next token starts. */
  get position(): number {
    this.offset += this.read(SPACE, this.offset)!.length;
    return this.offset;
  }

  get atEnd(): boolean {
    return this.position === this.text.length;
  }

  rewind(position: number): void {
    this.offset = position;
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.position);
  }

  take(token: string): boolean {
    const found = this.sees(token);
    if (found) this.offset += token.length;
    return found;
  }

  takeMatch(pattern: RegExp): string | undefined {
    const found = this.read(pattern, this.position);
    this.offset += found?.length ?? 0;
    return found;
  }

  peekWord(): string | undefined {
    return this.read(WORD, this.position);
  }

  takeWord(word: string): boolean {
    return this.peekWord() === word && this.take(word);
  }

  expect(token: string, expected = `"${token}"`, remedy?: string): void {
    if (!this.take(token)) throw this.unexpected(expected, remedy);
  }

  word(expected: string): string {
    const word = this.takeMatch(WORD);
    if (word !== undefined) return word;
    throw this.unexpected(
      expected,
      this.sees("#") ? "A `#private` method cannot be advised: make it `private`." : undefined,
    );
  }

  /** Words joined by `.` or `..`. It stops before the `...` of a rest parameter. */
  name(expected: string): NamePattern {
    const start = this.position;
    const segments = [this.word(expected)];
    let end = this.offset;
    while (!this.sees("...") && this.sees(".")) {
      if (this.take(ELLIPSIS)) segments.push(ELLIPSIS);
      else this.take(".");
      segments.push(this.word("a name or *"));
      end = this.offset;
    }
    return { segments, start, end };
  }

  /** Parses one level further in. The limit keeps the parser's and the matcher's stacks short. */
  nested<T>(parse: () => T): T {
    if (++this.depth > MAX_NESTING) throw tooDeep(this.offset - 1);
    const parsed = parse();
    this.depth--;
    return parsed;
  }

  unexpected(expected: string, remedy?: string): PointcutError {
    const start = this.position;
    const found = this.peekWord() ?? this.read(/&&|\|\||\.\.|./suy, start);
    const description = found === undefined ? "the pointcut ends" : `found ${JSON.stringify(found)}`;
    const span = { start, end: start + (found?.length ?? 0) };
    return new PointcutError(span, `Expected ${expected}, but ${description}.`, remedy);
  }

  private read(pattern: RegExp, position: number): string | undefined {
    pattern.lastIndex = position;
    return pattern.exec(this.text)?.[0];
  }
}

export function tooDeep(start: number, end = start + 1): PointcutError {
  const remedy = "Flatten it: a chain of `&&` or `||` may have any length.";
  return new PointcutError({ start, end }, `The pointcut is nested more than ${MAX_NESTING} levels deep.`, remedy);
}
