import { illegalState } from "../../tx/errors.js";
import type { AwareDialect } from "../aware/dialect.js";
import type { SqlTransaction } from "../sql-transaction.js";
import type { MysqlConnection } from "./connection.js";

const STATEFUL_HEAD =
  /^(?:SET(?! STATEMENT| GLOBAL| TRANSACTION)|USE|LOCK|PREPARE|HANDLER|CREATE(?: OR REPLACE)? TEMPORARY)\b/;
const STATEFUL_TEXT = /\bget_lock\s*\(|\binto\s+@|@\w+\s*:=/i;
const SHOW_ISOLATION = "SHOW SESSION VARIABLES WHERE Variable_name IN ('transaction_isolation', 'tx_isolation')";

async function isolationOf(transaction: SqlTransaction<MysqlConnection>): Promise<string> {
  const { isolation } = transaction.connection.begun!;
  if (isolation !== "DEFAULT") return isolation;
  const statement = { text: SHOW_ISOLATION, placeholders: 0, head: "SHOW" };
  const { rows } = await transaction.run((to) => to.query(statement, []), SHOW_ISOLATION);
  return String(rows[0]?.["Value"]).replace("-", "_");
}

export const awareDialect: AwareDialect<MysqlConnection> = {
  setsModesFirst: true,
  leavesState: ({ text, statements }, certainly) =>
    statements.some(({ head }) => STATEFUL_HEAD.test(head) || (!certainly && head.startsWith("CALL"))) ||
    STATEFUL_TEXT.test(text),
  // MySQL cannot change an open transaction, so each mode must be the one that it has.
  async applyModes(transaction, modes) {
    const { readOnly } = transaction.connection.begun!;
    const level = /isolation\s+level\s+(serializable|\w+\s+\w+)/i.exec(modes)?.[1]!.toUpperCase().replace(/\s+/, "_");
    const fits = !(readOnly ? /read\s+write/i : /read\s+only/i).test(modes);
    if (fits && (!level || level === (await isolationOf(transaction)))) return;
    throw illegalState(
      `An ORM's own transaction asks for ${modes.toUpperCase()}, inside one that was begun otherwise. ` +
        "Ask for the same in the outermost transaction.",
    );
  },
};
