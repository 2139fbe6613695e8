import { isIterable, ofType } from "../store/check.js";
import { Counters, type CacheStats } from "../store/stats.js";
import type { Present } from "../store/store-options.js";
import type { Store } from "../store/store.js";
import type { Id } from "../store/table.js";
import type { CacheBase, CacheMap, CachePolicy, PutOptions } from "./cache.js";
import { checked, LIFETIME, takesNoOptions, termsOf } from "./call-options.js";
import type { CacheDump } from "./dump-format.js";
import { dump, restore } from "./dump.js";
import type { KeyStates } from "./key-states.js";
import { MapView } from "./map-view.js";
import { PolicyView } from "./policy-view.js";

/** The keys of a `getAll`, in order and without duplicates, each with its value once it has one. */
export type Wanted<K, V> = Map<Id, { readonly key: K; value: V | undefined }>;

export function presentOf<K, V>(wanted: Wanted<K, V>): Map<K, V> {
  const present = new Map<K, V>();
  for (const { key, value } of wanted.values()) if (value !== undefined) present.set(key, value);
  return present;
}

/** The methods that never wait. Each kind of cache adds its way of loading. */
export abstract class BaseCache<K, V> implements CacheBase<K, V> {
  readonly #keys: KeyStates<K, V>;
  readonly #store: Store<K, V>;
  #view: MapView<K, V> | undefined;
  #policy: PolicyView<K, V> | undefined;

  constructor(keys: KeyStates<K, V>) {
    this.#keys = keys;
    this.#store = keys.store;
  }

  /** Starts the refresh that a read has found due. It must not throw. */
  protected abstract refreshInBackground(id: Id, key: K, old: V): void;

  /** Reads for a caller: it counts in the statistics, and may start a refresh. */
  protected lookUp(id: Id, key: K): V | undefined {
    const store = this.#store;
    const value = store.read(id);
    const { counters } = store;
    if (value === undefined) {
      if (counters) counters.missCount++;
      return undefined;
    }
    if (counters) counters.hitCount++;
    if (
      store.isRefreshDue &&
      !this.#keys.isClosed &&
      !this.#keys.pending.has(id) &&
      !this.#keys.pauses?.of(id)
    ) {
      this.refreshInBackground(id, key, value);
    }
    return value;
  }

  protected lookUpAll(keys: Iterable<K>): Wanted<K, V> {
    isIterable("keys", keys);
    const wanted: Wanted<K, V> = new Map();
    for (const key of keys) {
      const id = this.#keys.idOf(key);
      if (!wanted.has(id)) wanted.set(id, { key, value: this.lookUp(id, key) });
    }
    return wanted;
  }

  get size(): number {
    return this.#store.size;
  }

  getIfPresent(key: K, extra?: unknown): Present<V> | undefined {
    takesNoOptions("getIfPresent", extra, key);
    return this.lookUp(this.#keys.idOf(key), key) as Present<V> | undefined;
  }

  getAllPresent(keys: Iterable<K>, extra?: unknown): Map<K, Present<V>> {
    takesNoOptions("getAllPresent", extra);
    return presentOf(this.lookUpAll(keys)) as Map<K, Present<V>>;
  }

  put(key: K, value: V, options?: PutOptions): void {
    this.#keys.put(key, value, termsOf(checked("put", options, LIFETIME)));
  }

  putAll(entries: Iterable<readonly [K, V]>, options?: PutOptions): void {
    isIterable("entries", entries);
    const terms = termsOf(checked("putAll", options, LIFETIME));
    for (const entry of entries) {
      isIterable("Each of entries, a [key, value] pair,", entry);
      const [key, value] = entry;
      this.#keys.put(key, value, terms);
    }
  }

  invalidate(key: K, extra?: unknown): void {
    takesNoOptions("invalidate", extra, key);
    this.#keys.invalidate(key);
  }

  invalidateAll(keys?: Iterable<K>, extra?: unknown): void {
    takesNoOptions("invalidateAll", extra);
    if (keys === undefined) return this.#keys.invalidateAll();
    isIterable("keys", keys);
    for (const key of keys) this.invalidate(key);
  }

  invalidateTag(tag: string, extra?: unknown): void {
    takesNoOptions("invalidateTag", extra);
    if (!this.#store.tags) throw new TypeError("invalidateTag needs the tagsOf option");
    ofType("string")("tag", tag);
    this.#keys.invalidateTag(tag);
  }

  get policy(): CachePolicy<K, Present<V>> {
    return (this.#policy ??= new PolicyView(this.#keys)) as CachePolicy<K, Present<V>>;
  }

  dump(extra?: unknown): CacheDump<K, Present<V>> {
    takesNoOptions("dump", extra);
    return dump(this.#keys) as CacheDump<K, Present<V>>;
  }

  restore(given: CacheDump<K, Present<V>>, extra?: unknown): void {
    takesNoOptions("restore", extra);
    restore(this.#keys, given);
  }

  asMap(extra?: unknown): CacheMap<K, Present<V>> {
    takesNoOptions("asMap", extra);
    return (this.#view ??= new MapView(this.#keys)) as CacheMap<K, Present<V>>;
  }

  stats(extra?: unknown): CacheStats {
    takesNoOptions("stats", extra);
    return (this.#store.counters ?? new Counters()).snapshot();
  }

  cleanUp(extra?: unknown): void {
    takesNoOptions("cleanUp", extra);
    this.#store.cleanUp();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const { options, pending, isClosed } = this.#keys;
    const bound =
      options.weigher || this.#store.maximum === Infinity ? "" : ` of ${this.#store.maximum}`;
    const state = isClosed ? "closed" : `${pending.size} loading`;
    return `Cache ${options.name === undefined ? "" : `${options.name} `}[${this.size}${bound} entries, ${state}]`;
  }
}
