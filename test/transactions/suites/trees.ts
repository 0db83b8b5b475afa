import assert from "node:assert/strict";
import fs from "node:fs";
import { currentTransaction, type TransactionManager } from "hairspring/tx";
import type { Rig, Test } from "./rig.js";

class AppError extends Error {}
class BusinessError extends AppError {}
class MinorError extends BusinessError {}
const ERRORS: Record<string, typeof AppError> = { AppError, BusinessError, MinorError };
const CODES: Record<string, string> = {
  "unexpected-rollback": "UnexpectedRollback",
  "illegal-transaction-state": "IllegalTransactionState",
};

const kindOf = (error: any) => (error instanceof AppError ? error.constructor.name : (CODES[error.code] ?? error));
const classes = (names?: string[]) => names?.map((name) => ERRORS[name]);

type Store = Pick<Rig, "insert" | "rows"> & { tx: TransactionManager; clear(): Promise<unknown> };

async function play({ tx, clear, insert, rows }: Store, root: any) {
  const seen = { error: null as unknown, caught: [] as unknown[], reads: [] as string[][], hooks: [] as string[] };
  async function steps(frame: any) {
    for (const step of frame.steps) {
      if (step.insert) await insert(step.insert);
      else if (step.throw) throw new ERRORS[step.throw]();
      else if (step.read) seen.reads.push(await rows());
      else if (step.setRollbackOnly) currentTransaction()?.setRollbackOnly();
      else if (step.onCompletion) {
        currentTransaction()?.afterCompletion((outcome) => seen.hooks.push(`${step.onCompletion}:${outcome}`));
      } else if (step.catch) await call(step.call).catch((error) => seen.caught.push(kindOf(error)));
      else await call(step.call);
    }
  }
  function call(frame: any): Promise<void> {
    const { propagation, rollbackFor, noRollbackFor } = frame;
    if (!propagation) return steps(frame);
    const rules = { rollbackFor: classes(rollbackFor), noRollbackFor: classes(noRollbackFor) };
    return tx.run({ propagation, ...rules }, () => steps(frame));
  }
  await clear();
  await call(root).catch((error) => (seen.error = kindOf(error)));
  return { ...seen, rows: await rows() };
}

/** Plays the call trees whose results were recorded from Spring. */
export async function playTrees(store: Store, expectedCount: number, keep = (_line: string) => true) {
  const file = new URL("../fixtures/transactions.jsonl", import.meta.url);
  const lines = fs.readFileSync(file, "utf8").trim().split("\n").filter(keep);
  assert.equal(lines.length, expectedCount);
  for (const { name, call, expected } of lines.map((line) => JSON.parse(line))) {
    assert.deepEqual({ name, ...(await play(store, call)) }, { name, ...expected });
  }
}

export function treeTests(
  test: Test,
  expectedCount: number,
  keep?: (line: string) => boolean,
  clear = "delete from t",
) {
  test(`${expectedCount} call trees end as they do in Spring`, (rig) =>
    playTrees({ ...rig, clear: () => rig.sql.execute(clear) }, expectedCount, keep));
}
