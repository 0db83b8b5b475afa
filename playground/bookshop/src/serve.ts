import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createContext } from "hairspring";
import { closeServer, requestScope } from "hairspring/http";
import { preferredLocale } from "hairspring/i18n";
import { closeOnSignals } from "hairspring/node";
import { Router } from "./web/router.js";
import { ServerSettings } from "./web/server-settings.js";
import { WebConfig } from "./web/web-config.js";

const context = await createContext(WebConfig);
const { host, port, graceSeconds } = context.get(ServerSettings);
const router = context.get(Router);

const server = createServer(
  requestScope(context, () => router.handle(), {
    locale: (request) => preferredLocale(request.headers["accept-language"], ["en", "de"]),
  }),
);

// Running requests end first; then the beans close, and the database with them.
closeOnSignals(context, {
  before() {
    console.log("Finishing the running requests");
    return closeServer(server, { graceSeconds });
  },
});

await once(server.listen(port, host), "listening");
console.log(`Listening on http://${host}:${(server.address() as AddressInfo).port}`);
