import type { Clock } from "@coscope/core";
import type { Id } from "../store/table.js";
import type { BulkLoader, CacheOptions } from "./cache.js";
import { Call } from "./call.js";
import type { AnyCall } from "./wait-graph.js";

/** One of the cache's own loaders, those of all other caches, or callers that are no loaders. */
type Lane = AnyCall | "others" | undefined;

interface Batch<K, V> {
  readonly call: Call<K, V>;
  readonly ids: Set<Id>;
  readonly cancelTimer: () => void;
}

/**
 * The batches that are still taking keys. Each of the cache's own loaders has a lane to itself:
 * mixed with other keys, what it asks for could come to wait for it, in a cycle that the keys lack.
 */
export class Batches<K, V> {
  readonly #open = new Map<Lane, Batch<K, V>>();

  constructor(
    readonly limits: NonNullable<CacheOptions<K, V>["batch"]>,
    readonly loadAll: BulkLoader<K, unknown>,
    readonly clock: Clock,
    readonly launch: (call: Call<K, V>) => void,
  ) {}

  /** Lets `add` put the load of `id` into the lane's batch, and launches that if it is then full. */
  join<R>(lane: Lane, id: Id, add: (call: Call<K, V>) => R): R {
    const batch = this.#open.get(lane) ?? this.#begin(lane);
    const { size } = batch.ids;
    // A key that was invalidated in the batch is in it still, and `loadAll` gets each key once.
    if (batch.ids.add(id).size === size) {
      this.#close(lane);
      return this.join(lane, id, add);
    }
    const result = add(batch.call);
    if (batch.call.unsettled >= (this.limits.maxSize ?? Infinity)) this.#close(lane);
    return result;
  }

  /** Closes them all, and gives their calls. */
  closeAll(): Call<K, V>[] {
    return [...this.#open].map(([lane, { call }]) => (this.#close(lane), call));
  }

  /** Takes no more keys into `call`, and never launches it. */
  drop(call: Call<K, V>): void {
    for (const [lane, batch] of this.#open) if (batch.call === call) this.#open.delete(lane);
  }

  #begin(lane: Lane): Batch<K, V> {
    const batch = {
      call: new Call<K, V>(undefined, this.loadAll),
      ids: new Set(),
      cancelTimer: this.clock.schedule(this.limits.maxDelay ?? 0, () => this.#close(lane)),
    };
    this.#open.set(lane, batch);
    return batch;
  }

  #close(lane: Lane): void {
    const batch = this.#open.get(lane);
    if (!batch) return;
    this.#open.delete(lane);
    batch.cancelTimer();
    this.launch(batch.call);
  }
}
