// Finds the settings that a request changes, and puts back those that were local to an ORM's transaction.
import type { LocalSettings, Request } from "../aware/dialect.js";
import { tokensOf } from "../lexer.js";
import type { SqlTransaction } from "../sql-transaction.js";
import type { PostgresConnection } from "./connection.js";
import { syntax } from "./syntax.js";

interface Change {
  /** Missing where the statement computes it. */
  readonly name: string | undefined;
  readonly local: boolean;
}

const SPELLED_OUT: Readonly<Record<string, string>> = {
  TIME: "timezone",
  SCHEMA: "search_path",
  NAMES: "client_encoding",
  XML: "xmloption",
  SESSION: "session_authorization",
  AUTHORIZATION: "session_authorization",
};

/** These are no routines, or are known to set nothing. */
const SETS_NOTHING =
  /^(?:select|from|where|and|or|not|in|as|any|all|exists|cast|array|row|values|coalesce|nullif|count|now|version|nextval|set_config|current_\w+|txid_\w+|pg_\w+)$/i;

// PostgreSQL cannot list custom settings, so their names are looked for in the user's routines and policies.
const NAMES_IN_ROUTINES = String.raw`
  UNION VALUES ('role'), ('search_path')
  UNION SELECT lower(found[1]) FROM (
    SELECT prosrc FROM pg_catalog.pg_proc WHERE oid >= 16384
    UNION ALL SELECT concat(qual, ' ', with_check) FROM pg_catalog.pg_policies
    UNION ALL SELECT $2::text
  ) AS sources (code), regexp_matches(
    code, E'(?:(?:set_config|current_setting)\\s*\\(\\s*''+|set\\s+local\\s+"?)(\\w+(?:\\.\\w+)+)', 'gi'
  ) AS found`;

const RESTORE = `SELECT set_config(name, value, true) FROM unnest($1::text[], $2::text[]) AS settings (name, value)
  WHERE current_setting(name, true) IS DISTINCT FROM value`;

function changeBySet(words: readonly string[]): Change | undefined {
  const scoped = words[1] === "LOCAL" || words[1] === "SESSION";
  const rest = words.slice(scoped ? 2 : 1);
  let length = 1;
  while (rest[length] === ".") length += 2;
  const written = rest.slice(0, length).join("");
  if (written === "TRANSACTION" || written === "CONSTRAINTS") return undefined;
  return { name: SPELLED_OUT[written] ?? written.replaceAll('"', "").toLowerCase(), local: words[1] === "LOCAL" };
}

/** The arguments of the call whose parenthesis is at `open`, each as its tokens joined. */
function argumentsAt(words: readonly string[], open: number): string[] {
  const found = [""];
  for (let at = open + 1, depth = 0; at < words.length; at++) {
    const word = words[at]!;
    if (word === "(") depth++;
    else if (word === ")" && depth-- === 0) break;
    if (word === "," && depth === 0) found.push("");
    else found[found.length - 1] += word;
  }
  return found;
}

/** The value of an argument that is a literal or a parameter, with or without a cast. */
function valueOf(argument: string | undefined, values: unknown): string | undefined {
  const [, literal, position, keyword] = /^(?:'([^']*)'|\$(\d+)|(TRUE|FALSE))(?:::\w+)?$/.exec(argument ?? "") ?? [];
  const value = position ? (values as unknown[] | undefined)?.[Number(position) - 1] : (literal ?? keyword);
  return value === undefined ? undefined : String(value).toLowerCase();
}

export function changesIn({ text, values, statements }: Request): Change[] {
  const wordsOf = (sql: string): string[] => tokensOf(sql, syntax).map(({ word }) => word);
  const changes = statements.flatMap(({ head, text }) => (/^SET\b/.test(head) && changeBySet(wordsOf(text))) || []);
  if (!/set_config/i.test(text)) return changes;
  const words = wordsOf(text);
  for (const [at, word] of words.entries()) {
    if (!/^"?SET_CONFIG"?$/i.test(word) || words[at + 1] !== "(") continue;
    const [name, , local] = argumentsAt(words, at + 1);
    changes.push({ name: valueOf(name, values), local: !/^f/.test(valueOf(local, values) ?? "") });
  }
  return changes;
}

/** Whether it runs a routine for its own sake, as `select set_tenant($1)` does, rather than for the rows of a table. */
export function runsRoutine({ text, statements }: Request): boolean {
  const isCall = (sql: string): boolean =>
    /^\s*select\b/i.test(sql) &&
    !/\bfrom\s+[\w."]+(?![\w."]|\s*\()/i.test(sql) &&
    Array.from(sql.matchAll(/\b(\w+)"?\s*\(/g)).some(([, name]) => !SETS_NOTHING.test(name!));
  if (statements.length === 0) return isCall(text);
  return statements.some((statement) => /^(?:CALL|DO)\b/.test(statement.head) || isCall(statement.text));
}

export class PostgresLocalSettings implements LocalSettings<PostgresConnection> {
  /** The values from before the ORM's transaction, in the order of their first change. */
  readonly #before = new Map<string, unknown>();
  #searchedRoutines = false;

  remember(transaction: SqlTransaction<PostgresConnection>, request: Request): Promise<void> | undefined {
    const names: string[] = [];
    let hidden = runsRoutine(request);
    for (const { name, local } of changesIn(request)) {
      if (name === undefined) hidden ||= local;
      // A setting for the session is meant to outlast the transaction.
      else if (!local) this.#before.delete(name);
      else if (!this.#before.has(name) && !name.startsWith("transaction_")) names.push(name);
    }
    // The body of a DO block is in no catalogue.
    hidden &&= !this.#searchedRoutines || request.statements.length > 0;
    return names.length > 0 || hidden ? this.#read(transaction, names, hidden ? request.text : undefined) : undefined;
  }

  async restore(transaction: SqlTransaction<PostgresConnection>): Promise<void> {
    if (this.#before.size === 0) return;
    // Backwards, so that each is put back by the role that changed it.
    const values = [[...this.#before.keys()].reverse(), [...this.#before.values()].reverse()];
    await transaction.run((to) => to.request(RESTORE, values), RESTORE, true);
  }

  async #read(
    transaction: SqlTransaction<PostgresConnection>,
    names: string[],
    code: string | undefined,
  ): Promise<void> {
    const searches = code !== undefined;
    const sql = `SELECT name, current_setting(name, true) AS value
      FROM (SELECT unnest($1::text[]) ${searches ? NAMES_IN_ROUTINES : ""}) AS names (name)`;
    const { rows } = await transaction.run((to) => to.request(sql, searches ? [names, code] : [names]), sql, true);
    this.#searchedRoutines ||= searches;
    for (const { name, value } of rows) if (!this.#before.has(name as string)) this.#before.set(name as string, value);
  }
}
