// Refuses the driver's own pool or handle inside a transaction. The object itself is changed, because the program, or
// an ORM, already holds it.
import { followsAwait } from "#async-storage";
import { outside } from "../../core/ambient.js";
import { HairspringError } from "../../core/error.js";
import { frameOf, innermostFrame } from "../../tx/ambient.js";
import type { Source } from "../source.js";

type Method = (...given: unknown[]) => unknown;
type Methods = Record<PropertyKey, Method | undefined>;

/** The error for raw use from here, if this is inside a transaction. That one can then no longer commit. */
function refusal(source: Source, what: string): HairspringError | undefined {
  const unit = frameOf(source, innermostFrame())?.unit;
  if (!unit) return undefined;
  const error = new HairspringError(
    "transaction-bypassed",
    `The driver's own ${what} was used inside the transaction ${unit.transaction.name}, and would go past it. ` +
      "Use a SqlTemplate or a transaction-aware client, or do this in a NOT_SUPPORTED call.",
  );
  unit.markIncomplete(`the driver's own ${what} was used inside it`, error);
  return error;
}

/** Every query of a `pg` pool goes through `connect`, and of a `mysql2` pool through `getConnection`. */
export function guardPool(source: Source): void {
  const { database } = source;
  const connect = database.connect.bind(database);
  if (followsAwait) database.connect = (caller) => outside(() => connect(caller));
  const pool = database.pool as Methods | undefined;
  if (!pool) return;
  const name = pool["getConnection"] ? "getConnection" : "connect";
  const lend = pool[name]!.bind(pool);
  pool[name] = (...given) => {
    const error = refusal(source, "pool");
    if (!error) return lend(...given);
    const [callback] = given;
    return typeof callback === "function" ? queueMicrotask(() => callback(error)) : Promise.reject(error);
  };
  // As it takes a connection back, mysql2 asks itself for one on behalf of whoever waits.
  const takeBack = pool["releaseConnection"]?.bind(pool);
  if (takeBack) pool["releaseConnection"] = (...given) => outside(() => takeBack(...given));
}

/** Makes a function that guards a SQLite handle, and gives the view of it through which the source still works. */
export function guardHandles(source: Source): <Handle extends object>(handle: Handle) => Handle {
  const views = new WeakMap<object, object>();
  function createView(handle: Methods): object {
    const originals = new Map<PropertyKey, Method>();
    for (const name of ["exec", "prepare"]) {
      const original = handle[name]!.bind(handle);
      originals.set(name, original);
      handle[name] = (...given) => {
        const error = refusal(source, "database handle");
        if (error) throw error;
        return original(...given);
      };
    }
    return new Proxy(handle, {
      get(_, key) {
        const member = originals.get(key);
        if (member) return member;
        // A native method refuses a proxy for its `this`.
        return typeof handle[key] === "function" && key !== "constructor" ? handle[key].bind(handle) : handle[key];
      },
    });
  }
  return <Handle extends object>(handle: Handle): Handle => {
    let view = views.get(handle);
    if (!view) views.set(handle, (view = createView(handle as Methods))).set(view, view);
    return view as Handle;
  };
}
