import {
  cancellable,
  createScope,
  ensureActive,
  suspendCancellable,
  type OwnedScope,
  type WaitOptions,
} from "@coscope/core";
import { BaseCache, presentOf } from "../front/base-cache.js";
import {
  checked,
  LIFETIME,
  loaderAmong,
  optionsAmong,
  takesNoOptions,
  termsOf,
  WAITING,
  type CallOptions,
} from "../front/call-options.js";
import { OPEN_TIER } from "../front/change-sink.js";
import { checkOptions } from "../front/check-options.js";
import { KeyStates } from "../front/key-states.js";
import type { StoreOptions } from "../store/store-options.js";
import type { Store } from "../store/store.js";
import type { Id } from "../store/table.js";
import type { BulkLoader, Cache, CacheOptions, Loader } from "./cache.js";
import type { AsyncKeys, AsyncLoad } from "./call.js";
import { Dispatcher } from "./dispatcher.js";
import type { Tier, TierSource } from "./shared-tier.js";

const GETTING = /* @__PURE__ */ WAITING.concat(LIFETIME);

/** The core's waits refuse any option that is not theirs. */
function waitOptionsOf(options: CallOptions | undefined): WaitOptions | undefined {
  if (!options || !("expireAfterWrite" in options)) return options;
  const { scope, signal, timeout } = options;
  return { scope, signal, timeout };
}

/** Calls back the moment `scope` is cancelled. Not by its signal, which a Worker cannot make at module level. */
function onCancelled(scope: OwnedScope, listener: (error: unknown) => void): void {
  const tell = (): void => {
    try {
      ensureActive({ scope });
      // eslint-disable-next-line @coscope/rethrow-cancellation -- the listener is there to get it
    } catch (error) {
      listener(error);
    }
  };
  const closing = (): (() => void) => tell;
  // eslint-disable-next-line @coscope/no-floating-work -- it is to end with the scope
  if (scope.isActive) void suspendCancellable(closing, { scope });
  else tell();
}

export class AsyncCache<K, V> extends BaseCache<K, V> {
  readonly #keys: AsyncKeys<K, V>;
  readonly #store: Store<K, V>;
  /** Open, and without the options that make a hit more than a read of the store. */
  #isBare: boolean;
  readonly #dispatcher: Dispatcher<K, V>;
  readonly #scope: OwnedScope;

  constructor(options: CacheOptions<K, V>, scope: OwnedScope) {
    // Failing a child is the public way to reach the `onError` that the scope has inherited.
    const tellParent = (error: unknown, about: string): boolean => {
      if (scope.job.isCompleted) return false;
      scope.launch(() => Promise.reject(error), { name: about, start: "undispatched" });
      return true;
    };
    const keys = new KeyStates<K, V, AsyncLoad<K, V>, Tier<V>>(options as StoreOptions<K, V>, {
      scope,
      isShared: !!options.shared,
      tellParent,
    });
    super(keys);
    this.#keys = keys;
    this.#store = keys.store;
    this.#dispatcher = new Dispatcher(keys, scope, options);
    const { keyOf, recordStats, refreshAfterWrite, expireAfter } = options;
    const isBusyHit =
      keyOf || recordStats || refreshAfterWrite !== undefined || !!expireAfter?.read;
    this.#isBare = scope.isActive && !this.#dispatcher.orphans && !isBusyHit;
    this.#scope = scope;
    onCancelled(scope, (error) => {
      keys.close();
      this.#isBare = false;
      this.#dispatcher.cancelAll(error);
    });
    keys.tier = (options.shared as TierSource<V> | undefined)?.[OPEN_TIER]({
      scope,
      longestStay: options.expireAfterAccess ?? Infinity,
      longestAge: options.expireAfterWrite ?? Infinity,
      tagsOf: options.tagsOf && ((key, value) => keys.store.tagsFor(key as K, value as V)),
      report: (error) => keys.reporter.report(error),
      keepAlive: (work) => options.waitUntil && keys.reporter.keepAlive(work()),
      onTagInvalidated: (tag) => keys.dropTag(tag),
      onChanged: (id, cause) => keys.drop(id, cause),
      onLoaded: keys.pauses && ((id) => keys.pauses?.end(id)),
      onRefreshed: (id) => this.#catchUp(id),
      onCleared: () => keys.dropAll(),
    });
  }

  get(
    key: K,
    second?: Loader<K, V | undefined> | CallOptions,
    third?: CallOptions,
  ): Promise<V | undefined> {
    // Fast path: small enough to be inlined, for a hit on which no option has anything to do.
    if (!this.#isBare || second !== undefined || third !== undefined)
      return this.#get(key, second, third);
    const value = this.#store.read(key);
    return value !== undefined
      ? Promise.resolve(value)
      : this.#dispatcher.get(key, key, undefined, undefined);
  }

  #get(
    key: K,
    second: Loader<K, V | undefined> | CallOptions | undefined,
    third: CallOptions | undefined,
  ): Promise<V | undefined> {
    try {
      const keys = this.#keys;
      const load = loaderAmong("load", second, third);
      const options = checked("get", optionsAmong(second, third), GETTING);
      if (keys.isClosed || options?.signal?.aborted) return this.#refuse(waitOptionsOf(options));
      const id = keys.idOf(key);
      this.#dispatcher.orphans?.sweep();
      const value = this.lookUp(id, key);
      if (value !== undefined) return Promise.resolve(value);
      return this.#dispatcher.get(id, key, load, waitOptionsOf(options), termsOf(options));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  getAll(
    keys: Iterable<K>,
    second?: BulkLoader<K, V | undefined> | WaitOptions,
    third?: WaitOptions,
  ): Promise<Map<K, V>> {
    try {
      const loadAll = loaderAmong<BulkLoader<K, V | undefined>>("loadAll", second, third);
      const options = checked("getAll", optionsAmong(second, third), WAITING);
      if (this.#keys.isClosed || options?.signal?.aborted) return this.#refuse(options);
      this.#dispatcher.orphans?.sweep();
      const wanted = this.lookUpAll(keys);
      const isComplete = [...wanted.values()].every(({ value }) => value !== undefined);
      return isComplete
        ? Promise.resolve(presentOf(wanted))
        : this.#dispatcher.getAll(wanted, loadAll, options);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  refresh(key: K, options?: WaitOptions): Promise<V | undefined> {
    try {
      return this.#dispatcher.refresh(key, checked("refresh", options, WAITING));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async flush(options?: WaitOptions): Promise<void> {
    checked("flush", options, WAITING);
    const { tier } = this.#keys;
    if (!tier || options?.timeout === undefined) return tier?.flush(options);
    // A flush is several waits, and the timeout is for all of them.
    const { scope, signal } = options;
    return cancellable(tier.flush({ scope, signal }), options);
  }

  close(extra?: unknown): Promise<void> {
    try {
      takesNoOptions("close", extra);
    } catch (error) {
      return Promise.reject(error);
    }
    return this.#scope.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  protected refreshInBackground(id: Id, key: K, old: V): void {
    this.#dispatcher.refreshInBackground(id, key, old, this.#keys.options.refreshAfterWrite ?? 0);
  }

  /** The key that the entry was written with, which `keyOf` takes for the same as `key`, if there is one. */
  protected storedKey(key: K): K | undefined {
    const id = this.#keys.idOf(key);
    return this.#store.peek(id) === undefined ? undefined : this.#store.keyFor(id);
  }

  /** Fetches what another process has refreshed, and goes on serving the old value meanwhile. */
  #catchUp(id: Id): void {
    const { store, pending } = this.#keys;
    if (pending.has(id)) return;
    // Writing the new value would count as an access, and keep an unread entry for ever.
    const old = this.#keys.options.expireAfterAccess === undefined ? store.peek(id) : undefined;
    if (old === undefined) this.#keys.drop(id, "replaced");
    else this.#dispatcher.catchUp(id, store.keyFor(id), old);
  }

  /** Through a wait, so that a caller who is cancelled along with the cache gets its cancellation. */
  #refuse(options: WaitOptions | undefined): Promise<never> {
    return suspendCancellable<never>(() => this.#keys.checkOpen(), options);
  }
}

/**
 * Makes a cache whose loaders run in a long-lived supervisor scope of its own: one load per key at
 * a time, which no caller's cancellation can break. Unknown or conflicting options are refused.
 *
 * @example
 * ```ts
 * const users = createCache({
 *   maximumSize: 10_000,
 *   expireAfterWrite: 60_000,
 *   load: (id: string, { signal }) => fetchUser(id, signal),
 * });
 * const ada = await users.get("ada");
 * ```
 */
export function createCache<K, V>(
  options: CacheOptions<K, V> & { readonly load: Loader<K, V> },
): Cache<K, V, V>;
/** Without a `load` that always gives a value, `get` may give `undefined`. */
export function createCache<K, V>(options?: CacheOptions<K, V>): Cache<K, V>;
export function createCache<K, V>(options: CacheOptions<K, V> = {}): Cache<K, V> {
  return openCache(options, (...args) => new AsyncCache(...args)) as unknown as Cache<K, V>;
}

/** Checks the options, and has `make` build the cache in a scope of its own. */
export function openCache<K, V, C>(
  options: CacheOptions<K, V>,
  make: (options: CacheOptions<K, V>, scope: OwnedScope) => C,
): C {
  checkOptions("createCache", options);
  const { parent, name = "cache", onError } = options;
  const scope = createScope({
    parent,
    name,
    onError: onError && ((error) => onError(error, undefined)),
  });
  try {
    return make({ ...options }, scope);
  } catch (error) {
    scope.cancel();
    throw error;
  }
}
