// A Worker as wrangler bundles it, on workerd.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, eventually, NATIVE } from "../../test/support/builders.js";
import { canRun, NEWER_NODE } from "./newer-node.js";
import { beside, freePort, installed, stackProject, tsconfig } from "./projects.js";

const WORKER = `import { Component, ConfigurationProperties, Scope, Service, createContext } from "hairspring";
import type { Provider, Value } from "hairspring";
import { currentLocale, withLocale } from "hairspring/i18n";
import { env } from "cloudflare:workers";

@ConfigurationProperties("db") class Db { poolSize = 1; }
@Component @Scope("request") class Visitor { constructor(readonly request: Request) {} }
@Service class Greeter {
  constructor(readonly visitor: Provider<Visitor>, readonly limit: Value<number, "\${shop.limit:1}">, readonly db: Db) {}
  async greet() {
    await new Promise((resolve) => setTimeout(resolve, 20));
    return [new URL(this.visitor().request.url).pathname, currentLocale(), this.limit, this.db.poolSize].join(" ");
  }
}

const context = await createContext([Db, Visitor, Greeter], { properties: env });

export default {
  async fetch(request: Request) {
    const scope = context.openScope("request", { request });
    const greet = () => scope.run(() => context.get(Greeter).greet());
    const text = await withLocale(request.headers.get("x-locale")!, greet).catch((error) => error.code);
    await scope.close();
    return new Response(text);
  },
};
`;

const project = stackProject(
  {
    "tsconfig.json": tsconfig({ lib: ["es2022", "webworker"], rootDir: "src" }),
    "src/console.d.ts": `interface Env { SHOP_LIMIT: string; DB: object }
declare module "cloudflare:workers" { export const env: Env }`,
    "src/index.ts": WORKER,
  },
  [],
  NATIVE,
);

type Work = (greet: (name: string, locale: string) => Promise<string>, printed: () => string) => Promise<void>;

async function withWorker(compatibility: object, work: Work) {
  if (!canRun("Cloudflare Workers")) return;
  const command = `"${process.execPath}" "${CLI}" build --outDir .hairspring`;
  const bindings = {
    vars: { SHOP_LIMIT: "9", DB_POOL: { size: 4 } },
    d1_databases: [{ binding: "DB", database_name: "shop", database_id: "shop" }],
    kv_namespaces: [{ binding: "CACHE", id: "cache" }],
    services: [{ binding: "SELF", service: "shop" }],
  };
  const worker = { name: "shop", main: ".hairspring/index.js", build: { command }, send_metrics: false };
  project.write({ "wrangler.json": JSON.stringify({ ...worker, ...bindings, ...compatibility }) });
  const [port, inspector] = [await freePort(), await freePort()];
  const addresses = `--ip 127.0.0.1 --port ${port} --inspector-ip 127.0.0.1 --inspector-port ${inspector}`.split(" ");
  const greet = async (name: string, locale: string) =>
    (await fetch(`http://127.0.0.1:${port}/${name}`, { headers: { "x-locale": locale } })).text();
  const wrangler = [NEWER_NODE!, installed("wrangler/bin/wrangler.js"), "dev", "--local", ...addresses];
  await beside(project.folder, wrangler, async (printed) => {
    await eventually(() => assert.match(printed(), "Ready on"));
    await work(greet, printed);
  });
}

const COMPATIBILITIES = {
  "a recent date": { compatibility_date: "2026-12-01" },
  nodejs_compat: { compatibility_date: "2025-06-01", compatibility_flags: ["nodejs_compat"] },
  nodejs_als: { compatibility_date: "2025-06-01", compatibility_flags: ["nodejs_als"] },
};

for (const [name, compatibility] of Object.entries(COMPATIBILITIES)) {
  test(`with ${name}, scopes and locales follow await, and env gives the properties`, () =>
    withWorker(compatibility, async (greet, printed) => {
      assert.equal(await Promise.all([greet("ada", "de"), greet("grace", "fr")]), ["/ada de 9 4", "/grace fr 9 4"]);
      assert.not.match(printed(), /WARNING|ERROR/);
    }));
}

test("a Worker without AsyncLocalStorage starts, and is told which flag to set", () =>
  withWorker({ compatibility_date: "2025-06-01" }, async (greet, printed) => {
    assert.is(await greet("ada", "de"), "scope-inactive");
    await eventually(() => assert.match(printed(), 'Add "nodejs_als" or "nodejs_compat"'));
  }));

test.run();
