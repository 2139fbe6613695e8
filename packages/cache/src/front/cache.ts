// `await using` must type-check for a consumer whose `lib` lacks it.
/// <reference lib="esnext.disposable" preserve="true" />
import type { CacheStats } from "../store/stats.js";
import type { Present, StoreOptions } from "../store/store-options.js";

/** Thrown by a `get` or a `put` on a cache that has been closed, or whose parent has ended. */
export class CacheClosedError extends Error {
  override name = "CacheClosedError";
}

/** Options of {@link createSyncCache}. The loaders must not return promises. */
export interface SyncCacheOptions<K, V> extends StoreOptions<K, Present<V>> {
  /** Loads a key that is absent. `undefined` means that there is no value. */
  readonly load?: ((key: K) => V | undefined) | undefined;
  /** Loads the absent keys of a `getAll`. Without `load`, it serves single gets too. */
  readonly loadAll?: ((keys: K[]) => ReadonlyMap<K, V | undefined>) | undefined;
  /** Refreshes an entry, given its present value. By default the key is loaded anew. */
  readonly reload?: ((key: K, old: Present<V>) => V | undefined) | undefined;
}

/**
 * A live, synchronous view of the entries. It never loads, refreshes or counts in the statistics;
 * its writes are those of `put` and `invalidate`.
 */
export interface CacheMap<K, V> extends Map<K, V> {
  /** Stores `value` unless the key is present. Returns the value that was already there, if any. */
  putIfAbsent(key: K, value: V): V | undefined;
  /** Stores what `remap` makes of the present value, or removes the entry if that is `undefined`. */
  compute(key: K, remap: (key: K, value: V | undefined) => V | undefined): V | undefined;
  /** Stores `value` if the key is absent, and otherwise acts as `compute` with `remap(old, value)`. */
  merge(key: K, value: V, remap: (old: V, value: V) => V | undefined): V | undefined;
}

/** What both kinds of cache can do without waiting. Keys compare as in a `Map`. */
export interface CacheBase<K, V> {
  /** How many entries there are. Pending loads and expired entries do not count. */
  readonly size: number;
  /** The value, if it is there now. It never loads or waits, but may start a refresh. */
  getIfPresent(key: K): Present<V> | undefined;
  /** Those of `keys` that are there now, in order. */
  getAllPresent(keys: Iterable<K>): Map<K, Present<V>>;
  /** Stores a value, which must not be `undefined`. A load that is in flight will not overwrite it. */
  put(key: K, value: V): void;
  /** `put` for each pair, in order. */
  putAll(entries: Iterable<readonly [K, V]>): void;
  /** Removes an entry. A load that is in flight still answers its waiters, but is not stored. */
  invalidate(key: K): void;
  /** `invalidate` for each of `keys`, or without them for everything. */
  invalidateAll(keys?: Iterable<K>): void;
  /** The entries as a `Map`. */
  asMap(): CacheMap<K, Present<V>>;
  /** The counters so far. */
  stats(): CacheStats;
  /** Removes now whatever has expired or been collected. That also happens by itself. */
  cleanUp(): void;
}

/** A cache whose loaders run in the call. `Got` is what `get` gives: `V` if there is a `load`. */
export interface SyncCache<K, V, Got = V | undefined> extends CacheBase<K, V>, Disposable {
  /** The value, loading it if need be. A loader's error is thrown as it is. */
  get(key: K): Got;
  /** The same, with a loader for this call. */
  get<R extends V | undefined>(key: K, load: (key: K) => R): Present<V> | R;
  /** The values of `keys`, in order and without the absent ones, loading the rest in one `loadAll`. */
  getAll(
    keys: Iterable<K>,
    loadAll?: (keys: K[]) => ReadonlyMap<K, V | undefined>,
  ): Map<K, Present<V>>;
  /** Loads the key anew. A failure keeps the old value, and is thrown. */
  refresh(key: K): V | undefined;
  /** Stops the cache's timers, and refuses later gets and puts. A dropped cache needs no closing. */
  close(): void;
}
