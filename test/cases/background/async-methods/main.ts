import { setTimeout as sleep } from "node:timers/promises";
import { Bean, Component, Configuration, Order, PreDestroy, Scope, createContext, type Provider } from "hairspring";
import { Aspect, Before } from "hairspring/aop";
import { Async, type TaskErrorHandler } from "hairspring/schedule";
import { DataSourceTransactionManager, SqlTemplate, type DataSource } from "hairspring/sql";
import { sqlite } from "hairspring/sql/sqlite";
import { Transactional } from "hairspring/tx";
import Database from "libsql";

@Configuration
class Storage {
  @Bean dataSource() {
    return sqlite(() => new Database(":memory:"));
  }
  @Bean sql(dataSource: DataSource) {
    return new SqlTemplate(dataSource);
  }
  @Bean manager(dataSource: DataSource) {
    return new DataSourceTransactionManager(dataSource);
  }
}

@Component
@Scope("request")
class Visit {}

@Component
class Errors implements TaskErrorHandler {
  handleError(error: unknown, task: string) {
    console.log(`${task}: ${(error as { code?: string }).code ?? (error as Error).message}`);
  }
}

@Aspect
@Order(-1_000_000)
class Trace {
  @Before("execution(* *.peek(..))") before() {
    console.log("advice");
  }
}

@Component
class Audit {
  constructor(
    private readonly sql: SqlTemplate,
    private readonly visit: Provider<Visit>,
  ) {}

  @Transactional @Async async record(what: string) {
    await this.sql.update("INSERT INTO log VALUES (?)", [what]);
  }

  @Async peek(): void {
    this.visit();
  }

  @Async async rows(): Promise<string[]> {
    return this.sql.query("SELECT what FROM log", [], (row) => row.what);
  }

  @Async async refuse(): Promise<number> {
    throw new Error("no");
  }

  @Async async slow(depth: number) {
    await sleep(20);
    console.log(`slow ${depth}`);
    if (depth > 0) await this.slow(depth - 1);
  }

  @PreDestroy end() {
    console.log("destroyed");
  }
}

@Component
class Shop {
  constructor(
    private readonly sql: SqlTemplate,
    private readonly audit: Audit,
  ) {}

  // SQLite has one connection, which the call has to wait for.
  @Transactional async buy() {
    await this.sql.update("INSERT INTO log VALUES ('bought')");
    await this.audit.record("tried");
    await sleep(20);
    throw new Error("rolled back");
  }
}

const context = await createContext();
const audit = context.get(Audit);
await context.get(SqlTemplate).execute("CREATE TABLE log (what TEXT)");
await context
  .get(Shop)
  .buy()
  .catch((error) => console.log(error.message));
console.log(await audit.rows());

const scope = context.openScope("request");
scope.run(() => audit.peek());
console.log("returned");
const refused = await audit.refuse().catch((error) => error.message);
await audit.rows();
console.log(`the caller got ${refused}`);

await audit.slow(1);
console.log("closing");
await context.close();
await audit.slow(0).catch((error) => console.log(error.code));
