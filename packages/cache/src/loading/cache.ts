// `await using` must type-check for a consumer whose `lib` lacks it.
/// <reference lib="esnext.disposable" preserve="true" />
import type { Scope, WaitOptions } from "@coscope/core";
import type { CacheStats } from "../store/stats.js";
import type { Present, StoreOptions } from "../store/store-options.js";
import type { SharedTier } from "./shared-tier.js";

/** Thrown by a `get` or a `put` on a cache that has been closed, or whose parent has ended. */
export class CacheClosedError extends Error {
  override name = "CacheClosedError";
}

/** Loads one value, in a scope under the cache's own. `undefined` means that there is none. */
export type Loader<K, V> = (key: K, scope: Scope) => V | PromiseLike<V>;

/** Loads several values at once. Keys that it leaves out are absent; extra ones are cached too. */
export type BulkLoader<K, V> = (
  keys: K[],
  scope: Scope,
) => ReadonlyMap<K, V> | PromiseLike<ReadonlyMap<K, V>>;

/** Options of {@link createCache}. Durations are in milliseconds. */
export interface CacheOptions<K, V> extends StoreOptions<K, Present<V>> {
  /** Loads a key that is absent. Concurrent gets share one call. Its errors are not cached. */
  readonly load?: Loader<K, V | undefined> | undefined;
  /** Loads the absent keys of a `getAll` or of a `batch`. Without `load`, it serves single gets too. */
  readonly loadAll?: BulkLoader<K, V | undefined> | undefined;
  /** Refreshes an entry, given its present value. By default the key is loaded anew. */
  readonly reload?:
    | ((key: K, old: Present<V>, scope: Scope) => V | undefined | PromiseLike<V | undefined>)
    | undefined;
  /**
   * Gathers single gets into one `loadAll`, which starts when it has `maxSize` keys (no limit by
   * default) or `maxDelay` after the first (by default on the next timer tick).
   */
  readonly batch?:
    { readonly maxSize?: number | undefined; readonly maxDelay?: number | undefined } | undefined;
  /** How many loader calls may run at once. One that waits for another key lends that its place. */
  readonly maxConcurrentLoads?: number | undefined;
  /** After this long a loader call is cancelled, and its waiters get a `TimeoutError` at once. */
  readonly loadTimeout?: number | undefined;
  /** Cancels a load when its last waiter has left. By default it goes on, and its value is stored. */
  readonly cancelAbandonedLoads?: boolean | undefined;
  /** Closes the cache when this scope ends, and gives it its clock. The cache never keeps it open. */
  readonly parent?: Scope | undefined;
  /** A tier that several processes share: see `redisTier`. */
  readonly shared?: SharedTier<NoInfer<V>> | undefined;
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

/**
 * A cache whose loaders run in its own supervisor scope, so that no caller's cancellation and no
 * loader's failure harms anybody else. `Got` is what `get` gives: `V` if there is a `load`.
 */
export interface Cache<K, V, Got = V | undefined> extends CacheBase<K, V>, AsyncDisposable {
  /**
   * The value, loading it if need be, or joining the load that is under way. A cancelled caller only
   * stops waiting. A loader's error is thrown as it is.
   */
  get(key: K, options?: WaitOptions): Promise<Got>;
  /** The same, with a loader for this call. */
  get<R extends V | undefined>(
    key: K,
    load: Loader<K, R>,
    options?: WaitOptions,
  ): Promise<Present<V> | R>;
  /** The same, for callers that pass on a loader that they may not have. */
  get(
    key: K,
    load: Loader<K, V | undefined> | undefined,
    options?: WaitOptions,
  ): Promise<V | undefined>;
  /**
   * The values of `keys`, in order and without the absent ones. It joins the loads that are under
   * way, and loads the rest in one `loadAll`, or with a `load` each if there is none.
   */
  getAll(keys: Iterable<K>, options?: WaitOptions): Promise<Map<K, Present<V>>>;
  /** The same, with a loader for this call. */
  getAll(
    keys: Iterable<K>,
    loadAll: BulkLoader<K, V | undefined> | undefined,
    options?: WaitOptions,
  ): Promise<Map<K, Present<V>>>;
  /**
   * Loads the key anew, or joins the load that is under way; reads get the old value meanwhile. A
   * failure keeps that value and goes to `onError`, so the promise need not be awaited.
   */
  refresh(key: K, options?: WaitOptions): Promise<V | undefined>;
  /**
   * Resolves when the shared tier has all earlier puts and invalidations, and rejects if it could not
   * be told. Without a shared tier it resolves at once.
   */
  flush(options?: WaitOptions): Promise<void>;
  /**
   * Cancels the loads, whose waiters get a `CancellationError`, and waits for them to end. Entries
   * stay where they are, for `getIfPresent` and `invalidateAll`. Calling it again is harmless.
   */
  close(): Promise<void>;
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
