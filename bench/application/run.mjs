// One small shop, written three times: interfaces, properties, an aspect, transactions and request scope together.
import path from "node:path";
import { compareBundles, compareLoops } from "../lib/compare.mjs";
import { exact, spread } from "../lib/format.mjs";
import { bundleEach, DECORATOR_METADATA, NESTJS_BUNDLING, sourcesIn, withHairspring } from "../lib/project.mjs";
import { publish } from "../lib/suite.mjs";

const contenders = [
  { name: "Hairspring", folder: "hairspring", compile: withHairspring },
  { name: "hand-written", folder: "hand-written" },
  { name: "NestJS", folder: "nestjs", compilerOptions: DECORATOR_METADATA, bundling: NESTJS_BUNDLING },
];

const bundles = await bundleEach("application", contenders, (contender) => sourcesIn(import.meta.dirname, contender));
const starts = await compareBundles(bundles, path.join(import.meta.dirname, "time-first-request.mjs"), [], {
  rounds: 15,
});
const requests = await compareLoops(bundles);

publish("application", {
  tables: [
    {
      title: "A whole application",
      method:
        "A shop's checkout, in `bench/application/`: beans behind interfaces, bound properties, an aspect that counts " +
        "seven calls a request, a request scope, and a transaction of four writes to a store in memory. One request " +
        "in 16 is rolled back. There is no HTTP and no database, whose time would hide the differences. The " +
        "hand-written program keeps its transaction in an `AsyncLocalStorage` and has no propagation rules or " +
        "guards; NestJS uses `@nestjs-cls/transactional`. Both read their settings from the environment alone.",
      columns: ["", "Bundle, bytes after gzip", "Import to first response, ms", "Request, ns"],
      rows: contenders.map(({ name }) => [
        name,
        exact(bundles[name]?.gzip),
        spread(starts[name]?.time),
        spread(requests[name]?.time),
      ]),
    },
  ],
});
