import { spawn } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import pg from "pg";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { startPostgres } from "../support/postgres.js";
import { runNode, stdoutOf } from "../support/process.js";
import { root } from "../support/scratch.js";
import { copyExample } from "./copy.js";

const project = copyExample("bookshop");
stdoutOf(await runNode(project, [path.join(root, "node_modules/ts-patch/bin/tspc.js")]));

async function startShop(env: Record<string, string>) {
  const child = spawn(process.execPath, ["dist/serve.js"], { cwd: project, env: { SERVER_PORT: "0", ...env } });
  const exited = once(child, "close").then(([status]) => status);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) child[name].on("data", (chunk) => (output[name] += chunk));

  async function printed(pattern: RegExp) {
    while (!pattern.test(output.stdout)) {
      if (child.stdout.readableEnded) throw new Error(`The shop ended:\n${output.stdout}${output.stderr}`);
      await Promise.race([once(child.stdout, "data"), exited]);
    }
    return pattern.exec(output.stdout)!;
  }

  const [, url] = await printed(/Listening on (\S+)\n/);
  async function call(route: string, customer: string, body?: unknown, language = "en"): Promise<[number, any]> {
    const response = await fetch(url + route, {
      method: body === undefined ? "GET" : "POST",
      headers: { "x-customer": customer, "accept-language": language },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return [response.status, await response.json()];
  }
  const stock = async () => (await call("/books", ""))[1].map((book: any) => book.stock);
  return { url, child, exited, output, printed, call, stock };
}

function shopSuite(name: string, environment: () => Record<string, string>) {
  const test = suite(name);
  let shop: Awaited<ReturnType<typeof startShop>>;
  const buy = (customer: string, body: unknown, language?: string) => shop.call("/purchases", customer, body, language);

  test.before(async () => void (shop = await startShop(environment())));
  test.after(async () => {
    shop?.child.kill();
    await shop?.exited;
  });

  test("a purchase commits, and is confirmed in the request's language", async () => {
    const receipt = { title: "Emma", quantity: 2, total: 2400, message: "You bought 2 copies of Emma." };
    assert.equal(await buy("alice", { isbn: "1001", quantity: 2 }), [201, receipt]);
    const [, { message }] = await buy("bob", { isbn: "1001" }, "fr, de-AT;q=0.8");
    assert.is(message, "Sie haben ein Exemplar von Emma gekauft.");
    assert.equal(await shop.call("/account", "alice"), [200, { customer: "alice", balance: 2600 }]);
    await shop.printed(/^POST \/purchases 201$/m);
  });

  test("a refused purchase rolls back", async () => {
    const errors = [{ code: "balance-too-low", message: "The balance of alice is too low." }];
    assert.equal(await buy("alice", { isbn: "1002" }), [409, { errors }]);
    assert.is((await buy("nobody", { isbn: "1002" }))[0], 404);
    assert.is((await buy("alice", { isbn: "9999" }))[0], 404);
    assert.is((await shop.call("/nowhere", "alice"))[0], 404);
    assert.equal(await shop.stock(), [7, 5]);
  });

  test("a bad request gets a 400 that names the field", async () => {
    const faults = async (...given: Parameters<typeof buy>) => {
      const [status, { errors }] = await buy(...given);
      return `${status} ${errors.map((error: any) => `${error.field} ${error.message}`).join("; ")}`;
    };
    const both = { isbn: "x", quantity: 0 };
    assert.is(await faults("bob", both), "400 isbn must be 4 to 13 digits; quantity must be at least 1");
    assert.is(await faults("bob", { quantity: 21 }, "de"), "400 isbn fehlt; quantity darf höchstens 20 sein");
    assert.is(await faults("bob", { isbn: "1001", quantity: 1.5 }), "400 quantity must be a whole number");
    assert.is(await faults("bob", { isbn: "1001", quantity: "2" }), "400 quantity must be a number");
    assert.is(await faults("bob", { isbn: "1001", quantity: null }, "de"), "400 quantity hat den falschen Typ");
    assert.is(await faults("bob", "[]"), "400 body must be an object");
    assert.is(await faults("bob", "{"), "400 body must be JSON");
    assert.is(await faults("bob", " ".repeat(20_000)), "413 body is too large");
    assert.is(await faults("", { isbn: "1001" }), "400 x-customer is missing");
  });

  test("twenty buyers at once get the five copies that there are", async () => {
    const replies = await Promise.all(Array.from({ length: 20 }, () => buy("bob", { isbn: "1002" })));
    const count = (wanted: number) => replies.filter(([status]) => status === wanted).length;
    assert.equal([count(201), count(409), await shop.stock()], [5, 15, [7, 0]]);
    assert.is((await shop.call("/account", "bob"))[1].balance, 100_000 - 1200 - 5 * 3000);
  });

  test("on SIGTERM a running purchase still commits, and the process ends cleanly", async () => {
    const headers = { "x-customer": "bob", expect: "100-continue" };
    const request = http.request(`${shop.url}/purchases`, { method: "POST", headers });
    await once(request, "continue");
    shop.child.kill("SIGTERM");
    await shop.printed(/Finishing the running requests/);
    const [response] = await once(request.end('{ "isbn": "1001" }'), "response");
    assert.is(((await json(response)) as any).total, 1200);
    assert.equal([await shop.exited, shop.output.stderr], [0, ""]);
  });

  return { test, restart: async () => (shop = await startShop(environment())) };
}

const server = await startPostgres();

const onSqlite = shopSuite("SQLite", () => ({}));
onSqlite.test("a bad setting stops the start, and is named", async () => {
  const { status, stderr } = await runNode(project, ["dist/serve.js"], { env: { SERVER_PORT: "many" } });
  assert.is(status, 1);
  assert.match(stderr, "SERVER_PORT (from the environment) has a bad value");
});
onSqlite.test.run();

const onPostgres = shopSuite("PostgreSQL", () => ({ DATABASE_URL: server.url }));
onPostgres.test.after(() => server.stop());
onPostgres.test("the data is in PostgreSQL, a second start keeps it, and a purchase gets a receipt", async () => {
  const shop = await onPostgres.restart();
  assert.equal(await shop.stock(), [6, 0]);
  const client = new pg.Client(server.url);
  await client.connect();
  const { rows } = await client.query("SELECT stock FROM book ORDER BY isbn").finally(() => client.end());
  assert.equal(rows, [{ stock: 6 }, { stock: 0 }]);

  await shop.call("/purchases", "bob", { isbn: "1001", quantity: 3 });
  await shop.printed(/^Receipt for bob: 3 x Emma, on \d{4}-/m);
});
onPostgres.test.run();
