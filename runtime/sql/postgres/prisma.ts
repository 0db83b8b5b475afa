import { innermostFrame } from "../../tx/ambient.js";
import type { TransactionManager } from "../../tx/contracts.js";
import { badDataSource } from "../errors.js";
import { standInForCallback, startAdapting, type Callback, type Modes } from "../orm/stand-in.js";

interface Loader {
  readonly options: object;
  request(request: unknown): unknown;
}

function adaptTransactions(prisma: object, manager: TransactionManager): void {
  const client = prisma as { $transaction(this: object, work: unknown, modes?: Modes): unknown };
  const transaction = client.$transaction;
  // Extended clients and the handles of transactions inherit this method. On a handle, it sets a savepoint.
  const handles = new WeakSet<object>();
  client.$transaction = function (work, modes) {
    if (typeof work !== "function" || handles.has(this)) {
      const nested = typeof work === "function" ? (handle: object) => work((handles.add(handle), handle)) : work;
      return transaction.call(this, nested, modes);
    }
    const { _engineConfig: config } = prisma as { _engineConfig?: { transactionOptions?: Modes } };
    const isolationLevel = modes?.isolationLevel ?? config?.transactionOptions?.isolationLevel;
    const callback: Callback = (handle) => work((handles.add(handle as object), handle));
    return standInForCallback(manager, "Prisma", { isolationLevel }, callback, (checked) =>
      transaction.call(this, checked, modes),
    );
  };
}

/**
 * Makes a Prisma client, whose adapter has a `transactionAwarePool`, safe for concurrent transactions, and returns it.
 * Prisma gathers the `findUnique` and `$transaction([...])` calls of one tick, and sends them all in the async context
 * of the first, which may be another caller's transaction. After this, each transactional call gathers its own.
 * With a manager, each `$transaction(callback)` becomes one of its transactions.
 */
export function transactionAwarePrisma<Client extends object>(prisma: Client, manager?: TransactionManager): Client {
  const handler = (prisma as { _requestHandler?: { dataloader?: Loader } })._requestHandler;
  const shared = handler?.dataloader;
  if (!handler || typeof shared?.request !== "function" || !shared.options) {
    throw badDataSource("Expected a PrismaClient that batches requests as Prisma 7 does.");
  }
  if (manager !== undefined && startAdapting(prisma, manager)) adaptTransactions(prisma, manager);
  const create = shared.constructor as new (options: object) => Loader;
  if ((create as unknown) === Object) return prisma;
  const loaders = new WeakMap<object, Loader>();
  handler.dataloader = {
    options: shared.options,
    request(request) {
      const frame = innermostFrame();
      if (!frame) return shared.request(request);
      if (!loaders.has(frame)) loaders.set(frame, new create(shared.options));
      return loaders.get(frame)!.request(request);
    },
  };
  return prisma;
}
