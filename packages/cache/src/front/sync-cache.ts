import { isFunction, isThenable } from "../store/check.js";
import { isFailed } from "../store/failed.js";
import type { StoreOptions } from "../store/store-options.js";
import type { Terms } from "../store/store.js";
import type { Id } from "../store/table.js";
import { BaseCache, presentOf } from "./base-cache.js";
import type { PutOptions, SyncCache, SyncCacheOptions } from "./cache.js";
import {
  checked,
  LIFETIME,
  loaderAmong,
  optionsAmong,
  takesNoOptions,
  termsOf,
} from "./call-options.js";
import { checkOptions } from "./check-options.js";
import { KeyStates } from "./key-states.js";
import { cycleError, takeLoaded, type Load, type Loaded } from "./load.js";

type Loader<K, V> = (key: K) => V | undefined;
type LoadAll<K, V> = NonNullable<SyncCacheOptions<K, V>["loadAll"]>;

function refuseAsync<T>(result: T): T {
  if (!isThenable(result)) return result;
  result.then(undefined, () => undefined);
  throw new TypeError(
    "A loader of createSyncCache returned a promise. For async loaders, use createCache.",
  );
}

class SyncCacheNode<K, V> extends BaseCache<K, V> {
  readonly #keys: KeyStates<K, V>;
  readonly #options: SyncCacheOptions<K, V>;
  /** A key of each loader call that the running code is inside of, outermost first. */
  readonly #stack: K[] = [];
  /** For each id that those calls are loading, how many calls deep it is. */
  readonly #depths = new Map<Id, number>();

  constructor(options: SyncCacheOptions<K, V>) {
    const states = new KeyStates(options as StoreOptions<K, V>);
    super(states);
    this.#keys = states;
    this.#options = options;
  }

  get(key: K, second?: Loader<K, V> | PutOptions, third?: PutOptions): V | undefined {
    const states = this.#keys;
    const load = loaderAmong<Loader<K, V>>("load", second, third);
    const options = checked("get", optionsAmong(second, third), LIFETIME);
    states.checkOpen();
    const id = states.idOf(key);
    const value = this.lookUp(id, key);
    return value !== undefined
      ? value
      : this.#loadOrStale([[id, key]], load, undefined, termsOf(options))[0];
  }

  getAll(keys: Iterable<K>, loadAll = this.#options.loadAll, extra?: unknown): Map<K, V> {
    takesNoOptions("getAll", optionsAmong(loadAll, extra));
    if (loadAll !== undefined) isFunction("loadAll", loadAll);
    this.#keys.checkOpen();
    const wanted = this.lookUpAll(keys);
    const missing = [...wanted].filter(([, { value }]) => value === undefined);
    if (loadAll && missing.length > 0) {
      const values = this.#loadOrStale(
        missing.map(([id, { key }]) => [id, key]),
        undefined,
        loadAll,
      );
      missing.forEach(([, each], index) => (each.value = values[index]));
    } else {
      for (const [id, each] of missing) {
        // An earlier key's loader may have got this one.
        const value = this.#keys.store.peek(id);
        each.value =
          value !== undefined
            ? value
            : this.#loadOrStale([[id, each.key]], undefined, undefined)[0];
      }
    }
    return presentOf(wanted);
  }

  refresh(key: K, extra?: unknown): V | undefined {
    takesNoOptions("refresh", extra, key);
    const states = this.#keys;
    states.checkOpen();
    const id = states.idOf(key);
    const old = states.store.peek(id);
    const { load, loadAll, reload } = this.#options;
    const loader = reload && old !== undefined ? () => reload(key, old) : load;
    if (!loader && !loadAll) throw new TypeError("refresh needs a load, loadAll or reload option");
    const pause = states.pauses?.of(id);
    if (pause) throw pause.error;
    const [value] = this.#load([this.#loadOf(id, key, old)], loader, loadAll);
    if (isFailed(value)) throw value.error;
    return value;
  }

  close(extra?: unknown): void {
    takesNoOptions("close", extra);
    this.#keys.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** There is no background here: the refresh runs in the read, which still gives the old value. */
  protected refreshInBackground(_id: Id, key: K): void {
    try {
      // The listener may close the old value, and the reader has yet to get it.
      const { removals } = this.#keys.store;
      if (removals) removals.holdDuring(() => this.refresh(key));
      else this.refresh(key);
    } catch (error) {
      this.#keys.reporter.report(error, key);
    }
  }

  #loadOf(id: Id, key: K, old?: V, terms?: Partial<Terms>): Load<K, V> {
    this.#keys.checkKey(id, key);
    const depth = this.#depths.get(id);
    if (depth === undefined)
      return { id, key, old, terms, since: this.#keys.tagLog.time, beatenBy: undefined };
    throw cycleError([key, ...this.#stack.slice(depth), key]);
  }

  #loadOrStale(
    keys: [Id, K][],
    load: Loader<K, V> | undefined,
    loadAll: LoadAll<K, V> | undefined,
    terms?: Partial<Terms>,
  ): (V | undefined)[] {
    if (!loadAll) load ??= this.#options.load;
    loadAll ??= this.#options.loadAll;
    if (!load && !loadAll) return [];
    const { pauses } = this.#keys;
    if (pauses && keys.some(([id]) => pauses.of(id))) {
      const stale = keys.map(([id]) => this.#keys.answerInPause(id));
      const others = keys.filter((_, index) => stale[index] === undefined);
      const loaded = others.length > 0 ? this.#loadOrStale(others, load, loadAll).reverse() : [];
      return stale.map((value) => (value !== undefined ? value : loaded.pop()));
    }
    const loads = keys.map(([id, key]) => this.#loadOf(id, key, undefined, terms));
    let values: (V | undefined)[];
    try {
      values = this.#load(loads, load, loadAll);
    } catch (error) {
      const stale = loads.map(({ id }) => this.#keys.staleValue(id));
      if (stale.includes(undefined)) throw error;
      this.#keys.reporter.report(error, loads.length === 1 ? loads[0].key : undefined);
      return stale;
    }
    return values.some(isFailed) ? this.#coverFailures(loads, values) : values;
  }

  /** Puts stale values in place of failures. It throws the first that has none, and reports all the others. */
  #coverFailures(loads: Load<K, V>[], values: (V | undefined)[]): (V | undefined)[] {
    const uncovered: unknown[] = [];
    const covered = values.map((value, index) => {
      if (!isFailed(value)) return value;
      const stale = this.#keys.staleValue(loads[index].id);
      if (stale === undefined && uncovered.length === 0) uncovered.push(value.error);
      else this.#keys.reporter.report(value.error, loads[index].key);
      return stale;
    });
    if (uncovered.length > 0) throw uncovered[0];
    return covered;
  }

  /** With `load` there is one key. What it gives may be from `failed`. */
  #load(
    loads: Load<K, V>[],
    load: Loader<K, V> | undefined,
    loadAll: LoadAll<K, V> | undefined,
  ): (V | undefined)[] {
    const states = this.#keys;
    const { counters } = states.store;
    const startedAt = counters ? states.clock.now() : 0;
    const mark = load ? undefined : states.log.mark(states.tagLog.time);
    let values: (V | undefined)[] | undefined;
    let loaded: Loaded<K, V> | undefined;
    this.#stack.push(loads[0].key);
    for (const each of loads) {
      states.pending.set(each.id, each);
      this.#depths.set(each.id, this.#stack.length);
    }
    try {
      if (!load) loaded = states.indexLoaded(refuseAsync(loadAll?.(loads.map(({ key }) => key))));
      values = load
        ? [refuseAsync(load(loads[0].key))]
        : loads.map(({ id }) => takeLoaded(loaded, id));
      const refusals = values.flatMap((value, index) => {
        try {
          if (isFailed(value)) states.noteFailure(loads[index], value.error);
          else states.complete(loads[index], value);
          return [];
        } catch (error) {
          return [error];
        }
      });
      if (loaded) states.storeExtras(loaded, mark);
      // One value that the weigher refuses does not cost the others their place.
      if (refusals.length > 0) throw refusals[0];
      return values;
    } catch (error) {
      if (!values) for (const each of loads) states.noteFailure(each, error);
      throw error;
    } finally {
      counters?.recordLoad(
        (loaded !== undefined || values?.[0] !== undefined) && !values?.every(isFailed),
        states.clock.now() - startedAt,
      );
      this.#stack.pop();
      for (const each of loads) {
        states.forget(each);
        this.#depths.delete(each.id);
      }
      if (mark) states.log.release(mark);
      states.store.settle();
    }
  }
}

/**
 * Makes a cache with a synchronous loader and `get`, on the same store as {@link createCache}. It
 * has no scope; it takes the clock of the current job, so `runTest` drives it.
 *
 * @example
 * ```ts
 * const patterns = createSyncCache({ maximumSize: 500, load: (source: string) => new RegExp(source) });
 * patterns.get("a+").test("aaa");
 * ```
 */
export function createSyncCache<K, V>(
  options: SyncCacheOptions<K, V> & { readonly load: (key: K) => V },
): SyncCache<K, V, V>;
/** Without a `load` that always gives a value, `get` may give `undefined`. */
export function createSyncCache<K, V>(options?: SyncCacheOptions<K, V>): SyncCache<K, V>;
export function createSyncCache<K, V>(options: SyncCacheOptions<K, V> = {}): SyncCache<K, V> {
  checkOptions("createSyncCache", options);
  return new SyncCacheNode({ ...options }) as SyncCache<K, V>;
}
