import type { RemovalCause } from "./store-options.js";

type Listener<K, V> = (key: K, value: V, cause: RemovalCause) => void;

/** The removals that `onRemoval` has yet to hear of. It hears only when the cache is consistent. */
export class Removals<K, V> {
  readonly #listener: Listener<K, V>;
  readonly #queue: Parameters<Listener<K, V>>[] = [];
  #isHeld = false;

  /** `listener` must not throw. */
  constructor(listener: Listener<K, V>) {
    this.#listener = listener;
  }

  add(key: K, value: V, cause: RemovalCause): void {
    this.#queue.push([key, value, cause]);
  }

  /** The listener's own changes join the same queue. */
  tell(): void {
    if (this.#queue.length === 0 || this.#isHeld) return;
    this.#isHeld = true;
    while (this.#queue.length > 0)
      for (const removal of this.#queue.splice(0)) this.#listener(...removal);
    this.#isHeld = false;
  }

  /** Makes a change whose removals are told with the next one, or on a microtask at the latest. */
  holdDuring(change: () => void): void {
    const wasHeld = this.#isHeld;
    this.#isHeld = true;
    try {
      change();
    } finally {
      this.#isHeld = wasHeld;
      if (this.#queue.length > 0) void Promise.resolve().then(() => this.tell());
    }
  }
}
