import type { CatalogueEntry } from "../../diagnostics/entry.js";

export const cache = {
  "cache-key-needed": {
    number: 91840,
    severity: "error",
    meaning: "A method with a cache annotation takes an object, which cannot be a key.",
    remedy: "Give the annotation a `key`, such as `{ key: (book: Book) => book.isbn }`.",
  },
  "uncertain-cache-key": {
    number: 91841,
    severity: "warning",
    meaning: "A method with a cache annotation has a parameter whose type allows an object. A call with one throws.",
    remedy: "Narrow the type, or give the annotation a `key`.",
  },
  "uncacheable-result": {
    number: 91842,
    severity: "error",
    meaning: "A cache is in a Keyv store, which keeps text, and a result of this type would not come back whole.",
    remedy: "Return plain data, or a class whose state is all in its fields.",
  },
  "cache-mismatch": {
    number: 91843,
    severity: "warning",
    meaning: "Two methods of one cache disagree: their keys can never meet, or one would get a result of another type.",
    remedy: "Give them a `key` that agrees, or a cache each.",
  },
  "unread-cache": {
    number: 91844,
    severity: "warning",
    meaning: "A put or an eviction names a cache in memory that no `@Cacheable` reads.",
    remedy: "Correct the name, or remove the annotation.",
  },
  "unseen-transaction": {
    number: 91845,
    severity: "warning",
    meaning: "A context has caches, and a transaction manager whose transactions they cannot see or wait for.",
    remedy: "Implement a `TransactionDriver`, and use it through `DriverTransactionManager`.",
  },
} satisfies Record<string, CatalogueEntry>;
