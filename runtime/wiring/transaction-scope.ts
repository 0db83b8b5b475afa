// The scope "transaction", which each transaction opens when one of its beans is first needed.
import { HairspringError } from "../core/error.js";
import { activeFrame } from "../tx/ambient.js";
import type { ActiveFrame } from "../tx/frame.js";
import type { Transaction } from "../tx/transaction.js";
import type { Context, Getter } from "./context.js";
import { closeBefore } from "./drain.js";
import type { Lifetime } from "./lifetime.js";
import { ambientScope, Scope } from "./scope.js";

const NAME = "transaction";

/** It sees the beans of the scope around it, but ends with its transaction, even if that scope closes first. */
class TransactionScope extends Scope {
  override attach(): void {}

  /** A closing context lets its open transactions finish. */
  override assertOpen(): void {
    if (this.closed) throw new HairspringError("scope-inactive", `This "${NAME}" scope is closed.`);
  }
}

const scopes = /* @__PURE__ */ new WeakMap<Transaction, Map<Context, Scope>>();

function scopeOf(frame: ActiveFrame, context: Context, from: Scope | undefined): Scope {
  const { transaction } = frame.unit;
  frame.unit.checkOpen();
  let byContext = scopes.get(transaction);
  if (!byContext) scopes.set(transaction, (byContext = new Map()));
  const known = byContext.get(context);
  if (known) return known;
  if (context.ended) context.assertOpen();
  let outer = from;
  while (outer instanceof TransactionScope) outer = outer.outer;
  const scope = new TransactionScope(context, outer, NAME, undefined);
  byContext.set(context, scope);
  frame.afterCompletion(() => scope.close());
  closeBefore(context, scope);
  return scope;
}

/** Makes a bean's getter look in the current transaction, unless the program has opened a scope of that name. */
export function inTransactionScope<T>(context: Context, name: string, getter: Getter<T>): Getter<T> {
  function find(from: Lifetime | undefined): Scope {
    const start = (from as Scope | undefined) ?? ambientScope(context);
    let named = start;
    while (named && named.name !== NAME) named = named.outer;
    if (named && !(named instanceof TransactionScope)) return named;
    const frame = activeFrame();
    if (frame) return scopeOf(frame, context, start);
    // Destroy methods run after the transaction, and may still use the beans of their scope.
    if (named?.closed) return named;
    throw new HairspringError(
      "scope-inactive",
      `The bean "${name}" lives in the "${NAME}" scope, and no transaction is open here. Ask inside a @Transactional method, or in a callback that it wrapped in bindToScope.`,
    );
  }
  const get: Getter<T> = (from) => getter(find(from));
  if (getter.ready) get.ready = async (from) => getter.ready!(find(from));
  return get;
}
