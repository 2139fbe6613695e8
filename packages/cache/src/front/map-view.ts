import { isFunction } from "../store/check.js";
import type { CacheMap } from "./cache.js";
import type { Entries } from "./key-states.js";

/** `asMap()`. It has a `Map`'s methods but is not one: a real one's own storage would be empty. */
export class MapView<K, V> implements CacheMap<K, V> {
  readonly [Symbol.toStringTag] = "CacheMap";
  readonly #entries: Entries<K, V>;

  constructor(entries: Entries<K, V>) {
    this.#entries = entries;
  }

  get size(): number {
    return this.#entries.store.size;
  }

  get(key: K): V | undefined {
    return this.#entries.store.read(this.#entries.idOf(key));
  }

  has(key: K): boolean {
    return this.#entries.store.peek(this.#entries.idOf(key)) !== undefined;
  }

  set(key: K, value: V): this {
    this.#entries.put(key, value);
    return this;
  }

  delete(key: K): boolean {
    return this.#entries.invalidate(key);
  }

  clear(): void {
    this.#entries.invalidateAll();
  }

  putIfAbsent(key: K, value: V): V | undefined {
    const present = this.get(key);
    if (present === undefined) this.set(key, value);
    return present;
  }

  compute(key: K, remap: (key: K, value: V | undefined) => V | undefined): V | undefined {
    isFunction("remap", remap);
    const value = remap(key, this.#entries.store.peek(this.#entries.idOf(key)));
    if (value === undefined) this.delete(key);
    else this.set(key, value);
    return value;
  }

  merge(key: K, value: V, remap: (old: V, value: V) => V | undefined): V | undefined {
    isFunction("remap", remap);
    return this.compute(key, (_, old) => (old === undefined ? value : remap(old, value)));
  }

  *entries(): MapIterator<[K, V]> {
    const { store } = this.#entries;
    for (const id of store.ids()) {
      const value = store.peek(id);
      if (value !== undefined) yield [store.keyFor(id), value];
    }
  }

  *keys(): MapIterator<K> {
    for (const [key] of this) yield key;
  }

  *values(): MapIterator<V> {
    for (const [, value] of this) yield value;
  }

  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  forEach(action: (value: V, key: K, map: Map<K, V>) => void, thisArg?: unknown): void {
    for (const [key, value] of this) action.call(thisArg, value, key, this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): Map<K, V> {
    return new Map(this);
  }
}
