import { HairspringError } from "../core/error.js";

/** The `code` of an error from a database: the same on all of them. The driver's own error is the `cause`. */
export type SqlErrorCode =
  | "duplicate-key"
  | "constraint-violation"
  | "deadlock"
  | "serialization-failure"
  | "lock-timeout"
  | "read-only"
  | "connection-lost"
  | "sql-error";

export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: string; code?: string };
  // Node reports a refused connection to a host with two addresses with an empty message.
  return message || code || String(error);
}

export function sqlError(code: SqlErrorCode, cause: unknown, sql?: string): HairspringError {
  if (cause instanceof HairspringError) return cause;
  const shown = sql && (sql.length > 200 ? `${sql.slice(0, 200)}...` : sql);
  return new HairspringError(code, messageOf(cause) + (shown ? `\n  in: ${shown}` : ""), { cause });
}

export function badStatement(message: string): HairspringError {
  return new HairspringError("invalid-statement", message);
}

export function badDataSource(message: string): HairspringError {
  return new HairspringError("invalid-data-source", message);
}

const NETWORK_CODES = /^E(?:CONNRESET|CONNREFUSED|CONNABORTED|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)$/;

export function isNetworkError(error: unknown): boolean {
  return NETWORK_CODES.test(String((Object(error) as { code?: unknown }).code));
}
