import { nextMoment } from "../tx/moments.js";
import type { Key } from "./keys.js";

const REMEMBERED_KEYS = 1000;

/** When this process last put or evicted each key of a cache. */
export class Changes {
  /** Oldest first. */
  readonly #moments = new Map<Key, number>();
  /** Stands for every key that is not remembered, which can only keep a value from being stored. */
  #floor = 0;

  note(key: Key): void {
    this.#moments.delete(key);
    this.#moments.set(key, nextMoment());
    if (this.#moments.size <= REMEMBERED_KEYS) return;
    const [oldest] = this.#moments;
    this.#moments.delete(oldest![0]);
    this.#floor = oldest![1];
  }

  noteAll(): void {
    this.#moments.clear();
    this.#floor = nextMoment();
  }

  hasChanged(key: Key, since: number): boolean {
    return (this.#moments.get(key) ?? this.#floor) > since;
  }
}
