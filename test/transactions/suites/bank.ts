import assert from "node:assert/strict";
import { currentTransaction } from "hairspring/tx";
import { NESTED, sleep, type Test } from "./rig.js";
import type { Server } from "./servers.js";

const ACCOUNTS = 200;
const OPENING = 1000;

function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Starts every transfer at once, with faults of every kind, and then audits the books. */
export function bankTest(test: Test, transfers: number, server?: Server) {
  test(
    `${transfers} concurrent transfers with faults lose nothing`,
    async ({ tx, sql }) => {
      await sql.execute(`create table accounts (id int primary key, balance int not null);
      create table ledger (id int primary key, payer int not null, payee int not null, amount int not null)`);
      await sql.batch(
        "insert into accounts values (?, ?)",
        Array.from({ length: ACCOUNTS }, (_, id) => [id, OPENING]),
      );
      const random = seeded(6);
      const pick = (below: number) => Math.floor(random() * below);
      const add = (id: number, amount: number) =>
        sql.update("update accounts set balance = balance + ? where id = ?", [amount, id]);
      const strays: Promise<unknown>[] = [];
      const hooks = new Map<number, string>();

      function transfer(id: number) {
        // A few accounts are busy, so that real deadlocks happen.
        const among = pick(10) === 0 ? 3 : ACCOUNTS;
        const [payer, payee, amount, fault] = [pick(among), pick(among), 1 + pick(50), pick(250)];
        const record = () => sql.update("insert into ledger values (?, ?, ?, ?)", [id, payer, payee, amount]);
        const refuse = () => Promise.reject(new Error("refused"));
        return tx.run({ retries: 2, timeoutSeconds: fault === 0 ? 0.01 : undefined }, async () => {
          currentTransaction()!.afterCompletion((outcome) => hooks.set(id, outcome));
          await add(payer, -amount);
          if (fault === 0) await sleep(20);
          else if (fault < 4) await refuse();
          else if (fault < 7) await tx.run(refuse).catch(() => {});
          else if (fault < 10) await sql.update("insert into accounts values (0, 1)").catch(() => {});
          else if (fault < 13) currentTransaction()!.beforeCommit(refuse);
          else if (fault < 16)
            strays.push(
              Promise.resolve()
                .then(() => sleep(5))
                .then(() => done)
                .then(() => add(payee, 7))
                .catch((error) => error.code),
            );
          else if (fault < 25)
            await Promise.allSettled([
              tx.run(NESTED, () => add(payer, 9).then(refuse)),
              tx.run(NESTED, () => add(payee, 9).then(refuse)),
            ]);
          else if (fault === 25 && server) await server.kill(Number((await sql.queryOne(server.ownId)).id));
          // Swallowing whatever the credit throws is safe only because the joined call marks the transaction.
          await tx.run(() => add(payee, amount)).catch(() => {});
          await record();
        });
      }

      const cuts = seeded(7);
      if (server) {
        server.proxy.decide = (request) => {
          if (cuts() > (/COMMIT|ROLLBACK/.test(request) ? 0.008 : 0.001)) return undefined;
          return cuts() < 0.5 ? "before" : "after";
        };
      }
      const done: Promise<PromiseSettledResult<void>[]> = Promise.allSettled(
        Array.from({ length: transfers }, (_, id) => transfer(id)),
      );
      const results = await done;
      if (server) server.proxy.decide = () => undefined;
      assert.deepEqual(new Set(await Promise.all(strays)), new Set(["transaction-finished"]));

      const ledger = await sql.query<any>("select * from ledger");
      const recorded = new Set(ledger.map((entry) => entry.id));
      const tally: Record<string, number> = {};
      results.forEach((result: any, id) => {
        const kind = result.status === "fulfilled" ? "committed" : (result.reason.code ?? result.reason.message);
        tally[kind] = (tally[kind] ?? 0) + 1;
        if (kind === "transaction-outcome-unknown") return assert.equal(hooks.get(id), "unknown");
        assert.equal(recorded.has(id), kind === "committed", `transfer ${id}: ${kind}`);
        assert.equal(hooks.get(id) ?? "rolledBack", kind === "committed" ? kind : "rolledBack");
      });
      const expected = Array<number>(ACCOUNTS).fill(OPENING);
      for (const { payer, payee, amount } of ledger) {
        expected[payer] -= amount;
        expected[payee] += amount;
      }
      const balances = await sql.query("select balance from accounts order by id", [], (row) => row.balance as number);
      assert.deepEqual(balances, expected);
      assert.equal(
        balances.reduce((sum, balance) => sum + balance),
        ACCOUNTS * OPENING,
      );
      console.log(tally);
      assert.ok(tally["committed"] > transfers * 0.8);
      const faults = ["refused", "unexpected-rollback", "transaction-timeout"];
      for (const kind of server ? [...faults, "connection-lost", "transaction-outcome-unknown"] : faults)
        assert.ok(tally[kind] > 0, kind);
    },
    { size: 10 },
  );
}
