import type { IncomingMessage, Server, ServerResponse } from "node:http";

const SWEEP_MILLISECONDS = 25;

/**
 * Stops a server from accepting connections, and resolves once its running requests have ended. Those still running
 * after `graceSeconds` (10 unless given) are cut off.
 */
export async function closeServer(
  server: Server,
  { graceSeconds = 10 }: { graceSeconds?: number } = {},
): Promise<void> {
  if (typeof graceSeconds !== "number" || !(graceSeconds >= 0)) {
    throw new RangeError(`graceSeconds must be a number, 0 or more, not ${graceSeconds}.`);
  }
  const deadline = Date.now() + graceSeconds * 1000;
  // By itself, `close` lets a connection that is busy now be kept alive and used again.
  const lastOnConnection = (_: IncomingMessage, response: ServerResponse): unknown =>
    response.setHeader("connection", "close");
  const sweep = (): void => (Date.now() < deadline ? server.closeIdleConnections() : server.closeAllConnections());
  const sweeping = setInterval(sweep, SWEEP_MILLISECONDS);
  server.prependListener("request", lastOnConnection);
  // The only error is that it was closed already.
  await new Promise((resolve) => server.close(resolve));
  server.off("request", lastOnConnection);
  clearInterval(sweeping);
}
