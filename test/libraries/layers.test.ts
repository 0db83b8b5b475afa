// Caches and retries on a library's beans.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { SEALED, installed, publish } from "./support.js";

test("a library's methods are cached and retried in the program that uses it", async () => {
  const library = publish(
    {
      "index.ts": `import { Service } from "hairspring";
        import { Cacheable } from "hairspring/cache";
        import { Retryable } from "hairspring/resilience";
        class Busy extends Error {}
        @Service export class Rates {
          tries = 0;
          @Cacheable("rates", { key: (currency: { code: string }) => currency.code })
          @Retryable({ delayMs: 0, includes: [Busy] })
          async of(_currency: { code: string }) { if (++this.tries === 1) throw new Busy(); return this.tries; }
        }`,
    },
    SEALED,
  );
  const built = build({
    ...installed(library),
    "main.ts": `import { createContext } from "hairspring";
      import { CacheEvict } from "hairspring/cache";
      import { Rates } from "@acme/billing";
      class Admin { @CacheEvict("rates") async change(_code: string) {} }
      const app = await createContext([Rates, Admin]);
      const euro = () => app.get(Rates).of({ code: "EUR" });
      console.log(await euro(), await euro(), await app.get(Admin).change("EUR").then(euro));`,
  });
  assert.is(built.report, "");
  assert.is(await built.stdout(), "2 2 3\n");
});

test.run();
