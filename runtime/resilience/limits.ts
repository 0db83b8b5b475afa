import { createAsyncStorage, followsAwait, type AsyncStorage } from "#async-storage";
import { addAmbientExit } from "../core/ambient.js";
import { HairspringError } from "../core/error.js";
import type { Lifetime } from "../wiring/lifetime.js";
import { Waits } from "./waits.js";

export interface Limit {
  /** The method's or the class's. On one instance, the methods that give the same name share their places. */
  readonly name: string;
  readonly limit: number;
  /** The build has seen a call on `this` that comes back to the same limit. */
  readonly reenters?: boolean;
}

interface Gate {
  free: number;
  /** In order of arrival. */
  readonly waiting: Set<() => void>;
}

/** One of a gate's places. It is given back when the call that took it and those made from within have ended. */
interface Place {
  readonly gate: Gate;
  calls: number;
}

/** The places that the running code is within. */
let storage: AsyncStorage<readonly Place[]> | undefined;

function createStorage(): AsyncStorage<readonly Place[]> {
  const made = createAsyncStorage<readonly Place[]>();
  addAmbientExit((work) => made.run(undefined, work));
  return made;
}

function leave(place: Place): void {
  if (--place.calls > 0) return;
  const { gate } = place;
  const [next] = gate.waiting;
  if (!next) return void gate.free++;
  gate.waiting.delete(next);
  next();
}

/** Runs a context's methods that have a `@ConcurrencyLimit`. */
export class Limits {
  readonly #waits: Waits;
  readonly #gates = new WeakMap<object, Map<string, Gate>>();

  constructor(context: Lifetime) {
    this.#waits = new Waits(context);
  }

  async run<R>(
    limit: Limit,
    method: (...given: unknown[]) => PromiseLike<R>,
    bean: object | undefined,
    ...given: unknown[]
  ): Promise<R> {
    if (limit.reenters && !followsAwait) {
      const problem = "calls itself, and this platform cannot tell such a call from another, so it could wait for ever";
      throw new HairspringError("async-context-unavailable", `${limit.name} has a @ConcurrencyLimit and ${problem}.`);
    }
    // A method that does not use `this` may be called without it.
    const gate = this.#gateOf(bean ?? this, limit);
    storage ??= createStorage();
    const held = storage.getStore()?.filter(({ calls }) => calls > 0) ?? [];
    let place = held.find((each) => each.gate === gate);
    if (!place) {
      if (gate.free > 0) gate.free--;
      else if (!(await this.#waits.until((done) => (gate.waiting.add(done), () => gate.waiting.delete(done))))) {
        const message = `A call did not get its turn in ${limit.name}: its context is closed.`;
        throw new HairspringError("context-closed", message);
      }
      held.push((place = { gate, calls: 0 }));
    }
    place.calls++;
    try {
      return await storage.run(held, () => Promise.resolve(method.apply(bean, given)));
    } finally {
      leave(place);
    }
  }

  #gateOf(bean: object, { name, limit }: Limit): Gate {
    let gates = this.#gates.get(bean);
    if (!gates) this.#gates.set(bean, (gates = new Map()));
    let gate = gates.get(name);
    if (!gate) gates.set(name, (gate = { free: limit, waiting: new Set() }));
    return gate;
  }
}
