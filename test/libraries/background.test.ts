// Background work on a library's beans.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { startPostgres } from "../support/postgres.js";
import { SEALED, installed, publish } from "./support.js";

test("a library's schedule publishes an event, which its durable listener gets whole", async () => {
  const library = publish(
    {
      "index.ts": `import { Service, type EventPublisher } from "hairspring";
        import { DurableEventListener } from "hairspring/jobs";
        import { Async, Scheduled } from "hairspring/schedule";
        class Money { constructor(private readonly cents: bigint) {} get text() { return this.cents + " cents"; } }
        interface Line { price: Money; at: Date }
        class Sold { private secret = "kept"; constructor(readonly lines: Line[]) {} tell() { return this.secret; } }
        class Resold extends Sold { times = 2; }
        @Service export class Sales {
          #finish = (_: string) => {};
          readonly finished = new Promise<string>((resolve) => (this.#finish = resolve));
          constructor(private readonly events: EventPublisher) {}
          @Scheduled({ initialDelayMs: 1 }) private sell() {
            return this.events.publish(new Resold([{ price: new Money(5n), at: new Date(7) }]));
          }
          @DurableEventListener private on(event: Sold) { this.tell(event); }
          @Async private tell(event: Sold) {
            const [{ price, at }] = event.lines as [Line];
            this.#finish([event.tell(), price.text, at.getTime(), event instanceof Resold && event.times].join());
          }
        }`,
    },
    SEALED,
  );
  const built = build({
    ...installed(library),
    "main.ts": `import { Bean, createContext } from "hairspring";
      import { postgres } from "hairspring/sql/postgres";
      import pg from "pg";
      import { Sales } from "@acme/billing";
      const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
      class Storage { @Bean dataSource() { return postgres(pool); } }
      console.error = (...given) => (console.log(...given), process.exit(1));
      const app = await createContext([Sales, Storage]);
      console.log(await app.get(Sales).finished);
      await app.close();
      await pool.end();`,
  });
  assert.is(built.report, "");
  const server = await startPostgres();
  assert.is(await built.stdout({ env: { DATABASE_URL: server.url } }).finally(server.stop), "kept,5 cents,7,2\n");
});

test.run();
