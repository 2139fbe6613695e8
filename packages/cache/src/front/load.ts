/** What both caches know of a load and of its result. */
import { show } from "../store/check.js";
import type { RemovalCause } from "../store/store-options.js";
import type { Terms } from "../store/store.js";
import type { Id } from "../store/table.js";

/** A key that is being loaded or refreshed. */
export interface Load<K, V> {
  readonly id: Id;
  readonly key: K;
  /** The value that a refresh began from. */
  readonly old: V | undefined;
  /** The tag log's time when it began. */
  readonly since: number;
  /** The lifetime that the call which began it has asked for, if any. */
  terms: Partial<Terms> | undefined;
  /** Set once something newer has come. Its value is then reported with this cause, not stored. */
  beatenBy: RemovalCause | undefined;
}

/** The values of a `loadAll`, by id. */
export type Loaded<K, V> = Map<Id, readonly [K, V]>;

/** Takes the value for `id` out of `loaded`, so that only the extras stay behind. */
export function takeLoaded<K, V>(loaded: Loaded<K, V> | undefined, id: Id): V | undefined {
  const entry = loaded?.get(id);
  loaded?.delete(id);
  return entry?.[1];
}

export function cycleError(keys: unknown[]): Error {
  return new Error(
    `A loader is waiting for its own result, in a cycle of keys: ${keys.map(show).join(" -> ")}`,
  );
}
