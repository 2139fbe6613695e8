// `await using` must type-check for a consumer whose `lib` lacks it.
/// <reference lib="esnext.disposable" preserve="true" />
import type { Scope, WaitOptions } from "@coscope/core";
import type { CacheBase, PutOptions } from "../front/cache.js";
import type { Failed } from "../store/failed.js";
import type { Present, StoreOptions } from "../store/store-options.js";
import type { SharedTier } from "./shared-tier.js";

/** Loads one value, in a scope under the cache's own. `undefined` means that there is none. */
export type Loader<K, V> = (key: K, scope: Scope) => V | PromiseLike<V>;

/** Loads several values at once. Keys that it leaves out are absent; extra ones are cached too. See also {@link failed}. */
export type BulkLoader<K, V> = (
  keys: K[],
  scope: Scope,
) => ReadonlyMap<K, V> | PromiseLike<ReadonlyMap<K, V>>;

/** Options of {@link createCache}. Durations are in milliseconds. */
export interface CacheOptions<K, V> extends StoreOptions<K, Present<V>> {
  /** Loads a key that is absent. Concurrent gets share one call. Its errors are not cached. */
  readonly load?: Loader<K, V | undefined> | undefined;
  /** Loads the absent keys of a `getAll` or of a `batch`. Without `load`, it serves single gets too. */
  readonly loadAll?: BulkLoader<K, V | Failed | undefined> | undefined;
  /** Refreshes an entry, given its present value. By default the key is loaded anew. */
  readonly reload?:
    | ((key: K, old: Present<V>, scope: Scope) => V | undefined | PromiseLike<V | undefined>)
    | undefined;
  /**
   * Gathers the keys of `get` and `getAll` into one `loadAll`, which starts when it has `maxSize` keys (no limit by
   * default) or `maxDelay` after the first (by default on the next timer tick).
   */
  readonly batch?:
    { readonly maxSize?: number | undefined; readonly maxDelay?: number | undefined } | undefined;
  /** How many loader calls may run at once. One that waits for another key lends that its place. */
  readonly maxConcurrentLoads?: number | undefined;
  /** After this long a loader call is cancelled, and its waiters get a `TimeoutError` at once. */
  readonly loadTimeout?: number | undefined;
  /** With `staleIfError`: a get that has waited this long is given the stale value, while the load goes on. */
  readonly staleIfSlow?: number | undefined;
  /** Cancels a load when its last waiter has left. By default it goes on, and its value is stored. */
  readonly cancelAbandonedLoads?: boolean | undefined;
  /** Closes the cache when this scope ends, and gives it its clock. The cache never keeps it open. */
  readonly parent?: Scope | undefined;
  /** A tier that several processes share: see `redisTier`. */
  readonly shared?: SharedTier<NoInfer<V>> | undefined;
}

/**
 * A cache whose loaders run in its own supervisor scope, so that no caller's cancellation and no
 * loader's failure harms anybody else. `Got` is what `get` gives: `V` if there is a `load`.
 */
export interface Cache<K, V, Got = V | undefined> extends CacheBase<K, V>, AsyncDisposable {
  /**
   * The value, loading it if need be, or joining the load that is under way. A cancelled caller only
   * stops waiting. A loader's error is thrown as it is. `expireAfterWrite` is for a load that this call starts.
   */
  get(key: K, options?: WaitOptions & PutOptions): Promise<Got>;
  /** The same, with a loader for this call. */
  get<R extends V | undefined>(
    key: K,
    load: Loader<K, R>,
    options?: WaitOptions & PutOptions,
  ): Promise<Present<V> | R>;
  /** The same, for callers that pass on a loader that they may not have. */
  get(
    key: K,
    load: Loader<K, V | undefined> | undefined,
    options?: WaitOptions & PutOptions,
  ): Promise<V | undefined>;
  /**
   * The values of `keys`, in order and without the absent ones. It joins the loads that are under
   * way, and loads the rest in one `loadAll`, or with a `load` each if there is none.
   */
  getAll(keys: Iterable<K>, options?: WaitOptions): Promise<Map<K, Present<V>>>;
  /** The same, with a loader for this call. */
  getAll(
    keys: Iterable<K>,
    loadAll: BulkLoader<K, V | Failed | undefined> | undefined,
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
