import {
  coroutineScope,
  ensureActive,
  TimeoutError,
  type Job,
  type Outcome,
  type Scope,
} from "@coscope/core";
import { isFailed } from "../store/failed.js";
import type { Terms } from "../store/store.js";
import type { CacheOptions } from "./cache.js";
import type { AsyncKeys, AsyncLoad, Call, Waiter } from "./call.js";
import { loadThroughTier, type Settler } from "./claims.js";
import { labelOf, labelOfAll } from "./labels.js";
import { LoadLimit } from "./load-limit.js";
import type { Found, Tier } from "./shared-tier.js";
import { callOf, setCallOf } from "./wait-graph.js";

/** How many loaders are running inside their callers' calls, in any cache. */
let nesting = 0;
/** Deeper ones start on a microtask, so that a recursive function does not overflow the stack. */
const MOST_NESTED = 64;

/** Runs calls in the cache's scope, and settles their loads. */
export class Runner<K, V> {
  readonly #keys: AsyncKeys<K, V>;
  readonly #scope: Scope;
  readonly #limit: LoadLimit | undefined;
  readonly #timeout: number;
  /** The calls that are reading the shared tier, and have no job yet. */
  readonly #reading = new Set<Call<K, V>>();
  readonly #reattach: (waiter: Waiter<K, V>) => void;
  readonly #settler: Settler<K, V> = {
    invoke: (loads, scope) => this.#invokeInScope(loads[0].call, loads, scope),
    adopt: (load, found) => this.#adopt(load, found),
    succeed: (load, entry) => this.#succeed(load, entry?.value, entry),
    failIfMarked: (load) => this.#failIfMarked(load),
  };

  constructor(
    keys: AsyncKeys<K, V>,
    scope: Scope,
    options: CacheOptions<K, V>,
    reattach: (waiter: Waiter<K, V>) => void,
  ) {
    this.#reattach = reattach;
    const { maxConcurrentLoads = Infinity, loadTimeout = Infinity } = options;
    if (maxConcurrentLoads < Infinity) this.#limit = new LoadLimit(maxConcurrentLoads);
    this.#keys = keys;
    this.#scope = scope;
    this.#timeout = loadTimeout;
  }

  /**
   * A key that is compared by `keyOf` may be an object that its caller goes on to change. So its loader
   * starts before this returns, if `isReady` says that the waiters are in place and nothing makes it wait.
   */
  launch(call: Call<K, V>, isReady = true): void {
    const { tier, isClosed, options } = this.#keys;
    if (options.keyOf && isReady && !tier && nesting < MOST_NESTED) return this.#startAtOnce(call);
    const reads = tier && call.loads.filter((load) => isReadable(load));
    if (!tier || !reads?.length || isClosed) return this.#startJob(call, tier);
    // No code of the user's runs for a hit in the tier, so that needs no job.
    this.#reading.add(call);
    void tier.read(reads, call.isReadOnly).then((found) => {
      this.#reading.delete(call);
      this.#takeFound(reads, found, call.isReadOnly);
      // Without the tier, this is a cache like any other.
      this.#startJob(call, found && tier);
    });
  }

  #startJob(call: Call<K, V>, tier: Tier<V> | undefined): void {
    if (call.unsettled === 0 || this.#keys.isClosed) return call.onEnded?.();
    const body = (scope: Scope): unknown => this.#runBody(call, tier, scope);
    this.#own(call, this.#scope.async(body, { name: nameOf(call) }));
  }

  #startAtOnce(call: Call<K, V>): void {
    if (call.unsettled === 0 || this.#keys.isClosed) return call.onEnded?.();
    // It is async, or a refresh could replace a value before the read that began it has returned that.
    const body = async (scope: Scope): Promise<unknown> => {
      this.#own(call, scope.job);
      return this.#runBody(call, undefined, scope);
    };
    nesting++;
    try {
      void this.#scope.async(body, { name: nameOf(call), start: "undispatched" });
    } finally {
      nesting--;
    }
  }

  #runBody(call: Call<K, V>, tier: Tier<V> | undefined, scope: Scope): unknown {
    // Fast path: with nothing to wait for before or after it, the loader is the job's own body.
    const isDirect = !this.#limit && !tier;
    return isDirect ? this.#invoke(call, call.wantedLoads(), scope) : this.#run(call, tier, scope);
  }

  #own(call: Call<K, V>, job: Job): void {
    call.job = job;
    setCallOf(job, call);
    job.onCompletion((outcome) => {
      // A pooled socket that the loader opened keeps its job alive, and must not keep its value.
      setCallOf(job, undefined);
      this.#onEnded(call, outcome);
      call.onEnded?.();
    });
  }

  /**
   * Gives up a load that has no waiter left. A call of `loadAll` that others still want goes on, and
   * then so does this load; a call that has no job yet just drops the key.
   */
  abandon(load: AsyncLoad<K, V>): void {
    const { call } = load;
    if (!call.job) return this.#detach(load);
    if (call.interest > 0) return;
    this.#detachAll(call.wantedLoads());
    call.job.cancel("Nobody is waiting for the load");
  }

  /** Makes way for a newer load of the same key. `load` goes on, and still answers its own waiters. */
  supersede(load: AsyncLoad<K, V>): void {
    const { call } = load;
    load.beatenBy = "replaced";
    this.#keys.forget(load);
    // It may never end, and must not keep its successor from starting.
    if (!call.place?.loan && call.loads.every(({ beatenBy }) => beatenBy)) this.#limit?.leave(call);
  }

  /** Gives `error` to all who wait for `call`. */
  cancel(call: Call<K, V>, error: unknown): void {
    for (const load of this.#detachAll(call.wantedLoads()))
      load.answer((waiter) => waiter.reject(error));
  }

  /** For a call that will never end: it frees its keys and its place. */
  giveUp(call: Call<K, V>, error: unknown): void {
    this.cancel(call, error);
    this.#limit?.leave(call);
    call.job?.cancel("The request that began the load has ended");
  }

  /** Those that have been launched and have not ended. */
  calls(): Call<K, V>[] {
    const running = this.#scope.job.children.flatMap(
      (job) => (callOf(job) as Call<K, V> | undefined) ?? [],
    );
    return [...running, ...this.#reading];
  }

  /** The time limit is the loader's own: the queue and the shared tier do not use it up. */
  #invoke(call: Call<K, V>, loads: AsyncLoad<K, V>[], scope: Scope): unknown {
    if (this.#timeout < Infinity)
      call.cancelTimer = this.#keys.clock.schedule(this.#timeout, () => this.#timeOut(call));
    if (this.#keys.options.keyOf && nesting === 0)
      for (const load of loads) this.#keys.checkUnchanged(load);
    return call.invoke(this.#keys, loads, scope);
  }

  async #run(call: Call<K, V>, tier: Tier<V> | undefined, scope: Scope): Promise<void> {
    const queued = this.#limit?.enter(call, scope);
    if (queued) await queued;
    ensureActive({ scope });
    const loads = call.wantedLoads();
    if (tier) await loadThroughTier(this.#keys, tier, loads, scope, this.#settler);
    else this.#succeedAll(await this.#invokeInScope(call, loads, scope));
  }

  #takeFound(
    loads: AsyncLoad<K, V>[],
    found: (Found<V> | undefined)[] | undefined,
    isLast: boolean,
  ): void {
    for (let index = 0; index < loads.length; index++) {
      const entry = found?.[index];
      if (!isReadable(loads[index])) continue;
      if (entry) this.#adopt(loads[index], entry);
      else if (isLast) this.#succeed(loads[index], undefined);
    }
    this.#keys.store.settle();
  }

  /** A copy from the tier that comes too late was never the cache's, so `onRemoval` need not hear of it. */
  #adopt(load: AsyncLoad<K, V>, found: Found<V>): void {
    if (!load.beatenBy) return this.#succeed(load, found.value, found);
    this.#detach(load);
    this.#answer(load, found.value);
  }

  async #invokeInScope(
    call: Call<K, V>,
    loads: AsyncLoad<K, V>[],
    scope: Scope,
  ): Promise<AsyncLoad<K, V>[]> {
    let hasSucceeded = false;
    try {
      await coroutineScope((own) => this.#invoke(call, loads, own), { scope, name: "loader" });
      hasSucceeded = true;
      return loads;
    } finally {
      call.conclude(this.#keys, hasSucceeded);
    }
  }

  #succeedAll(loads: AsyncLoad<K, V>[]): void {
    for (const load of loads) if (!isFailed(load.value)) this.#succeed(load, load.value);
    // These come last, since a `getAll` that one of them fails stops waiting for its other keys.
    for (const load of loads) this.#failIfMarked(load);
    this.#keys.store.settle();
  }

  #failIfMarked(load: AsyncLoad<K, V>): void {
    if (isFailed(load.value)) this.#fail([load], load.value.error, true, load.key);
  }

  #succeed(load: AsyncLoad<K, V>, value: V | undefined, known?: Partial<Terms>): void {
    try {
      this.#keys.complete(load, value, known);
    } catch (error) {
      // The weigher or the like has refused this one value.
      if (!load.isAwaited || load.isRefresh) this.#keys.reporter.report(error, load.key);
      this.#detach(load);
      load.answer((waiter) => waiter.reject(error));
      return;
    }
    this.#detach(load);
    this.#answer(load, value);
  }

  #answer(load: AsyncLoad<K, V>, value: V | undefined): void {
    // A waiter that came after a tag's invalidation could not know then that the load was outdated.
    load.answer((waiter) =>
      load.beatenBy && waiter.since > load.since ? this.#reattach(waiter) : waiter.resolve(value),
    );
  }

  #timeOut(call: Call<K, V>): void {
    const error = new TimeoutError(
      `The ${this.#keys.label} timed out after ${this.#timeout} ms in ${nameOf(call)}`,
    );
    this.#failCall(call, error, true);
    call.job?.cancel(error);
    // A loader that ignores its signal may never end, and must not use up the limit for good.
    this.#limit?.leave(call);
  }

  #onEnded(call: Call<K, V>, outcome: Outcome): void {
    this.#limit?.leave(call);
    // Only a loader that is the job's own body has yet to be concluded.
    const loads = call.conclude(this.#keys, outcome.status === "completed");
    if (outcome.status === "completed") return loads && this.#succeedAll(loads);
    if (outcome.status === "failed" || call.unsettled > 0)
      this.#failCall(call, outcome.error, outcome.status === "failed");
    this.#keys.store.settle();
  }

  #failCall(call: Call<K, V>, error: unknown, beginsPause: boolean): void {
    const key = call.loads.length === 1 ? call.loads[0].key : undefined;
    this.#fail(call.wantedLoads(), error, beginsPause, key);
  }

  /** Answers the waiters with `error` or a stale value. `onError` gets it, with `key`, unless a `get` has. */
  #fail(loads: AsyncLoad<K, V>[], error: unknown, beginsPause: boolean, key: K | undefined): void {
    if (beginsPause) for (const load of loads) this.#keys.noteFailure(load, error);
    this.#detachAll(loads);
    let isHeard = false;
    let isHidden = false;
    for (const load of loads) {
      const stale = this.#keys.staleValue(load.id);
      isHidden ||= stale !== undefined || load.isRefresh;
      isHeard ||= load.isAwaited;
      load.answer((waiter) =>
        stale === undefined || waiter.kind === "refresh"
          ? waiter.reject(error)
          : waiter.resolve(stale),
      );
    }
    if (isHidden || !isHeard) this.#keys.reporter.report(error, key);
  }

  #detachAll(loads: AsyncLoad<K, V>[]): AsyncLoad<K, V>[] {
    for (const load of loads) {
      load.beatenBy ??= "explicit";
      this.#detach(load);
    }
    return loads;
  }

  #detach(load: AsyncLoad<K, V>): void {
    if (load.isSettled) return;
    load.isSettled = true;
    this.#keys.forget(load);
    load.call.unsettled--;
  }
}

/**
 * Whether whatever the shared tier has will do. A refresh wants something newer, which only a claim can ask
 * for, and a load may become one after its launch.
 */
function isReadable<K, V>(load: AsyncLoad<K, V>): boolean {
  return !load.isSettled && (load.call.isReadOnly || (load.old === undefined && !load.isRefresh));
}

/** Names the call's job. */
function nameOf<K, V>({ loads }: Call<K, V>): string {
  return loads.length > 1 ? `loadAll(${labelOfAll(loads)})` : `load(${labelOf(loads[0].key)})`;
}
