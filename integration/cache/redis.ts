// A Redis for one test file, on a free loopback port. It keeps nothing on disk.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { freePort } from "../../test/support/postgres.js";

export async function startRedis() {
  const port = await freePort();
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""]);
  const ended = once(server, "exit");
  process.once("exit", () => server.kill("SIGKILL"));
  let log = "";
  await new Promise<void>((resolve, reject) => {
    server.stdout.on("data", (chunk) => {
      log = (log + chunk).slice(-4000);
      if (log.includes("Ready to accept connections")) resolve();
    });
    ended.then(
      () => reject(new Error(`Redis did not start:\n${log}`)),
      (cause) => reject(new Error("This suite needs redis-server on PATH.", { cause })),
    );
  });
  return { url: `redis://127.0.0.1:${port}`, stop: () => (server.kill(), ended) };
}
