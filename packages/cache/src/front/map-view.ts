import { isFunction } from "../store/check.js";
import type { CacheMap } from "./cache.js";
import { takesNoOptions } from "./call-options.js";
import type { KeyStates } from "./key-states.js";

/** `asMap()`. It has a `Map`'s methods but is not one: a real one's own storage would be empty. */
export class MapView<K, V> implements CacheMap<K, V> {
  readonly [Symbol.toStringTag] = "CacheMap";
  readonly #keys: KeyStates<K, V>;

  constructor(keys: KeyStates<K, V>) {
    this.#keys = keys;
  }

  get size(): number {
    return this.#keys.store.size;
  }

  get(key: K, extra?: unknown): V | undefined {
    takesNoOptions("get", extra, key);
    return this.#keys.store.read(this.#keys.idOf(key));
  }

  has(key: K): boolean {
    return this.#keys.store.peek(this.#keys.idOf(key)) !== undefined;
  }

  set(key: K, value: V, extra?: unknown): this {
    takesNoOptions("set", extra);
    this.#keys.put(key, value);
    return this;
  }

  delete(key: K): boolean {
    return this.#keys.invalidate(key);
  }

  clear(): void {
    this.#keys.invalidateAll();
  }

  putIfAbsent(key: K, value: V, extra?: unknown): V | undefined {
    takesNoOptions("putIfAbsent", extra);
    const present = this.get(key);
    if (present === undefined) this.set(key, value);
    return present;
  }

  compute(
    key: K,
    remap: (key: K, value: V | undefined) => V | undefined,
    extra?: unknown,
  ): V | undefined {
    takesNoOptions("compute", extra);
    isFunction("remap", remap);
    const value = remap(key, this.#keys.store.peek(this.#keys.idOf(key)));
    if (value === undefined) this.delete(key);
    else this.set(key, value);
    return value;
  }

  merge(
    key: K,
    value: V,
    remap: (old: V, value: V) => V | undefined,
    extra?: unknown,
  ): V | undefined {
    takesNoOptions("merge", extra);
    isFunction("remap", remap);
    return this.compute(key, (_, old) => (old === undefined ? value : remap(old, value)));
  }

  *entries(): MapIterator<[K, V]> {
    const { store } = this.#keys;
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
