import type { Context } from "./context.js";

/** A `Provider`. It works while the context closes, so that destroy methods can use it, and not afterwards. */
export function provider<T>(context: Context, look: () => T): () => T {
  return () => {
    if (context.ended) context.assertOpen();
    return look();
  };
}
