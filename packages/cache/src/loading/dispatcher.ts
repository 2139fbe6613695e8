import { suspendCancellable, type Scope, type WaitOptions } from "@coscope/core";
import { presentOf, type Wanted } from "../front/base-cache.js";
import type { Terms } from "../store/store.js";
import type { Id } from "../store/table.js";
import { Batches } from "./batches.js";
import type { BulkLoader, CacheOptions, Loader } from "./cache.js";
import { AsyncLoad, Call, Waiter, type AsyncKeys } from "./call.js";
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
  /** The waiters that need another load, by their `reject`, which those of one `getAll` share. */
  readonly #outdated = new Map<unknown, Waiter<K, V>[]>();
  readonly orphans: OrphanWatch<Call<K, V>> | undefined;

  constructor(keys: AsyncKeys<K, V>, scope: Scope, options: CacheOptions<K, V>) {
    this.#keys = keys;
    this.#options = options;
    this.#scope = scope;
    this.#runner = new Runner(keys, scope, options, (waiter) => this.#reattachSoon(waiter));
    if (hasRequestBoundIo()) {
      this.orphans = new OrphanWatch((call, error) => {
        this.#batches?.drop(call);
        this.#runner.giveUp(call, error);
      });
    }
    const { batch, loadAll } = options;
    if (batch && loadAll)
      this.#batches = new Batches(batch, loadAll, keys.clock, (call) =>
        keys.atHome(() => this.#runner.launch(call, false)),
      );
  }

  // Loads start inside the wait's set-up, which is never run for a caller that is already cancelled.

  get(
    id: Id,
    key: K,
    loader: Loader<K, V | undefined> | undefined,
    options: WaitOptions | undefined,
    terms?: Partial<Terms>,
  ): Promise<V | undefined> {
    const cacheLoad = (
      resolve: Waiter<K, V>["resolve"],
      reject: Waiter<K, V>["reject"],
    ): (() => void) => {
      const waiter = new Waiter(id, key, "get", loader, enclosingCall(options), resolve, reject);
      waiter.terms = terms;
      this.#attach(waiter);
      return () => this.#detach(waiter);
    };
    cacheLoad.displayName = `get ${labelOf(key)}`;
    return this.#wait(cacheLoad, options);
  }

  getAll(
    wanted: Wanted<K, V>,
    loader: BulkLoader<K, V | undefined> | undefined,
    options: WaitOptions | undefined,
  ): Promise<Map<K, V>> {
    const missing = [...wanted].filter(([, { value }]) => value === undefined);
    const cacheLoads = (
      resolve: (values: Map<K, V>) => void,
      reject: (error: unknown) => void,
    ): (() => void) => {
      this.#keys.checkOpen();
      for (const [id, { key }] of missing) {
        this.#keys.checkKey(id, key);
        this.#keys.answerInPause(id); // It throws before anything has started.
      }
      const [bulk, caller] = [this.#bulkCall(loader), enclosingCall(options)];
      let left = missing.length;
      const waiters = missing.map(([id, each]) => {
        const take = (value: V | undefined): void => {
          each.value = value;
          // Now, so that a finished load is no longer among those that `caller` waits for.
          this.#detach(waiter);
          if (--left === 0) resolve(presentOf(wanted));
        };
        const waiter: Waiter<K, V> = new Waiter(
          id,
          each.key,
          "getAll",
          loader,
          caller,
          take,
          reject,
        );
        return waiter;
      });
      try {
        for (const waiter of waiters) this.#attach(waiter, bulk);
      } catch (error) {
        reject(error);
      }
      if (bulk) this.#runner.launch(bulk);
      return () => waiters.forEach((waiter) => this.#detach(waiter));
    };
    cacheLoads.displayName = `getAll ${labelOfAll(missing.map(([, each]) => each))}`;
    return this.#wait(cacheLoads, options);
  }

  refresh(key: K, options: WaitOptions | undefined): Promise<V | undefined> {
    let isReported = false as boolean;
    const cacheRefresh = (
      resolve: Waiter<K, V>["resolve"],
      reject: Waiter<K, V>["reject"],
    ): (() => void) => {
      const id = this.#keys.idOf(key);
      const waiter = new Waiter<K, V>(
        id,
        key,
        "refresh",
        undefined,
        enclosingCall(options),
        resolve,
        reject,
      );
      isReported = this.#keys.pauses?.of(id) !== undefined;
      this.#attach(waiter);
      isReported = true;
      return () => this.#detach(waiter);
    };
    cacheRefresh.displayName = `refresh ${labelOf(key)}`;
    const promise = this.#wait(cacheRefresh, options);
    // The load's failure goes to `onError`, so it is not lost if nobody awaits this.
    if (isReported) promise.catch(() => undefined);
    return promise;
  }

  /** For a read that has found a refresh due. */
  refreshInBackground(id: Id, key: K, old: V, maxAge: number): void {
    this.#launchRefresh(this.#startRefresh(id, key, old), maxAge);
  }

  /** Fetches from the shared tier what another process has refreshed. */
  catchUp(id: Id, key: K, old: V): void {
    this.#launchRefresh(this.#startRead(id, key, old), Infinity);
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
    this.#keys.reporter.keepAlive(ended.then(untrack));
  }

  /** Has `waiter` answered at once, or by a load that it joins or starts. A `getAll`'s loads go into `bulk`. */
  #attach(waiter: Waiter<K, V>, bulk?: Call<K, V>): void {
    const keys = this.#keys;
    const { id, caller, kind } = waiter;
    keys.checkOpen();
    const pause = keys.pauses?.of(id);
    if (pause)
      return kind === "refresh"
        ? waiter.reject(pause.error)
        : waiter.resolve(keys.answerInPause(id));
    let load = this.#joinable(id, kind === "refresh" ? this.#options.reload : waiter.loader);
    const isNew = !load;
    if (load && kind !== "refresh" && keys.store.counters) keys.store.counters.joinedLoadCount++;
    load ??= this.#startFor(waiter, bulk);
    if (!load) return waiter.resolve(undefined);
    if (isNew) load.terms = waiter.terms;
    if (kind === "refresh") load.becomeRefresh(isNew ? 0 : Infinity);
    if (caller) {
      addWait(caller, load.call, load.key);
      unblock(load.call);
    }
    waiter.since = keys.tagLog.time;
    (waiter.load = load).addWaiter(waiter);
    if (this.#options.staleIfSlow !== undefined && kind !== "refresh")
      this.#limitWait(waiter, this.#options.staleIfSlow);
    if (isNew && load.call.isAlone) this.#runner.launch(load.call);
  }

  #detach(waiter: Waiter<K, V>): void {
    const { load, caller } = waiter;
    if (!load) return;
    waiter.load = undefined;
    waiter.cancelTimer?.();
    if (caller) removeWait(caller, load.call);
    load.removeWaiter(waiter);
    const isAbandoned = !load.isSettled && !load.isAwaited && !load.isKept;
    if (isAbandoned && this.#options.cancelAbandonedLoads) this.#runner.abandon(load);
  }

  /**
   * For a waiter that came after an invalidation which its load has turned out to be older than. It waits
   * a microtask for the others of its `getAll`, or each of those keys would get a `loadAll` to itself.
   */
  #reattachSoon(waiter: Waiter<K, V>): void {
    const outdated = this.#outdated;
    if (outdated.size === 0) void Promise.resolve().then(() => this.#reattachAll());
    if (!outdated.get(waiter.reject)?.push(waiter)) outdated.set(waiter.reject, [waiter]);
  }

  #reattachAll(): void {
    const groups = [...this.#outdated.values()];
    this.#outdated.clear();
    for (const waiters of groups) {
      const [{ kind, loader }] = waiters;
      const bulk =
        kind === "getAll" ? this.#bulkCall(loader as BulkLoader<K, V> | undefined) : undefined;
      for (const waiter of waiters) if (waiter.load) this.#reattach(waiter, bulk);
      if (bulk) this.#runner.launch(bulk);
    }
  }

  #reattach(waiter: Waiter<K, V>, bulk: Call<K, V> | undefined): void {
    this.#detach(waiter);
    const value = waiter.kind === "refresh" ? undefined : this.#keys.store.peek(waiter.id);
    if (value !== undefined) return waiter.resolve(value);
    try {
      this.#attach(waiter, bulk);
    } catch (error) {
      waiter.reject(error);
    }
  }

  #limitWait(waiter: Waiter<K, V>, ms: number): void {
    if (this.#keys.staleValue(waiter.id) === undefined) return;
    waiter.cancelTimer = this.#keys.clock.schedule(ms, () => {
      const stale = this.#keys.staleValue(waiter.id);
      if (stale === undefined) return;
      waiter.load?.keep();
      waiter.resolve(stale);
    });
  }

  /**
   * The pending load of `id`, unless it has to yield. One that only reads the tier could find nothing, so
   * it yields to a loader. A refresh whose entry has gone may never end, so it yields to anybody.
   */
  #joinable(id: Id, loader: unknown): AsyncLoad<K, V> | undefined {
    const { pending, store } = this.#keys;
    const load = pending.size > 0 ? pending.get(id) : undefined;
    if (!load) return undefined;
    const isOutlived = load.old !== undefined && store.peek(id) === undefined;
    const isTooWeak =
      load.call.isReadOnly && (loader ?? this.#options.load ?? this.#options.loadAll);
    if (!isOutlived && !isTooWeak) return load;
    this.#runner.supersede(load);
    return undefined;
  }

  /** The one call for the loads of a `getAll`, unless each key is to be loaded as for a `get`. */
  #bulkCall(loader: BulkLoader<K, V | undefined> | undefined): Call<K, V> | undefined {
    if (this.#batches && !loader) return undefined;
    const loadAll = loader ?? this.#options.loadAll;
    const isReadOnly = this.#keys.tier && !this.#options.load;
    return loadAll || isReadOnly ? new Call<K, V>(undefined, loadAll) : undefined;
  }

  #startFor(
    { id, key, kind, loader, caller }: Waiter<K, V>,
    bulk: Call<K, V> | undefined,
  ): AsyncLoad<K, V> | undefined {
    if (kind === "get")
      return (
        this.#start(id, key, loader as Loader<K, V> | undefined, caller) ?? this.#startRead(id, key)
      );
    if (kind === "getAll")
      return bulk ? this.#add(bulk, id, key) : this.#start(id, key, undefined, caller);
    const load = this.#startRefresh(id, key, this.#keys.store.peek(id));
    if (!load) throw new TypeError("refresh needs a load, loadAll or reload option");
    return load;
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
      const lane = caller && (caller.job?.parent === this.#scope.job ? caller : "others");
      return this.#batches.join(lane, id, (call) => this.#add(call, id, key, old));
    }
    const single = loader ?? load;
    if (!single && !loadAll) return undefined;
    return this.#startAlone(new Call<K, V>(single, single ? undefined : loadAll), id, key, old);
  }

  /** Gives `undefined` if there is no loader to do it with. */
  #startRefresh(id: Id, key: K, old: V | undefined): AsyncLoad<K, V> | undefined {
    const { reload } = this.#options;
    const loader: Loader<K, V | undefined> | undefined =
      reload && old !== undefined ? (_, scope) => reload(key, old, scope) : undefined;
    return this.#start(id, key, loader, undefined, old);
  }

  /** Looks the key up in the shared tier, if there is one, and loads nothing. */
  #startRead(id: Id, key: K, old?: V): AsyncLoad<K, V> | undefined {
    return this.#keys.tier && this.#startAlone(new Call<K, V>(undefined), id, key, old);
  }

  #startAlone(call: Call<K, V>, id: Id, key: K, old: V | undefined): AsyncLoad<K, V> {
    this.#keys.checkKey(id, key);
    call.isAlone = true;
    return this.#add(call, id, key, old);
  }

  #launchRefresh(load: AsyncLoad<K, V> | undefined, maxAge: number): void {
    load?.becomeRefresh(maxAge);
    if (load?.call.isAlone) this.#runner.launch(load.call);
  }

  #add(call: Call<K, V>, id: Id, key: K, old?: V): AsyncLoad<K, V> {
    const load = new AsyncLoad(id, key, old, call, this.#keys.tagLog.time);
    if (call.loads.push(load) === 1 && (this.orphans ?? this.#options.waitUntil))
      this.#announce(call);
    call.unsettled++;
    this.#keys.pending.set(id, load);
    return load;
  }
}
