// What each feature adds to a minified bundle, in bytes after gzip. Every program is also run.
import { gzipSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "./support/build.js";
import type { Files } from "./support/scratch.js";

const main = (names: string, body: string) => ({ "main.ts": `import { ${names} } from "hairspring";\n${body}` });

const validating = (call: string, rest: string) => ({
  "main.ts": `import { Min, NotBlank, ${call} } from "hairspring/validation";
    class User { @NotBlank name!: string; @Min(0) age!: number }
    console.log(${call}(User, { name: "", age: 1 })${rest}.length);`,
});

/** What a feature is measured against. */
const BASES = {
  nothing: { "main.ts": "class A { n = 1 }\nconsole.log(new A().n);" },
  context: main("Service, createContext", "@Service class A { n = 1 }\nconsole.log((await createContext()).get(A).n);"),
};

const BUDGETS: Record<string, { over: keyof typeof BASES; atMost: number; prints: string; files: Files }> = {
  "one @Value": {
    over: "context",
    atMost: 1200,
    prints: "8080",
    files: main(
      "Service, createContext, type Value",
      `@Service class A { constructor(readonly n: Value<number, "\${web.port:8080}">) {} }
      console.log((await createContext()).get(A).n);`,
    ),
  },
  "a settings class from a file": {
    over: "context",
    atMost: 1600,
    prints: "3",
    files: {
      "a.properties": "db.host=x\ndb.pool-size=3\n",
      ...main(
        "ComponentScan, ConfigurationProperties, PropertySource, createContext",
        `@ConfigurationProperties("db") class A { host!: string; poolSize!: number; ssl = false }
        @ComponentScan @PropertySource("./a.properties") class C {}
        console.log((await createContext(C)).get(A).poolSize);`,
      ),
    },
  },
  "a message in two languages": {
    over: "context",
    atMost: 1000,
    prints: "Hallo x",
    files: {
      "m.properties": "hi=Hello {0}\n",
      "m_de.properties": "hi=Hallo {0}\n",
      ...main(
        "ComponentScan, Service, createContext",
        `import { MessageBundles, type MessageSource } from "hairspring/i18n";
        @Service class A { constructor(readonly m: MessageSource) {} }
        @ComponentScan @MessageBundles("./m") class C {}
        console.log((await createContext(C)).get(A).m.getMessage("hi", ["x"], "de"));`,
      ),
    },
  },
  "validating two fields": { over: "nothing", atMost: 1000, prints: "1", files: validating("validate", "") },
  "binding two fields": { over: "nothing", atMost: 2000, prints: "1", files: validating("bind", ".violations") },
};

const compiled = (files: Files) => build(files, { compiler: "native" });
const baseSizes: Record<string, number> = {};

for (const [feature, { over, atMost, prints, files }] of Object.entries(BUDGETS)) {
  test(`${feature} adds at most ${atMost} bytes`, async () => {
    const built = compiled(files);
    assert.is(await built.bundleStdout(), `${prints}\n`);
    baseSizes[over] ??= gzipSync(compiled(BASES[over]).bundle()).length;
    const added = gzipSync(built.bundle()).length - baseSizes[over];
    console.log(`${feature}: ${added} bytes`);
    assert.ok(added <= atMost, `${added} bytes`);
  });
}

test.run();
