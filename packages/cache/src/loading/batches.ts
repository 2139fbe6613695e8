import type { Clock } from "@coscope/core";
import type { Id } from "../store/table.js";
import type { BulkLoader, CacheOptions } from "./cache.js";
import { Task } from "./call.js";
import type { AnyTask } from "./wait-graph.js";

interface Batch<K, V> {
  readonly task: Task<K, V>;
  readonly ids: Set<Id>;
  readonly cancelTimer: () => void;
}

/**
 * The batches that are still taking keys. Each of the cache's own loaders has a lane to itself:
 * mixed with other keys, what it asks for could come to wait for it, in a cycle that the keys lack.
 */
export class Batches<K, V> {
  readonly #open = new Map<AnyTask | undefined, Batch<K, V>>();

  constructor(
    readonly limits: NonNullable<CacheOptions<K, V>["batch"]>,
    readonly loadAll: BulkLoader<K, V | undefined>,
    readonly clock: Clock,
    readonly launch: (task: Task<K, V>) => void,
  ) {}

  /** Lets `add` put the load of `id` into the lane's batch, and launches that if it is then full. */
  join<R>(lane: AnyTask | undefined, id: Id, add: (task: Task<K, V>) => R): R {
    // A key that was invalidated in the batch is in it still, and `loadAll` gets each key once.
    if (this.#open.get(lane)?.ids.has(id)) this.#close(lane);
    const batch = this.#open.get(lane) ?? {
      task: new Task<K, V>(undefined, this.loadAll),
      ids: new Set(),
      cancelTimer: this.clock.schedule(this.limits.maxDelay ?? 0, () => this.#close(lane)),
    };
    this.#open.set(lane, batch);
    batch.ids.add(id);
    const result = add(batch.task);
    if (batch.task.unsettled >= (this.limits.maxSize ?? Infinity)) this.#close(lane);
    return result;
  }

  /** Closes them all, and gives their tasks. */
  closeAll(): Task<K, V>[] {
    return [...this.#open].map(([lane, { task }]) => (this.#close(lane), task));
  }

  /** Takes no more keys into `task`, and never launches it. */
  drop(task: Task<K, V>): void {
    for (const [lane, batch] of this.#open) if (batch.task === task) this.#open.delete(lane);
  }

  #close(lane: AnyTask | undefined): void {
    const batch = this.#open.get(lane);
    if (!batch) return;
    this.#open.delete(lane);
    batch.cancelTimer();
    this.launch(batch.task);
  }
}
