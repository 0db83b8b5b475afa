import net from "node:net";

/** "before": the server never sees the request. "after": it answers, and the answer is lost. */
export type Cut = "before" | "after" | undefined;

/** Stands between a driver and a test's own database server, and cuts connections where `decide` says. */
export async function startCuttingProxy(serverUrl: string) {
  const target = new URL(serverUrl);
  const sockets = new Set<net.Socket>();
  const server = net.createServer({ noDelay: true }, (client) => {
    const database = net.connect({ port: Number(target.port), host: target.hostname, noDelay: true });
    let losesAnswer = false;
    client.on("data", (request) => {
      const cut = proxy.decide(request.toString("latin1"));
      if (cut === "before") return void client.destroy();
      losesAnswer ||= cut === "after";
      database.write(request);
    });
    database.on("data", (answer) => (losesAnswer ? client.destroy() : client.write(answer)));
    for (const [socket, other] of [
      [client, database],
      [database, client],
    ] as const) {
      sockets.add(socket);
      socket.on("error", () => {});
      socket.on("close", () => (sockets.delete(socket), other.end()));
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = new URL(serverUrl);
  url.hostname = "127.0.0.1";
  url.port = String((server.address() as net.AddressInfo).port);
  const proxy = {
    url: url.href,
    decide: (_request: string): Cut => undefined,
    cutOnce(text: string, cut: Cut) {
      proxy.decide = (request) => (request.includes(text) ? ((proxy.decide = () => undefined), cut) : undefined);
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return proxy;
}
