// Just enough of SQL to tell code from strings, quoted names and comments, and where statements end.
import { badStatement } from "./errors.js";

/** How one database spells the things that hide a `?` or a `;`. */
export interface Syntax {
  /** A sticky pattern for white space or a comment. */
  readonly blank: RegExp;
  /** A sticky pattern for a string or a quoted name. One that is never closed runs to the end. */
  readonly quoted: RegExp;
  readonly nestedComments: boolean;
  /** A sticky pattern for what the database takes for a parameter, and silently fills with NULL if it gets no value. */
  readonly parameter?: RegExp;
  placeholder(position: number): string;
  /** What takes the place of `in (?)` or `not in (?)` when its value is a list, with the values for its `?`. */
  list(items: unknown[], negated: boolean): { readonly sql: string; readonly params: unknown[] };
}

export interface Token {
  /** Its text, in upper case unless it is quoted. */
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

export interface Statement {
  /** With the database's own placeholders, and without the `;` and the comments around it. */
  readonly text: string;
  readonly placeholders: number;
  /** Its first few words in upper case, with spaces between. */
  readonly head: string;
  /** It has a RETURNING clause. */
  readonly returning?: boolean;
}

const WORD = /[\w\u0080-\uffff][\w$\u0080-\uffff]*/y;
const NUMBERED = /\?\d+/y;
const HEAD_WORDS = 10;
const HAS_BODY = /^(?:CREATE\b.*\b(?:TRIGGER|PROCEDURE|FUNCTION|EVENT)\b|BEGIN NOT ATOMIC)/;
const ENDS_WITHOUT_BEGIN = /^(?:IF|LOOP|WHILE|REPEAT|FOR)$/;

function endOf(pattern: RegExp, sql: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(sql) ? pattern.lastIndex : start;
}

function endOfBlank(syntax: Syntax, sql: string, start: number): number {
  if (!syntax.nestedComments || !sql.startsWith("/*", start)) return endOf(syntax.blank, sql, start);
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  // It is never closed: leave it in, for the database to refuse.
  return start;
}

/** The words, quoted texts and marks of a statement, without its comments. `??` is one mark. */
export function tokensOf(sql: string, syntax: Syntax): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, end: number; start < sql.length; start = end) {
    if ((end = endOfBlank(syntax, sql, start)) > start) continue;
    const isQuoted = (end = endOf(syntax.quoted, sql, start)) > start;
    if (!isQuoted) end = Math.max(endOf(WORD, sql, start), start + (sql.startsWith("??", start) ? 2 : 1));
    const text = sql.slice(start, end);
    tokens.push({ word: isQuoted ? text : text.toUpperCase(), start, end });
  }
  return tokens;
}

/** Counts the open blocks in the body of a trigger or routine, whose semicolons do not end the statement. */
function blockChange(word: string, previous: string): number {
  if (previous === "END") return ENDS_WITHOUT_BEGIN.test(word) ? 1 : word === "END" ? -1 : 0;
  if (word === "BEGIN" || word === "CASE") return 1;
  return word === "END" ? -1 : 0;
}

function refuseParameter(pattern: RegExp | undefined, sql: string, start: number, bind: boolean): void {
  const found = pattern && sql.slice(start, endOf(pattern, sql, start));
  if (!found) return;
  const rule = bind ? "Only a bare ? is supported as a placeholder" : "A script takes no parameters";
  throw badStatement(`${rule}, but this has ${found}: ${sql}`);
}

/** Splits a script into statements. Without `bind`, a lone `?` is left as it is. */
export function readStatements(sql: string, syntax: Syntax, bind: boolean): Statement[] {
  const statements: Statement[] = [];
  let at = 0;
  while (at < sql.length) {
    let text = "";
    let blank = "";
    let head = "";
    let previous = "";
    let [words, placeholders, parentheses, blocks] = [0, 0, 0, 0];
    let hasBody = false;
    let returning = false;
    while (at < sql.length) {
      const start = at;
      if ((at = endOfBlank(syntax, sql, start)) > start) {
        if (text) blank += sql.slice(start, at);
        continue;
      }
      let token: string;
      let word = "";
      if ((at = endOf(syntax.quoted, sql, start)) > start) token = sql.slice(start, at);
      else if ((at = endOf(WORD, sql, start)) > start) {
        token = sql.slice(start, at);
        returning ||= parentheses === 0 && previous !== "." && /^returning$/i.test(token);
        if (words < HEAD_WORDS || hasBody) word = token.toUpperCase();
        if (words++ < HEAD_WORDS) {
          head += head ? ` ${word}` : word;
          if (!hasBody && parentheses === 0 && (hasBody = HAS_BODY.test(head)) && head.startsWith("BEGIN")) blocks++;
        }
        if (hasBody && parentheses === 0 && previous !== ".") blocks += blockChange(word, previous);
      } else {
        token = sql[at++]!;
        if (token === ";" && parentheses <= 0 && blocks <= 0) break;
        const isPlaceholder = bind && token === "?" && sql[at] !== "?";
        refuseParameter(isPlaceholder ? NUMBERED : syntax.parameter, sql, start, bind);
        if (token === "(") parentheses++;
        else if (token === ")") parentheses--;
        else if (token === "?" && sql[at] === "?") at++;
        else if (isPlaceholder) {
          // Spaces keep `limit?` and `?and` from becoming other words.
          const touchesWord = (index: number): string => (/[\w$]/.test(sql[index] ?? "") ? " " : "");
          token = touchesWord(start - 1) + syntax.placeholder(++placeholders) + touchesWord(at);
        }
      }
      text += blank + token;
      blank = "";
      previous = word || token;
    }
    if (text) statements.push({ text, placeholders, head, returning });
  }
  return statements;
}

/** Whether a statement begins or ends a transaction. Savepoints do neither. */
export function transactionControl({ head }: Statement): "begin" | "commit" | "rollback" | undefined {
  if (/^(?:BEGIN\b(?! NOT ATOMIC)|START TRANSACTION\b)/.test(head)) return "begin";
  if (/^(?:COMMIT|END|PREPARE TRANSACTION)\b/.test(head)) return "commit";
  return /^(?:ROLLBACK|ABORT)\b(?!(?: WORK| TRANSACTION)? TO\b)/.test(head) ? "rollback" : undefined;
}
