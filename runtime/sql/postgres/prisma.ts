import { innermostFrame } from "../../tx/ambient.js";
import { badDataSource } from "../errors.js";

interface Loader {
  readonly options: object;
  request(request: unknown): unknown;
}

/**
 * Makes a Prisma client, whose adapter has a `transactionAwarePool`, safe for concurrent transactions, and returns it.
 * Prisma gathers the `findUnique` and `$transaction([...])` calls of one tick, and sends them all in the async context
 * of the first, which may be another caller's transaction. After this, each transactional call gathers its own.
 */
export function transactionAwarePrisma<Client extends object>(prisma: Client): Client {
  const handler = (prisma as { _requestHandler?: { dataloader?: Loader } })._requestHandler;
  const shared = handler?.dataloader;
  if (!handler || typeof shared?.request !== "function" || !shared.options) {
    throw badDataSource("Expected a PrismaClient that batches requests as Prisma 7 does.");
  }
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
