import { suspendCancellable, type Scope, type WaitOptions } from "@coscope/core";
import { presentOf, type Wanted } from "../front/base-cache.js";
import type { Id } from "../store/table.js";
import { Batches } from "./batches.js";
import type { BulkLoader, CacheOptions, Loader } from "./cache.js";
import { AsyncLoad, Call, type AsyncKeys, type Waiter } from "./call.js";
import { labelOf, labelOfAll } from "./labels.js";
import { unblock } from "./load-limit.js";
import { hasRequestBoundIo, OrphanWatch } from "./orphans.js";
import { Runner } from "./runner.js";
import { addWait, enclosingCall, removeWait, type AnyCall } from "./wait-graph.js";

/** Decides which load answers a miss, starting one if need be, and lets callers wait for it. */
export class Dispatcher<K, V> {
  readonly #keys: AsyncKeys<K, V>;
  readonly #options: CacheOptions<K, V>;
  readonly #runner: Runner<K, V>;
  readonly #batches: Batches<K, V> | undefined;
  readonly #scope: Scope;
  readonly orphans: OrphanWatch<Call<K, V>> | undefined;

  constructor(keys: AsyncKeys<K, V>, scope: Scope, options: CacheOptions<K, V>) {
    this.#keys = keys;
    this.#options = options;
    this.#scope = scope;
    this.#runner = new Runner(keys, scope, options);
    if (hasRequestBoundIo()) {
      this.orphans = new OrphanWatch((call, error) => {
        this.#batches?.drop(call);
        this.#runner.giveUp(call, error);
      });
    }
    const { batch, loadAll } = options;
    if (batch && loadAll)
      this.#batches = new Batches(batch, loadAll, keys.clock, (call) =>
        keys.atHome(() => this.#runner.launch(call)),
      );
  }

  // Loads start inside the wait's set-up, which is never run for a caller that is already cancelled.

  get(
    id: Id,
    key: K,
    loader: Loader<K, V | undefined> | undefined,
    options: WaitOptions | undefined,
  ): Promise<V | undefined> {
    const cacheLoad = (
      resolve: Waiter<V>["resolve"],
      reject: Waiter<V>["reject"],
    ): (() => void) | void => {
      this.#keys.checkOpen();
      const caller = enclosingCall(options);
      const load =
        this.#joinable(id, loader) ??
        this.#start(id, key, loader, caller) ??
        this.startRead(id, key);
      return load ? this.#join(load, { resolve, reject }, caller) : resolve(undefined);
    };
    cacheLoad.displayName = `get ${labelOf(key)}`;
    return this.#wait(cacheLoad, options);
  }

  getAll(
    wanted: Wanted<K, V>,
    loader: BulkLoader<K, V | undefined> | undefined,
    options: WaitOptions | undefined,
  ): Promise<Map<K, V>> {
    const cacheLoads = (
      resolve: (values: Map<K, V>) => void,
      reject: (error: unknown) => void,
    ): (() => void) => {
      const missing = [...wanted].filter(([, { value }]) => value === undefined);
      this.#keys.checkOpen();
      for (const [id, { key }] of missing) this.#keys.checkKey(id, key);
      const loadAll = loader ?? this.#options.loadAll;
      const isReadOnly = this.#keys.tier && !this.#options.load;
      const bulk = loadAll || isReadOnly ? new Call<K, V>(undefined, loadAll) : undefined;
      const caller = enclosingCall(options);
      const leaves = new Set<() => void>();
      let left = 1;
      const countDown = (): void => {
        if (--left === 0) resolve(presentOf(wanted));
      };
      try {
        for (const [id, each] of missing) {
          const load =
            this.#joinable(id, loader) ??
            (bulk ? this.#add(bulk, id, each.key) : this.#start(id, each.key));
          if (!load) continue;
          const take = (value: V | undefined): void => {
            each.value = value;
            // Now, so that a finished load is no longer among those that `caller` waits for.
            leaves.delete(leave);
            leave();
            countDown();
          };
          left++;
          const leave = this.#join(load, { resolve: take, reject }, caller);
          leaves.add(leave);
        }
        countDown();
      } catch (error) {
        reject(error);
      }
      if (bulk) this.#runner.launch(bulk);
      return () => {
        for (const leave of leaves) leave();
      };
    };
    cacheLoads.displayName = `getAll ${labelOfAll([...wanted.values()].filter(({ value }) => value === undefined))}`;
    return this.#wait(cacheLoads, options);
  }

  refresh(key: K, options: WaitOptions | undefined): Promise<V | undefined> {
    const keys = this.#keys;
    let hasJoined = false as boolean;
    const cacheRefresh = (
      resolve: Waiter<V>["resolve"],
      reject: Waiter<V>["reject"],
    ): (() => void) => {
      keys.checkOpen();
      const id = keys.idOf(key);
      const load =
        this.#joinable(id, this.#options.reload) ??
        this.startRefresh(id, key, keys.store.peek(id), 0);
      if (!load) throw new TypeError("refresh needs a load, loadAll or reload option");
      load.becomeRefresh(Infinity);
      const leave = this.#join(
        load,
        { resolve, reject, refusesStale: true },
        enclosingCall(options),
      );
      hasJoined = true;
      return leave;
    };
    cacheRefresh.displayName = `refresh ${labelOf(key)}`;
    const promise = this.#wait(cacheRefresh, options);
    // The load's failure goes to `onError`, so it is not lost if nobody awaits this.
    if (hasJoined) promise.catch(() => undefined);
    return promise;
  }

  /** Gives `undefined` if there is no loader to do it with. */
  startRefresh(id: Id, key: K, old: V | undefined, maxAge: number): AsyncLoad<K, V> | undefined {
    const { reload } = this.#options;
    const loader: Loader<K, V | undefined> | undefined =
      reload && old !== undefined ? (_, scope) => reload(key, old, scope) : undefined;
    const load = this.#start(id, key, loader, undefined, old);
    load?.becomeRefresh(maxAge);
    return load;
  }

  /** Looks the key up in the shared tier, if there is one, and loads nothing. */
  startRead(id: Id, key: K, old?: V): AsyncLoad<K, V> | undefined {
    return this.#keys.tier && this.#launchAlone(new Call<K, V>(undefined), id, key, old);
  }

  /** Answers all who wait. The jobs themselves are cancelled with the cache's scope. */
  cancelAll(error: unknown): void {
    const calls = [...this.#runner.calls(), ...(this.#batches?.closeAll() ?? [])];
    for (const call of calls) this.#runner.cancel(call, error);
  }

  #wait<T>(
    setUp: Parameters<typeof suspendCancellable<T>>[0],
    options: WaitOptions | undefined,
  ): Promise<T> {
    const { orphans } = this;
    return orphans
      ? orphans.attend(() => suspendCancellable(setUp, options))
      : suspendCancellable(setUp, options);
  }

  /** Tells the host of a new call, in the request that it begins in. */
  #announce(call: Call<K, V>): void {
    const untrack = this.orphans?.track(call);
    const ended = new Promise<void>((resolve) => (call.onEnded = resolve));
    this.#keys.keepAlive(ended.then(untrack));
  }

  /** The pending load of `id`. One that only reads the tier could find nothing, so it yields to a loader. */
  #joinable(id: Id, loader: unknown): AsyncLoad<K, V> | undefined {
    const load = this.#keys.pending.get(id);
    if (!load?.call.isReadOnly || !(loader ?? this.#options.load ?? this.#options.loadAll))
      return load;
    load.beatenBy = "replaced";
    this.#keys.forget(load);
    return undefined;
  }

  /** Starts the load of one key by the first that there is of `loader`, the batch, `load` and `loadAll`. */
  #start(
    id: Id,
    key: K,
    loader?: Loader<K, V | undefined>,
    caller?: AnyCall,
    old?: V,
  ): AsyncLoad<K, V> | undefined {
    const { load, loadAll } = this.#options;
    if (this.#batches && !loader) {
      this.#keys.checkKey(id, key);
      const lane = caller?.job?.parent === this.#scope.job ? caller : undefined;
      return this.#batches.join(lane, id, (call) => this.#add(call, id, key, old));
    }
    const single = loader ?? load;
    if (!single && !loadAll) return undefined;
    return this.#launchAlone(new Call<K, V>(single, single ? undefined : loadAll), id, key, old);
  }

  #launchAlone(call: Call<K, V>, id: Id, key: K, old: V | undefined): AsyncLoad<K, V> {
    this.#keys.checkKey(id, key);
    const load = this.#add(call, id, key, old);
    this.#runner.launch(call);
    return load;
  }

  #add(call: Call<K, V>, id: Id, key: K, old?: V): AsyncLoad<K, V> {
    const load = new AsyncLoad(id, key, old, call);
    if (call.loads.push(load) === 1 && (this.orphans ?? this.#options.waitUntil))
      this.#announce(call);
    call.unsettled++;
    this.#keys.pending.set(id, load);
    return load;
  }

  /** Adds a waiter, and returns its way out. `caller` is the call whose loader it is, if any. */
  #join(load: AsyncLoad<K, V>, waiter: Waiter<V>, caller: AnyCall | undefined): () => void {
    if (caller) {
      addWait(caller, load.call, load.key);
      unblock(load.call);
    }
    load.addWaiter(waiter);
    return () => {
      if (caller) removeWait(caller, load.call);
      load.removeWaiter(waiter);
      const isAbandoned = !load.isSettled && !load.isAwaited && !load.isRefresh;
      if (isAbandoned && this.#options.cancelAbandonedLoads) this.#runner.abandon(load);
    };
  }
}
