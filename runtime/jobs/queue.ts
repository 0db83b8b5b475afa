// The queue of one durable listener, and the form in which its events are stored.
import { HairspringError } from "../core/error.js";
import { Sleeper } from "../schedule/background.js";
import type { Codec } from "../wiring/codec.js";

const FORMAT = 1;

/** The least value of each number. The build checks a literal one. */
export const LEAST = { retries: 0, retryDelaySeconds: 0, timeoutSeconds: 1, concurrency: 0 };

type Numbers = typeof LEAST;

const DEFAULTS: Numbers = { retries: 10, retryDelaySeconds: 1, timeoutSeconds: 30, concurrency: 1 };

export interface QueueDefinition extends Partial<Numbers> {
  readonly name: string;
  readonly codec: Codec;
  /** Falsy where a condition has left the listener out, or its factory gave nothing. */
  readonly present: unknown;
}

export interface Queue extends Numbers {
  readonly name: string;
  readonly codec: Codec;
  /** Its workers wait here for events. */
  readonly idle: Sleeper;
}

/** A job's data. The event is a text within it, since `jsonb` refuses some characters and reorders keys. */
export interface Envelope {
  readonly format: number;
  readonly listener: string;
  readonly event: string;
}

export function queueOf({ name, codec, ...given }: QueueDefinition): Queue {
  const queue = { ...DEFAULTS, name, codec, idle: new Sleeper() };
  for (const option of Object.keys(LEAST) as (keyof Numbers)[]) {
    const value = (queue[option] = given[option] ?? DEFAULTS[option]);
    if (Number.isSafeInteger(value) && value >= LEAST[option]) continue;
    const message = `The ${option} of ${name} must be a whole number of at least ${LEAST[option]}, not ${value}.`;
    throw new HairspringError("invalid-listener", message);
  }
  return queue;
}

export function envelopeOf({ name, codec }: Queue, event: object): Envelope {
  return { format: FORMAT, listener: name, event: codec.encode(event) };
}

export function eventIn({ codec }: Queue, { format, event }: Envelope): object {
  if (format === FORMAT) return codec.decode(event) as object;
  const message = `The event is stored in format ${format}, and this release of Hairspring reads format ${FORMAT}.`;
  throw new HairspringError("unreadable-value", message);
}
