// TypeORM knows of a transaction only through the query runner that began it. This tells it of ours.
import { frameOf, innermostFrame } from "../../tx/ambient.js";
import type { TransactionManager } from "../../tx/contracts.js";
import type { ActiveFrame } from "../../tx/frame.js";
import type { Unit } from "../../tx/transaction.js";
import { awareSources } from "../aware/dialect.js";
import { badDataSource } from "../errors.js";
import type { Source } from "../source.js";
import { notAware, standIn, standInForCallback, startAdapting, type Callback } from "./stand-in.js";

interface QueryRunner {
  readonly broadcaster: { broadcast(event: string, ...given: unknown[]): Promise<void> };
  isTransactionActive: boolean;
  isReleased: boolean;
  data: object;
  databaseConnection?: unknown;
  databaseConnectionPromise?: unknown;
  connect(): Promise<{ useOrmOptions?(options: object): void }>;
  release(): Promise<void>;
}

type EntityManager = { readonly queryRunner?: QueryRunner } & Record<
  "transaction" | (typeof PERSISTING)[number],
  Callback
>;

interface TypeOrm {
  readonly isInitialized: boolean;
  readonly options: {
    readonly isolationLevel?: string;
    readonly supportBigNumbers?: boolean;
    readonly bigNumberStrings?: boolean;
    readonly dateStrings?: unknown;
  };
  readonly driver: { readonly master?: object; readonly pool?: object };
  readonly manager: EntityManager;
  createQueryBuilder(): object;
  createQueryRunner(mode?: string): QueryRunner;
  createEntityManager(runner?: QueryRunner): EntityManager;
}

interface SelectBuilder {
  executeEntitiesAndRawResults(runner: QueryRunner): unknown;
}

/** Each of these begins a transaction, unless its runner has one. */
const PERSISTING = ["save", "remove", "softRemove", "recover"] as const;

const runners = /* @__PURE__ */ new WeakMap<QueryRunner, TypeOrm>();
const lockingBuilders = /* @__PURE__ */ new WeakSet<object>();

function sourceOf({ driver }: TypeOrm): Source {
  const source = awareSources.get(driver.master ?? driver.pool ?? driver);
  if (!source) throw notAware("TypeORM");
  return source;
}

const currentFrame = (orm: TypeOrm): ActiveFrame | undefined => frameOf(sourceOf(orm), innermostFrame());

/** A builder refuses a lock unless its runner has a transaction. Builders clone themselves, so their class is changed. */
function allowLocks(builders: SelectBuilder): void {
  if (lockingBuilders.has(builders)) return;
  lockingBuilders.add(builders);
  const execute = builders.executeEntitiesAndRawResults;
  builders.executeEntitiesAndRawResults = function (runner) {
    const orm = runners.get(runner);
    if (!orm || runner.isTransactionActive || !currentFrame(orm)) return execute.call(this, runner);
    // It asks before its first await. Left set, the flag would make `save` skip its savepoint.
    runner.isTransactionActive = true;
    try {
      return execute.call(this, runner);
    } finally {
      runner.isTransactionActive = false;
    }
  };
}

/** On MySQL, TypeORM counts on the options of the pool that it would have made: without them a bigint loses digits. */
function keepDriverOptions(runner: QueryRunner, { options }: TypeOrm): void {
  const { supportBigNumbers = true, bigNumberStrings = true, dateStrings } = options;
  const connect = runner.connect.bind(runner);
  runner.connect = async () => {
    const connection = await connect();
    connection.useOrmOptions?.({ supportBigNumbers, bigNumberStrings, dateStrings });
    return connection;
  };
}

function wasUndone(unit: Unit | undefined): boolean {
  return unit !== undefined && (unit.discarded || wasUndone(unit.parent));
}

/** Holds back the news of a commit that has only released a savepoint, until its outcome is known. */
function announceRealOutcome(runner: QueryRunner, orm: TypeOrm): void {
  const broadcast = runner.broadcaster.broadcast.bind(runner.broadcaster);
  let around: ActiveFrame | undefined;
  let depth = 0;

  // Subscribers find their notes by the runner or in its `data`, and write through it, so it is opened again.
  async function announce(event: string, data: object): Promise<void> {
    const { isReleased, data: later } = runner;
    if (isReleased) runner.databaseConnection = runner.databaseConnectionPromise = undefined;
    Object.assign(runner, { isReleased: false, data });
    try {
      await broadcast(event);
    } finally {
      runner.data = later;
      if (isReleased) await runner.release();
    }
  }

  runner.broadcaster.broadcast = async (event, ...given) => {
    if (event === "AfterTransactionStart" && depth++ === 0) around = currentFrame(orm);
    const commits = event === "AfterTransactionCommit";
    if ((commits || event === "AfterTransactionRollback") && depth > 0) depth--;
    if (!commits || !around) return broadcast(event, ...given);
    if (depth > 0) return;
    const [{ unit }, { data }] = [around, runner];
    around.afterCommit(() => wasUndone(unit) || announce(event, data));
    around.afterCompletion(
      (outcome) => outcome !== "unknown" && wasUndone(unit) && announce("AfterTransactionRollback", data),
    );
  };
}

function adaptEntityManager(entities: EntityManager, orm: TypeOrm, manager: TransactionManager): EntityManager {
  const { transaction } = entities;
  // A runner of the program's own keeps its connection, and whatever transaction it has begun there.
  if (entities.queryRunner) return entities;
  entities.transaction = (...given) => {
    const callback = given.at(-1);
    if (typeof callback !== "function") return transaction.apply(entities, given);
    const isolationLevel = typeof given[0] === "string" ? given[0] : orm.options.isolationLevel;
    return standInForCallback(manager, "TypeORM", { isolationLevel }, callback as Callback, (checked) =>
      transaction.call(entities, ...given.slice(0, -1), checked),
    );
  };
  for (const name of PERSISTING) {
    const persist = entities[name];
    entities[name] = (...given) => {
      const hasTarget = typeof given[0] !== "object" || "@instanceof" in Object(given[0]);
      const options = given[hasTarget ? 2 : 1] as { transaction?: boolean } | undefined;
      if (options?.transaction === false) return persist.apply(entities, given);
      return standIn(manager, `TypeORM's ${name}`, orm.options, async (frame) => {
        if (frame.driver !== sourceOf(orm)) throw notAware("TypeORM");
        return persist.apply(entities, given);
      });
    };
  }
  return entities;
}

/**
 * Adapts a TypeORM `DataSource` that is built on a `transactionAwarePool`, and returns it. Its `transaction(...)` and
 * `save` become the manager's, pessimistic locks work in any transaction, and `afterTransactionCommit` waits for the
 * real commit.
 */
export function transactionAwareTypeOrm<Client extends object>(
  dataSource: Client,
  manager: TransactionManager,
): Client {
  const orm = dataSource as TypeOrm;
  const isTypeOrm = typeof orm?.createEntityManager === "function";
  const builders = Object.getPrototypeOf(isTypeOrm ? orm.createQueryBuilder() : {}) as SelectBuilder;
  if (typeof builders.executeEntitiesAndRawResults !== "function") {
    throw badDataSource("Expected a DataSource that works as that of TypeORM 1 does.");
  }
  if (orm.isInitialized) sourceOf(orm);
  if (!startAdapting(orm, manager)) return dataSource;
  allowLocks(builders);
  const { createQueryRunner, createEntityManager } = orm;
  orm.createQueryRunner = (mode) => {
    sourceOf(orm);
    const runner = createQueryRunner.call(orm, mode);
    runners.set(runner, orm);
    keepDriverOptions(runner, orm);
    announceRealOutcome(runner, orm);
    return runner;
  };
  orm.createEntityManager = (runner) => adaptEntityManager(createEntityManager.call(orm, runner), orm, manager);
  adaptEntityManager(orm.manager, orm, manager);
  return dataSource;
}
