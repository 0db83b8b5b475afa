// One application under both bundlers: built and served, and then edited under the development server.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { withPage } from "../../test/support/browser.js";
import { CLASSIC, eventually, NATIVE } from "../../test/support/builders.js";
import { stdoutOf } from "../../test/support/process.js";
import { root } from "../../test/support/scratch.js";
import { beside, freePort, installed, MISSING_BEAN, part, QUIET, stackProject, tsconfig } from "./projects.js";

const NEXT = installed("next/dist/bin/next");

const counted = (name: string, above = "") => `import { PostConstruct, PreDestroy } from "hairspring";
${above}
const counts = globalThis as unknown as Record<string, number>;
export class ${name} {
  isStopped = false;
  @PostConstruct start() { counts.running${name} = (counts.running${name} ?? 0) + 1; }
  @PreDestroy stop() { counts.running${name}--; this.isStopped = true; }
  running() { return this.isStopped ? "stopped" : counts.running${name}; }
}
`;

const FILES = {
  "package.json": '{ "private": true }',
  "next.config.mjs": `import hairspring from "hairspring/next";
export default hairspring({ turbopack: { root: ${JSON.stringify(root)} }, agentRules: false, experimental: { cpus: 1, agentUpgrade: false } });`,
  "tsconfig.json": tsconfig(
    {
      ...{ target: "es2017", module: "esnext", moduleResolution: "bundler", lib: ["dom", "esnext"], jsx: "react-jsx" },
      ...{ types: ["node"], isolatedModules: true, paths: { "@/*": ["./*"] } },
    },
    ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts", ".next/dev/types/**/*.ts"],
  ),
  "src/console.d.ts": "",
  "node_modules/clock/package.json": '{ "name": "clock", "version": "1.0.0", "type": "module", "main": "index.js" }',
  "node_modules/clock/index.js": 'export class Clock { now() { return "noon"; } }',
  "node_modules/clock/index.d.ts": "export class Clock { now(): string }",
  "lib/ports.ts": "export interface Part { name: string }\n",
  "lib/a.ts": part("A"),
  "plain.js": "export const separator = ' ';\n",
  "plain.d.ts": "export const separator: string;\n",
  "lib/greeting.ts": 'export const greeting = "hello";\n',
  "lib/shop.ts": `import { Clock } from "clock";
import { Bean, Configuration, EventListener, Service, type EventPublisher } from "hairspring";
import { currentLocale } from "hairspring/i18n";
import { greeting } from "./greeting";
export class Sold {}
@Configuration class Config { @Bean clock(): Clock { return new Clock(); } }
@Service export class Shop {
  sold = 0;
  constructor(readonly events: EventPublisher) {}
  @EventListener count(_event: Sold) { this.sold++; }
  async greet() { await null; return \`\${greeting} \${currentLocale()}\`; }
}
`,
  "lib/kept.ts": counted("Kept", 'import { Service } from "hairspring";').replace("export class", "@Service $&"),
  "lib/context.ts": `import { createContext, type ApplicationContext } from "hairspring";
const shared = globalThis as { app?: Promise<ApplicationContext> };
export const app = await (shared.app ??= createContext());
`,
  "summary.ts": `import { Clock } from "clock";
import { withLocale } from "hairspring/i18n";
import { separator } from "./plain.js";
import { app } from "@/lib/context";
import { Kept } from "@/lib/kept";
import type { Part } from "@/lib/ports";
import { Shop, Sold } from "@/lib/shop";
export async function summary() {
  const shop = app.get(Shop);
  const before = shop.sold;
  await shop.events.publish(new Sold());
  const parts = app.getAll<Part>().map((part) => part.name);
  const greeting = await withLocale("de", () => shop.greet());
  return [parts, greeting, app.getAll(Clock)[0]?.now(), shop.sold - before, app.get(Kept).running()].join(separator);
}
`,
  "own/poller.ts": counted("Poller"),
  "own/context.ts": `import { createContextSync } from "hairspring";
import { Poller } from "./poller";
export const poller = createContextSync([Poller]).get(Poller);
export const edition = "first";
`,
  "own/client.ts": `import { createContextSync } from "hairspring";
import { Ticker } from "./ticker";
export const ticker = createContextSync([Ticker]).get(Ticker);
export const edition = "first";
`,
  "own/ticker.ts": counted("Ticker"),
  "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
  return <html><body>{children}</body></html>;
}`,
  "app/api/route.ts": `import { summary } from "@/summary";
export const GET = async () => new Response(await summary());`,
  "app/poller/route.ts": `import { edition, poller } from "@/own/context";
export const GET = () => new Response(\`\${edition} \${poller.running()}\`);`,
  "everything.ts": `import { ComponentScan, Configuration, createContextSync } from "hairspring";
import type { Part } from "@/lib/ports";
@Configuration({ lazy: true }) @ComponentScan class Everything {}
export const parts = createContextSync(Everything).getAll<Part>();`,
  "app/all/route.ts": `import { parts } from "@/everything";
export const GET = () => new Response(parts.map((part) => part.name).join());`,
  "app/edge/route.ts": `import { createContextSync, Scope, type Provider } from "hairspring";
export const runtime = "edge";
@Scope("request") class Visitor { name = "ada"; }
class Greeter { constructor(readonly visitor: Provider<Visitor>) {} }
const app = createContextSync([Visitor, Greeter]);
export const GET = () => app.openScope("request").run(async () => (await null, new Response(app.get(Greeter).visitor().name)));`,
  "app/client.tsx": `"use client";
import { useSyncExternalStore } from "react";
import { edition, ticker } from "@/own/client";
export function Client() {
  const text = useSyncExternalStore(() => () => {}, () => \`\${edition} \${ticker.running()}\`, () => "");
  return <p id="client">{text}</p>;
}`,
  "app/page.tsx": `import { summary } from "@/summary";
import { poller } from "@/own/context";
import { Client } from "./client";
export const dynamic = "force-dynamic";
export default async function Page() {
  return <main data-pollers={poller.running()}><p id="server">{await summary()}</p><Client /></main>;
}`,
};

for (const [bundler, compiler] of [
  ["turbopack", NATIVE],
  ["webpack", CLASSIC],
] as const) {
  const project = stackProject(FILES, ["next", "react", "react-dom", "@types/react"], compiler);
  const edit = (name: string, from: string, to: string) =>
    project.write({ [name]: project.read(name).replace(from, to) });

  async function serve(args: string[], work: (site: ReturnType<typeof siteAt>, printed: () => string) => unknown) {
    const port = await freePort();
    const command = [process.execPath, NEXT, ...args, "-H", "127.0.0.1", "-p", String(port)];
    await beside(project.folder, command, (printed) => work(siteAt(`http://127.0.0.1:${port}`), printed));
  }

  test(`${bundler}: in a build, a route and a page share the context on globalThis`, async () => {
    stdoutOf(await project.run([NEXT, "build", `--${bundler}`], { env: QUIET, timeoutSeconds: 600 }));
    await serve(["start"], async ({ url, text, shows }) => {
      await shows("A hello de noon 1 1");
      assert.is(await text("/edge"), "ada");
      await withPage("a client component", async (page) => {
        await page.goto(url);
        await eventually(async () => assert.is(await page.textContent("#client"), "first 1"));
      });
    });
  });

  test(`${bundler}: the development server follows edits, and closes what they replace`, () =>
    serve(["dev", `--${bundler}`], async ({ url, text, shows }, printed) => {
      await shows("A hello de noon 1 1");
      project.write({ "lib/more/b.ts": part("B", "../ports") });
      await shows("A,B hello de noon 1 1");
      edit("lib/greeting.ts", "hello", "welcome");
      await shows("A,B welcome de noon 1 1");

      project.write({ "lib/needy.ts": MISSING_BEAN });
      await eventually(async () => (await text("/api"), assert.match(printed(), "[missing-bean]")));
      project.remove("lib/needy.ts");
      project.remove("lib/a.ts");
      await shows("B welcome de noon 1 1");

      // A scan of the project's own folder, which holds node_modules and Next's output.
      await eventually(async () => assert.is(await text("/all"), "B"));
      project.write({ "later/c.ts": part("C", "@/lib/ports") });
      await eventually(async () => assert.is(await text("/all"), "C,B"));

      // Turbopack runs the module once for the page and once for the route. Neither may close the other's context.
      const running = bundler === "turbopack" ? 2 : 1;
      for (const edition of ["first", "second"]) {
        edit("own/context.ts", "first", edition);
        await eventually(async () => {
          const [before, page, after] = [await text("/poller"), await text("/"), await text("/poller")];
          const inPage = /data-pollers="(\w+)"/.exec(page)?.[1];
          assert.equal([before, inPage, after], [`${edition} ${running}`, `${running}`, `${edition} ${running}`]);
        });
      }

      await withPage("Fast Refresh", async (page) => {
        await page.goto(url, { timeout: 120_000 });
        await eventually(async () => assert.is(await page.textContent("#client"), "first 1"));
        await page.evaluate("globalThis.notReloaded = true");
        edit("own/client.ts", "first", "second");
        await eventually(async () => assert.is(await page.textContent("#client"), "second 1"));
        assert.ok(await page.evaluate("globalThis.notReloaded"));
      });
    }));
}

function siteAt(url: string) {
  const text = async (route: string) => (await fetch(url + route)).text();
  const shows = (summary: string) =>
    eventually(async () => {
      const [route, page] = [await text("/api"), await text("/")];
      assert.equal([route.slice(0, 200), /id="server">(.*?)</.exec(page)?.[1]], [summary, summary]);
    }, 120);
  return { url, text, shows };
}

test.run();
