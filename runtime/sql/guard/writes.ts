// Tells writes from reads by their words. A statement that is not known to be harmless counts as a write.
import type { Syntax } from "../lexer.js";

/** These read, unless they hold a write, as in `WITH ... DELETE` and `SELECT ... INTO`. */
const QUERY = /^(?:SELECT|VALUES|TABLE|WITH|DECLARE|SET|(?:EXPLAIN|DESC|DESCRIBE)\b.* ANALY[SZ]E|COPY .* TO STDOUT)\b/;
const HELD_WRITE =
  /(?<!\.) (?:INTO(?! @)|DELETE|CREATE|EXECUTE|(?<! (?:FOR|KEY) )UPDATE)\b|^SET (?:STATEMENT|PASSWORD)\b/;
/** These describe the database, or change only the session. */
const HARMLESS =
  /^(?:SHOW|EXPLAIN|DESC|DESCRIBE|PRAGMA|USE|RESET|DISCARD|DEALLOCATE|LISTEN|UNLISTEN|FETCH|MOVE|CLOSE|BEGIN(?! NOT)|START TRANSACTION|COMMIT|END|ROLLBACK|ABORT|SAVEPOINT|RELEASE)\b/;

function isWrite(words: string): boolean {
  return QUERY.test(words) ? HELD_WRITE.test(words) : words !== "" && !HARMLESS.test(words);
}

/** Makes a function that gives the first word of the first statement that writes, if any does. */
export function createWriteFinder({ quoted, blank }: Syntax): (sql: string) => string | undefined {
  // `quoted` comes first, since it may refer to its groups by number.
  const tokens = new RegExp(
    String.raw`${quoted.source}|${blank.source}|/\*[^]*?\*/|(?<kept>[\w\u0080-\uffff][\w$\u0080-\uffff]*|[.;@])`,
    "g",
  );
  return (sql) => {
    if (/^\s*select\b/i.test(sql) && !/;|\binto\b/i.test(sql)) return undefined;
    const kept = Array.from(sql.matchAll(tokens), (token) => token.groups!["kept"]).filter(Boolean);
    const statements = kept.join(" ").toUpperCase().split(";");
    const write = statements.find((words) => isWrite(words.trim()));
    return write?.trim().split(" ", 1)[0];
  };
}
