import type { Job, Scope } from "@coscope/core";
import type { KeyStates } from "../front/key-states.js";
import { takeLoaded, type Load, type Loaded } from "../front/load.js";
import type { Mark } from "../front/write-log.js";
import { isThenable } from "../store/check.js";
import { isFailed } from "../store/failed.js";
import type { Terms } from "../store/store.js";
import type { Id } from "../store/table.js";
import type { BulkLoader, Loader } from "./cache.js";
import type { Tier } from "./shared-tier.js";
import type { AnyCall, Place } from "./wait-graph.js";

export type AsyncKeys<K, V> = KeyStates<K, V, AsyncLoad<K, V>, Tier<V>>;

/** One caller's wait for one key. */
export class Waiter<K, V> {
  load: AsyncLoad<K, V> | undefined;
  /** The tag log's time when it joined its load. */
  since = 0;
  /** For `staleIfSlow`. */
  cancelTimer: (() => void) | undefined;
  /** For a load that it starts. */
  terms: Partial<Terms> | undefined;

  constructor(
    readonly id: Id,
    readonly key: K,
    /** What it asks for. A refresh wants to know of a failure, even if an old value could answer. */
    readonly kind: "get" | "getAll" | "refresh",
    /** The loader that came with the call, if any. */
    readonly loader: Loader<K, V | undefined> | BulkLoader<K, V | undefined> | undefined,
    /** The call whose loader it is, if any. */
    readonly caller: AnyCall | undefined,
    readonly resolve: (value: V | undefined) => void,
    readonly reject: (error: unknown) => void,
  ) {}
}

/** One key's load or refresh. */
export class AsyncLoad<K, V> implements Load<K, V> {
  beatenBy: Load<K, V>["beatenBy"];
  terms: Partial<Terms> | undefined;
  isSettled = false;
  /** It goes on without waiters. */
  isKept = false;
  /** What the loader has returned. It is kept aside until the loader's whole scope has ended, as a child may still fail. */
  value: V | undefined;
  /** Most loads have one waiter, who is spared the cost of a set. */
  #firstWaiter: Waiter<K, V> | undefined;
  #laterWaiters: Set<Waiter<K, V>> | undefined;
  /** Set for a refresh: an entry of the shared tier that is younger than this will do for it. */
  maxAge: number | undefined;

  constructor(
    readonly id: Id,
    readonly key: K,
    readonly old: V | undefined,
    readonly call: Call<K, V>,
    readonly since: number,
  ) {}

  get isRefresh(): boolean {
    return this.maxAge !== undefined;
  }

  get isAwaited(): boolean {
    return this.#firstWaiter !== undefined || !!this.#laterWaiters?.size;
  }

  addWaiter(waiter: Waiter<K, V>): void {
    if (this.isAwaited) (this.#laterWaiters ??= new Set()).add(waiter);
    else this.#firstWaiter = waiter;
    this.call.interest++;
  }

  removeWaiter(waiter: Waiter<K, V>): void {
    if (this.#firstWaiter === waiter) this.#firstWaiter = undefined;
    else this.#laterWaiters?.delete(waiter);
    this.call.interest--;
  }

  /** Calls `tell` with each waiter, in order of arrival. */
  answer(tell: (waiter: Waiter<K, V>) => void): void {
    if (this.#firstWaiter) tell(this.#firstWaiter);
    this.#laterWaiters?.forEach(tell);
  }

  /** A refresh is never abandoned, and its failure always goes to `onError`. */
  becomeRefresh(maxAge: number): void {
    this.maxAge ??= maxAge;
    this.keep();
  }

  keep(): void {
    if (!this.isKept) this.call.interest++;
    this.isKept = true;
  }
}

/** One call of a loader, for one load or for many. */
export class Call<K = unknown, V = unknown> implements AnyCall {
  readonly loads: AsyncLoad<K, V>[] = [];
  /** How many of the loads have not settled. */
  unsettled = 0;
  /** How many waiters and refreshes want it to go on. */
  interest = 0;
  /** It is no batch and no `getAll`'s, so whoever starts its one load launches it. */
  isAlone = false;
  job: Job | undefined;
  cancelTimer: (() => void) | undefined;
  /** Called when nothing of it runs any more. */
  onEnded: (() => void) | undefined;
  place: Place | undefined;
  waitsFor: Map<AnyCall, number> | undefined;
  awaitedBy: Set<AnyCall> | undefined;

  /** The loads that the loader is running for. With a shared tier, it may run for some now and others later. */
  #invoked: AsyncLoad<K, V>[] | undefined;
  #startedAt = 0;
  #mark: Mark | undefined;
  #extras: Loaded<K, V> | undefined;

  /** It has one of the two loaders, or none if it only reads the shared tier. */
  constructor(
    readonly load: Loader<K, V | undefined> | undefined,
    readonly loadAll?: BulkLoader<K, unknown>,
  ) {}

  /** The loads that have not settled. */
  wantedLoads(): AsyncLoad<K, V>[] {
    return this.unsettled === this.loads.length
      ? this.loads
      : this.loads.filter((load) => !load.isSettled);
  }

  get isReadOnly(): boolean {
    return !this.load && !this.loadAll;
  }

  /** Runs the loader, as the body of `scope`, and gives each of `loads` its value. */
  invoke(keys: AsyncKeys<K, V>, loads: AsyncLoad<K, V>[], scope: Scope): PromiseLike<void> | void {
    const { load, loadAll } = this;
    this.#invoked = loads;
    this.#startedAt = keys.store.counters ? keys.clock.now() : 0;
    this.#mark = loadAll && keys.log.mark(keys.tagLog.time);
    const take = (result: unknown): void => {
      if (!loadAll) return void (loads[0].value = result as V);
      if (this.#takeExact(keys, loads, result)) return;
      // The `Map` may have that very object as a key, which would give its value to another.
      const changed = loads.find(({ id, key }) => keys.hasChanged(id, key));
      if (changed) throw keys.changedKeyError(changed);
      const extras = (this.#extras = keys.indexLoaded(result));
      for (const each of loads) each.value = takeLoaded(extras, each.id);
    };
    const result = loadAll
      ? loadAll(
          loads.map(({ key }) => key),
          scope,
        )
      : load?.(loads[0].key, scope);
    return isThenable(result) ? result.then(take) : take(result);
  }

  /** Fast path: a result that has just the keys that were asked for needs no index of its own. */
  #takeExact(keys: AsyncKeys<K, V>, loads: AsyncLoad<K, V>[], result: unknown): boolean {
    if (keys.options.keyOf || !(result instanceof Map) || result.size !== loads.length)
      return false;
    return loads.every(
      (each) => (each.value = result.get(each.key) as V | undefined) !== undefined,
    );
  }

  /** Once the loader's scope has ended: counts it, deals with the values that no load will, and gives its loads. */
  conclude(keys: AsyncKeys<K, V>, hasSucceeded: boolean): AsyncLoad<K, V>[] | undefined {
    const loads = this.#invoked;
    const mark = this.#mark;
    const extras = this.#extras;
    if (!loads) return undefined;
    this.cancelTimer?.();
    this.#invoked = this.#mark = this.#extras = undefined;
    const hasResult = hasSucceeded && (mark !== undefined || loads[0].value !== undefined);
    keys.store.counters?.recordLoad(
      hasResult && !loads.every(({ value }) => isFailed(value)),
      keys.clock.now() - this.#startedAt,
    );
    // A loader that ignored its cancellation may still have made something that needs closing.
    if (!hasSucceeded) for (const load of loads) keys.discard(load, load.value);
    if (extras) keys.storeExtras(extras, hasSucceeded ? mark : undefined);
    if (mark) keys.log.release(mark);
    return loads;
  }
}
