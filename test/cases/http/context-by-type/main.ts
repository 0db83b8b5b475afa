import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { Bean, Configuration, createContext, Scope, type ApplicationContext, type Provider } from "hairspring";
import { closeServer, requestScope, type HttpSession, type RequestScopeOptions } from "hairspring/http";

class Echo {
  constructor(readonly text: () => string) {}
}

@Configuration
class Web {
  @Bean echo(request: Provider<IncomingMessage>, session: Provider<HttpSession>) {
    return new Echo(() => `${request().url} in ${session().id}`);
  }
}

/** Another context, whose "request" scope is given other beans. */
@Configuration
class Jobs {
  @Bean @Scope("request") job(request: URL) {
    return new Echo(() => request.protocol);
  }
}

function serve(context: ApplicationContext<Web>, options: RequestScopeOptions<IncomingMessage>) {
  return createServer(requestScope(context, (_, response) => response.end(context.get(Echo).text()), options));
}

const server = serve(await createContext(Web), { session: { id: async () => "s1" } });
await once(server.listen(0, "127.0.0.1"), "listening");
console.log(await (await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/a`)).text());
await closeServer(server);

const jobs = await createContext(Jobs);
console.log(
  jobs
    .openScope("request", { request: new URL("job:1") })
    .get(Echo)
    .text(),
);
