import type { AwareDialect } from "../aware/dialect.js";
import type { PostgresConnection } from "./connection.js";
import { blockLeavesState, findStatefulRoutine, namesCalledIn } from "./routines.js";
import { changesIn, PostgresLocalSettings, runsRoutine } from "./settings.js";

const STATEFUL_HEAD =
  /^(?:LISTEN|LOAD|PREPARE(?! TRANSACTION)|DECLARE .*WITH HOLD|CREATE(?: OR REPLACE| GLOBAL| LOCAL)? TEMP(?:ORARY)?)\b/;
const STATEFUL_TEXT = /\bpg_(?:try_)?advisory_lock|\binto\s+temp(?:orary)?\s+(?!\(|values\b|select\b|default\b)/i;

export const awareDialect: AwareDialect<PostgresConnection> = {
  leavesState: (request, certainly) =>
    request.statements.some(({ head, text }) => STATEFUL_HEAD.test(head) && !/\bon\s+commit\s+drop\b/i.test(text)) ||
    STATEFUL_TEXT.test(request.text) ||
    changesIn(request).some(({ local }) => !local) ||
    (!certainly && blockLeavesState(request)),
  routines: {
    runBy: (request) => (runsRoutine(request) ? namesCalledIn(request.text) : []),
    findStateful: findStatefulRoutine,
  },
  // PostgreSQL itself refuses the modes that the open transaction cannot honour.
  applyModes: (transaction, modes) => transaction.run((to) => to.command(`SET TRANSACTION ${modes}`)),
  localSettings: () => new PostgresLocalSettings(),
};
