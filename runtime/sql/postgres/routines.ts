// Tells from their source whether routines leave state on the connection that ran them.
import type { Request } from "../aware/dialect.js";
import type { SqlTransaction } from "../sql-transaction.js";
import type { PostgresConnection } from "./connection.js";

/** Strings count as code, since a routine may execute them. */
const LEAVES_STATE =
  /\b(?:set_config|pg_(?:try_)?advisory_lock|(?:listen|prepare|load)\s|with\s+hold\b|pg_temp\b|(?:create|global|local|replace|into)\s+temp(?:orary)?\b|set\s+(?!local\b|constraints\b))/i;
const UPDATE_SET = /\bupdate\s[^;'$]*?\bset\s/gi;

// The body of a BEGIN ATOMIC function is not kept as text. What other languages do cannot be read.
const SOURCES = `SELECT proname AS name, lanname IN ('sql', 'plpgsql', 'c', 'internal') AS readable,
    CASE WHEN prosrc = '' THEN pg_catalog.pg_get_functiondef(routine.oid) ELSE prosrc END AS code
  FROM pg_catalog.pg_proc routine JOIN pg_catalog.pg_language lang ON lang.oid = prolang
  WHERE routine.oid >= 16384 AND lower(proname) = ANY($1::text[])`;

const codeLeavesState = (code: string): boolean => LEAVES_STATE.test(code.replace(UPDATE_SET, " "));

/** Every name before a parenthesis, in lower case. */
export function namesCalledIn(code: string): string[] {
  const calls = code.matchAll(/(?:"([^"]+)"|(?<![\p{L}\w$])([\p{L}\w$]+))\s*\(/gu);
  return Array.from(calls, ([, quoted, plain]) => (quoted ?? plain!).toLowerCase());
}

export function blockLeavesState({ statements }: Request): boolean {
  return statements.some(({ head, text }) => /^DO\b/.test(head) && codeLeavesState(text));
}

/** Which of these routines leaves state, by itself or through those that it calls. */
export async function findStatefulRoutine(
  transaction: SqlTransaction<PostgresConnection>,
  names: Iterable<string>,
): Promise<string | undefined> {
  const seen = new Set(names);
  for (let wanted = [...seen]; wanted.length > 0;) {
    const { rows } = await transaction.run((to) => to.request(SOURCES, [wanted]), SOURCES, true);
    const routines = rows as { name: string; readable: boolean; code: string }[];
    const found = routines.find(({ readable, code }) => !readable || codeLeavesState(code));
    if (found) return found.name;
    wanted = routines.flatMap(({ code }) => namesCalledIn(code)).filter((name) => !seen.has(name) && seen.add(name));
  }
  return undefined;
}
