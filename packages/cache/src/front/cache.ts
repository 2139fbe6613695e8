// `await using` must type-check for a consumer whose `lib` lacks it.
/// <reference lib="esnext.disposable" preserve="true" />
import type { Failed } from "../store/failed.js";
import type { CacheStats } from "../store/stats.js";
import type { Present, StoreOptions } from "../store/store-options.js";
import type { CacheDump } from "./dump-format.js";

/** Thrown by a `get` or a `put` on a cache that has been closed, or whose parent has ended. */
export class CacheClosedError extends Error {
  override name = "CacheClosedError";
}

/** Options of {@link createSyncCache}. The loaders must not return promises. */
export interface SyncCacheOptions<K, V> extends StoreOptions<K, Present<V>> {
  /** Loads a key that is absent. `undefined` means that there is no value. */
  readonly load?: ((key: K) => V | undefined) | undefined;
  /** Loads the absent keys of a `getAll`. Without `load`, it serves single gets too. */
  readonly loadAll?: ((keys: K[]) => ReadonlyMap<K, V | Failed | undefined>) | undefined;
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

/** Options of {@link CacheBase.put} and `putAll`, and of a `get` for the value that it loads. */
export interface PutOptions {
  /** This entry's own lifetime, in place of the cache's `expireAfterWrite` or `expireAfter`. The next write ends it. */
  readonly expireAfterWrite?: number | undefined;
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
  put(key: K, value: V, options?: PutOptions): void;
  /** `put` for each pair, in order. */
  putAll(entries: Iterable<readonly [K, V]>, options?: PutOptions): void;
  /** Removes an entry. A load that is in flight still answers its waiters, but is not stored. */
  invalidate(key: K): void;
  /** `invalidate` for each of `keys`, or without them for everything. */
  invalidateAll(keys?: Iterable<K>): void;
  /**
   * Removes each entry that `tagsOf` gave this tag. A load that is in flight, and whose value turns out
   * to have it, is not stored, and does not answer a later get.
   */
  invalidateTag(tag: string): void;
  /** The bound, and what the cache knows of its entries. */
  readonly policy: CachePolicy<K, Present<V>>;
  /** The entries with their times and frequencies, for a warm start. */
  dump(): CacheDump<K, Present<V>>;
  /**
   * Adds a dump's entries, the most frequent first as far as there is room. Expired ones stay out and
   * present ones win. No writer or shared tier is told. A bad dump is refused whole.
   */
  restore(dump: CacheDump<K, Present<V>>): void;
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
  get(key: K, options?: PutOptions): Got;
  /** The same, with a loader for this call. */
  get<R extends V | undefined>(key: K, load: (key: K) => R, options?: PutOptions): Present<V> | R;
  /** The same, for callers that pass on a loader that they may not have. */
  get(key: K, load: ((key: K) => V | undefined) | undefined, options?: PutOptions): V | undefined;
  /** The values of `keys`, in order and without the absent ones, loading the rest in one `loadAll`. */
  getAll(
    keys: Iterable<K>,
    loadAll?: (keys: K[]) => ReadonlyMap<K, V | Failed | undefined>,
  ): Map<K, Present<V>>;
  /** Loads the key anew. A failure keeps the old value, and is thrown. */
  refresh(key: K): V | undefined;
  /** Stops the cache's timers, and refuses later gets and puts. A dropped cache needs no closing. */
  close(): void;
}

/** `cache.policy`: the bound, and what the cache knows of its entries. Nothing here counts as a use. */
export interface CachePolicy<K, V> {
  /** The most entries, or with a `weigher` the most weight. `Infinity` if there is no bound. Lowering it evicts at once. */
  maximum: number;
  /** What counts towards `maximum` now. */
  readonly weightedSize: number;
  /** How many keys are being loaded or refreshed. */
  readonly pendingLoads: number;
  /** The value, if it is there. */
  peek(key: K): V | undefined;
  /** Milliseconds since the entry was written. `undefined` if it is absent, or the cache had no use for the time then. */
  ageOf(key: K): number | undefined;
  /** Milliseconds until the entry expires, or `Infinity`. `undefined` if it is absent. */
  expiresIn(key: K): number | undefined;
  /** The `count` entries that are most worth keeping, best first. It looks at all entries. */
  hottest(count: number): [K, V][];
  /** The `count` entries that a lower `maximum` would evict first. It looks at all entries. */
  coldest(count: number): [K, V][];
}
