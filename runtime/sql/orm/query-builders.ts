import type { TransactionManager } from "../../tx/contracts.js";
import { awareSources } from "../aware/dialect.js";
import { badDataSource } from "../errors.js";
import { notAware, standInForCallback, startAdapting, type Callback, type Modes } from "./stand-in.js";

interface KyselyBuilder {
  setIsolationLevel(level: string): KyselyBuilder;
  setAccessMode(mode: string): KyselyBuilder;
  execute(callback: Callback): unknown;
}

interface Transacting {
  transaction(first?: unknown, modes?: Modes): unknown;
}

/** The methods that give another client on the same driver. */
const KYSELY_COPIES = ["withPlugin", "withoutPlugins", "withSchema", "withTables"];

/** A promise pool of mysql2 wraps the one that is known. */
function isAware(pool: unknown): boolean {
  const given = Object(pool) as { pool?: object };
  return awareSources.has(given) || awareSources.has(given.pool ?? given);
}

function adaptCopies(client: object, methods: readonly string[], adapt: (copy: object) => object): void {
  const members = client as Record<string, Callback | undefined>;
  for (const name of methods) {
    const copy = members[name]?.bind(client);
    if (copy) members[name] = (...given) => adapt(copy(...given) as object);
  }
}

function adaptBuilder(builder: KyselyBuilder, manager: TransactionManager, modes: Modes): KyselyBuilder {
  const { setIsolationLevel, setAccessMode, execute } = builder;
  builder.setIsolationLevel = (isolationLevel) =>
    adaptBuilder(setIsolationLevel.call(builder, isolationLevel), manager, { ...modes, isolationLevel });
  builder.setAccessMode = (accessMode) =>
    adaptBuilder(setAccessMode.call(builder, accessMode), manager, { ...modes, accessMode });
  builder.execute = (callback) =>
    standInForCallback(manager, "Kysely", modes, callback, (checked) => execute.call(builder, checked));
  return builder;
}

/** Makes each `transaction().execute(...)` of a Kysely client one of the manager's, and returns the client. */
export function transactionAwareKysely<Client extends object>(db: Client, manager: TransactionManager): Client {
  const kysely = db as Transacting;
  if (typeof kysely?.transaction !== "function" || !("selectFrom" in db))
    throw badDataSource("Expected a Kysely client.");
  if (!startAdapting(db, manager)) return db;
  const transaction = kysely.transaction.bind(db);
  kysely.transaction = () => adaptBuilder(transaction() as KyselyBuilder, manager, {});
  adaptCopies(db, KYSELY_COPIES, (copy) => transactionAwareKysely(copy, manager));
  return db;
}

/** Makes each `transaction(...)` of a Drizzle client one of the manager's, and returns the client. */
export function transactionAwareDrizzle<Client extends object>(db: Client, manager: TransactionManager): Client {
  const drizzle = db as Transacting & { session?: { client?: unknown } };
  if (typeof drizzle?.transaction !== "function" || !drizzle.session) throw badDataSource("Expected a Drizzle client.");
  if (!isAware(drizzle.session.client)) throw notAware("Drizzle");
  if (!startAdapting(db, manager)) return db;
  const transaction = drizzle.transaction.bind(db);
  drizzle.transaction = (callback, modes) =>
    standInForCallback(manager, "Drizzle", modes ?? {}, callback as Callback, (checked) => transaction(checked, modes));
  return db;
}

/** Makes each `transaction(callback)` of a Knex client one of the manager's, and returns the client. */
export function transactionAwareKnex<Client extends object>(knex: Client, manager: TransactionManager): Client {
  const { context, client } = Object(knex) as {
    context?: Transacting;
    client?: { config: { connectionPool?: object } };
  };
  if (typeof context?.transaction !== "function" || !client) throw badDataSource("Expected a Knex client.");
  if (!isAware(client.config.connectionPool)) throw notAware("Knex");
  if (!startAdapting(knex, manager)) return knex;
  const transaction = context.transaction.bind(context);
  context.transaction = (callback, modes) =>
    typeof callback === "function"
      ? standInForCallback(manager, "Knex", modes ?? {}, callback as Callback, (checked) => transaction(checked, modes))
      : transaction(callback, modes);
  adaptCopies(context, ["withUserParams"], (copy) => transactionAwareKnex(copy, manager));
  return knex;
}
