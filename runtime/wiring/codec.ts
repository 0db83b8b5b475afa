// What generated code calls to store values as text.
import { decode } from "../codec/decode.js";
import { encode } from "../codec/encode.js";
import { Misfit, type Types } from "../codec/forms.js";
import { HairspringError } from "../core/error.js";

/** Turns the values of one type into JSON text, and back. */
export interface Codec<T = unknown> {
  /** Throws code "unstorable-value" for a value that does not have the type. */
  encode(value: T): string;
  /** Throws code "unreadable-value" for a text that does not have the type, as after a change to it. */
  decode(text: string): T;
}

/** `name` is the type's, for messages. */
export function codec(name: string, types: Types): Codec {
  function attempt<R>(code: string, verb: string, work: () => R): R {
    try {
      return work();
    } catch (cause) {
      const what = cause instanceof Misfit ? `${cause.path.join(".") || "it"} ${cause.problem}.` : String(cause);
      throw new HairspringError(
        code,
        `This ${name} cannot be ${verb}: ${what}`,
        cause instanceof Misfit ? {} : { cause },
      );
    }
  }
  return {
    encode: (value) => attempt("unstorable-value", "stored", () => JSON.stringify(encode(types, 0, value))),
    decode: (text) => attempt("unreadable-value", "read back", () => decode(types, 0, JSON.parse(text))),
  };
}
