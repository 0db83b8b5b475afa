// A library of every kind of bean, and the means to publish it to a consumer.
import fs from "node:fs";
import path from "node:path";
import { build } from "../support/build.js";
import { withSession } from "../support/compilers.js";
import { listFiles } from "../support/scratch.js";

export const LIBRARY = {
  "index.ts": `export { BillingConfig } from "./config.js";
    export { Invoiced, Metered, Order, Positive100, UseCase, type Billing, type Rates } from "./api.js";`,
  "api.ts": `import { Scope, Service, annotation } from "hairspring";
    import { NotBlank, constraint } from "hairspring/validation";
    export interface Rates { tax(): number }
    export interface Billing { bill(amount: number): Promise<string> }
    export class Invoiced { constructor(readonly amount: number) {} }
    export const Metered = annotation<{ unit: string }>();
    export const UseCase = annotation(Service, Scope("prototype"));
    export const Positive100 = constraint((value: number) => value > 100, "too small");
    export class Order { @NotBlank item = ""; @Positive100 total = 0; }`,
  "config.ts": `import { Bean, ComponentScan, Configuration, Fallback, PropertySource } from "hairspring";
    import { MessageBundles } from "hairspring/i18n";
    import { EmbedResources } from "hairspring/resources";
    import type { Rates } from "./api.js";
    class Ledger { lines: string[] = []; }
    @Configuration @ComponentScan("./internal") @PropertySource("classpath:billing.properties")
    @MessageBundles("./i18n/billing") @EmbedResources("classpath:plugins/*.txt")
    export class BillingConfig {
      @Bean @Fallback rates(): Rates { this.ledger().lines.push("rates"); return { tax: () => 10 }; }
      @Bean private ledger() { return new Ledger(); }
    }`,
  "internal/billing.ts": `import { Autowired, Component, ConfigurationProperties, EventListener, PostConstruct, Profile, Service } from "hairspring";
    import type { EventPublisher, Value } from "hairspring";
    import { Aspect, Before, type JoinPoint } from "hairspring/aop";
    import type { MessageSource } from "hairspring/i18n";
    import { Invoiced, Metered, type Billing, type Rates } from "../api.js";
    @ConfigurationProperties("billing") class Settings { currency!: string; digits = 0; }
    @Service class DefaultBilling implements Billing {
      @Autowired #messages!: MessageSource;
      private constructor(private rates: Rates, private settings: Settings, private events: EventPublisher, private name: Value<string, "\${billing.name}">) {}
      @PostConstruct private async open() { console.log("open", this.name); }
      @Metered({ unit: "bill" }) async bill(amount: number) {
        await this.events.publish(new Invoiced(amount));
        return this.#messages.getMessage("due", [this.total(amount).toFixed(this.settings.digits), this.settings.currency], "en");
      }
      private total(amount: number) { return amount + this.rates.tax(); }
    }
    @Component class Archive { @EventListener on(event: Invoiced) { console.log("archived", event.amount); } }
    @Component @Profile("audit") class Audit { constructor() { console.log("audit"); } }
    @Aspect class Meter { @Before("@annotation(Metered)") count(point: JoinPoint) { console.log("metered", point.signature.name); } }`,
  "billing.properties": "billing.name=Acme\nbilling.currency=EUR\nbilling.digits=2\n",
  "i18n/billing.properties": "due={0} {1} due\n",
  "plugins/billing.txt": "from the library",
};

export const CONSUMER = {
  "main.ts": `import { Component, ComponentScan, Configuration, Import, createContext } from "hairspring";
    import { Aspect, Before, type JoinPoint } from "hairspring/aop";
    import { EmbedResources, type ResourceLoader } from "hairspring/resources";
    import { validate } from "hairspring/validation";
    import { BillingConfig, Metered, Order, UseCase, type Billing, type Rates } from "@acme/billing";
    @Component class LocalRates implements Rates { tax() { return 20; } }
    @UseCase class Checkout { constructor(readonly billing: Billing) {} @Metered({ unit: "sale" }) pay() { return this.billing.bill(100); } }
    @Aspect class Trace { @Before("execution(private * internal.DefaultBilling.total(..))") log(point: JoinPoint) { console.log("trace", point.signature.name); } }
    @Configuration @ComponentScan @Import(BillingConfig) @EmbedResources("classpath*:plugins/*.txt") class Config {}
    const app = await createContext(Config, { profiles: ["audit"], properties: { "billing.currency": "CHF" } });
    console.log(await app.get(Checkout).pay(), app.get(Checkout) === app.get(Checkout));
    for (const found of await app.get<ResourceLoader>().getResources("classpath*:plugins/*.txt")) console.log(await found.text());
    console.log(validate(Order, new Order()).map(({ path, code }) => path + " " + code).join());`,
  "plugins/app.txt": "from the application",
};

export const CONSUMER_OUTPUT = `open Acme
audit
metered pay
metered bill
archived 100
trace total
120.00 CHF due false
from the application
from the library
item NotBlank,total Positive100
`;

export const SEALED = {
  name: "@acme/billing",
  type: "module",
  exports: { ".": "./dist/index.js" },
  peerDependencies: { hairspring: "*" },
};

/** Builds a library, and gives what it would publish: package.json, JavaScript, declarations and the manifest. */
export function publish(files, described, more = {}, compilerOptions = {}) {
  const packageJson = JSON.stringify(described);
  const built = build(
    { ...files, ...more, "package.json": packageJson },
    { compilerOptions: { declaration: true, ...compilerOptions } },
  );
  if (built.report) throw new Error(built.report);
  for (const { path: file, text } of withSession("classic", built.folder, (session) => session.emitDeclarations())) {
    fs.writeFileSync(file, text);
  }
  const dist = path.join(built.folder, "dist");
  const emitted = listFiles(dist).map((name) => [`dist/${name}`, fs.readFileSync(path.join(dist, name), "utf8")]);
  return { "package.json": packageJson, ...Object.fromEntries(emitted) };
}

/** A package's files, named as `build` takes them. */
export function installed(published, folder = `node_modules/${JSON.parse(published["package.json"]).name}`) {
  return Object.fromEntries(Object.entries(published).map(([name, text]) => [`../${folder}/${name}`, text]));
}
