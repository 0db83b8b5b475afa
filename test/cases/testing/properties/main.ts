import type { Value } from "hairspring";
import { sharedContext, withContext } from "hairspring/test";

await withContext([], { properties: { port: "80" } }, (port: Value<number, "${port}">) => console.log(port + 1));

const app = sharedContext([], { properties: { hosts: "a,b" } });
await withContext(app, (hosts: Value<string[], "${hosts}">, debug: Value<boolean, "${debug:false}">) =>
  console.log(hosts, debug),
);
await app.close();
