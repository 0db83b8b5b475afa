import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { freePort, startPostgres } from "../../test/support/postgres.js";

export const pgBouncer = [...(process.env.PATH ?? "").split(path.delimiter), "/usr/sbin"]
  .map((folder) => path.join(folder, "pgbouncer"))
  .find((file) => fs.existsSync(file));

/** An empty PostgreSQL behind a PgBouncer in transaction mode. The database `single` gets one server connection. */
export async function startBehindPgBouncer(): ReturnType<typeof startPostgres> {
  const server = await startPostgres();
  const url = new URL(server.url);
  const target = `host=127.0.0.1 port=${url.port} dbname=postgres user=${url.username} password=${url.password}`;
  url.port = String(await freePort());
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "hairspring-pgbouncer-"));
  const file = path.join(folder, "pgbouncer.ini");
  const databases = ["[databases]", `postgres = ${target}`, `single = ${target} pool_size=1`];
  const settings = ["listen_addr = 127.0.0.1", `listen_port = ${url.port}`, "unix_socket_dir =", "auth_type = any"];
  fs.writeFileSync(file, [...databases, "[pgbouncer]", ...settings, "pool_mode = transaction", ""].join("\n"));
  // It refuses to run as root.
  const child = spawn(pgBouncer!, [...(process.getuid?.() === 0 ? ["-u", "nobody"] : []), file]);
  const ended = once(child, "exit");
  process.once("exit", () => child.kill("SIGKILL"));
  let log = "";
  await new Promise<void>((resolve, reject) => {
    child.stderr.on("data", (chunk) => (log = (log + chunk).slice(-4000)).includes("process up") && resolve());
    ended.then(() => reject(new Error(`PgBouncer did not start:\n${log}`)), reject);
  });
  async function stop() {
    child.kill("SIGKILL");
    await ended;
    fs.rmSync(folder, { recursive: true });
    await server.stop();
  }
  return { url: url.href, stop };
}
