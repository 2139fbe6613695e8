import {
  coroutineScope,
  ensureActive,
  TimeoutError,
  type Outcome,
  type Scope,
} from "@coscope/core";
import type { Timed } from "../front/change-sink.js";
import type { Entries } from "../front/key-states.js";
import type { CacheOptions } from "./cache.js";
import type { Load, Task } from "./call.js";
import { labelOf, labelOfAll } from "./labels.js";
import { LoadLimit } from "./load-limit.js";
import { LoaderCall } from "./loader-call.js";
import type { Claim, Tier } from "./shared-tier.js";
import { setTaskOf, taskOf } from "./wait-graph.js";

/** Runs tasks in the cache's scope, and settles their loads. */
export class TaskRunner<K, V> {
  readonly #entries: Entries<K, V, Load<K, V>, Tier<V>>;
  readonly #scope: Scope;
  readonly #limit: LoadLimit | undefined;
  readonly #timeout: number;

  constructor(
    entries: Entries<K, V, Load<K, V>, Tier<V>>,
    scope: Scope,
    options: CacheOptions<K, V>,
  ) {
    const { maxConcurrentLoads = Infinity, loadTimeout = Infinity } = options;
    if (maxConcurrentLoads < Infinity) this.#limit = new LoadLimit(maxConcurrentLoads);
    this.#entries = entries;
    this.#scope = scope;
    this.#timeout = loadTimeout;
  }

  launch(task: Task<K, V>): void {
    if (task.unsettled === 0 || this.#entries.isClosed) return task.onEnded?.();
    // Fast path: with nothing to wait for before or after it, the loader is the job's own body.
    const isDirect = !this.#limit && !this.#entries.tier;
    const body = (scope: Scope): unknown =>
      isDirect ? this.#runDirect(task, scope) : this.#run(task, scope);
    const job = (task.job = this.#scope.async(body, { name: nameOf(task) }));
    setTaskOf(job, task);
    job.onCompletion((outcome) => {
      // A pooled socket that the loader opened keeps its job alive, and must not keep its value.
      setTaskOf(job, undefined);
      this.#onEnded(task, outcome);
      task.onEnded?.();
    });
  }

  /**
   * Gives up a load that has no waiter left. A call of `loadAll` that others still want goes on, and
   * then so does this load; a batch that has not started just drops the key.
   */
  abandon(load: Load<K, V>): void {
    const { task } = load;
    if (!task.job) return this.#detach(load);
    if (task.interest > 0) return;
    this.#detachAll(task);
    task.job.cancel("Nobody is waiting for the load");
  }

  /** Gives `error` to all who wait for `task`. */
  cancel(task: Task<K, V>, error: unknown): void {
    for (const load of this.#detachAll(task)) load.answer((waiter) => waiter.reject(error));
  }

  /** For a task that will never end: it frees its keys and its place. */
  giveUp(task: Task<K, V>, error: unknown): void {
    this.cancel(task, error);
    this.#limit?.leave(task);
    task.job?.cancel("The request that began the load has ended");
  }

  /** Those that have been launched and have not ended. */
  tasks(): Task<K, V>[] {
    return this.#scope.job.children.flatMap((job) => (taskOf(job) as Task<K, V> | undefined) ?? []);
  }

  /** The time limit is the loader's own: the queue and the shared tier do not use it up. */
  #beginCall(loads: Load<K, V>[]): LoaderCall<K, V> {
    const [{ task }] = loads;
    if (this.#timeout < Infinity)
      task.cancelTimer = this.#entries.clock.schedule(this.#timeout, () => this.#timeOut(task));
    return new LoaderCall(this.#entries, loads);
  }

  #runDirect(task: Task<K, V>, scope: Scope): unknown {
    return (task.directCall = this.#beginCall(task.wantedLoads())).run(scope);
  }

  async #run(task: Task<K, V>, scope: Scope): Promise<void> {
    if (!task.isReadOnly) await this.#limit?.enter(task, scope);
    ensureActive({ scope });
    const { tier } = this.#entries;
    if (tier) await this.#runShared(tier, task.wantedLoads(), scope);
    else this.#succeedAll(await this.#callInScope(task.wantedLoads(), scope));
  }

  async #callInScope(loads: Load<K, V>[], scope: Scope): Promise<LoaderCall<K, V>> {
    const call = this.#beginCall(loads);
    let hasSucceeded = false;
    try {
      await coroutineScope((own) => call.run(own), { scope, name: "loader" });
      hasSucceeded = true;
      return call;
    } finally {
      loads[0].task.cancelTimer?.();
      call.end(hasSucceeded);
    }
  }

  #succeedAll({ loads, values }: LoaderCall<K, V>): void {
    for (let index = 0; index < loads.length; index++) this.#succeed(loads[index], values?.[index]);
    this.#entries.store.settle();
  }

  async #runShared(tier: Tier<V>, loads: Load<K, V>[], scope: Scope): Promise<void> {
    const { store, options } = this.#entries;
    const loaded = new Map<Load<K, V>, Timed<V> | undefined>();
    const loadOf = new Map<Claim<V>, Load<K, V>>();
    const succeed = (load: Load<K, V>, entry: Timed<V> | undefined, age?: number): void => {
      loaded.delete(load);
      this.#succeed(load, entry?.value, entry?.lifespan, age);
      store.settle();
    };
    for (const load of loads) {
      const claim: Claim<V> = {
        id: load.id,
        isRefresh: load.isRefresh,
        maxAge: load.maxAge ?? Infinity,
        isCurrent: () => !load.beatenBy,
        adopt: ({ value, lifespan }, age) => {
          const own = (options.expireAfterWrite ?? Infinity) - age;
          succeed(load, { value, lifespan: Math.min(lifespan, own) }, age);
        },
        finish: (isKept) => {
          if (!isKept) load.beatenBy ??= "explicit";
          succeed(load, loaded.get(load));
        },
      };
      loadOf.set(claim, load);
    }
    const produce = async (claims: Claim<V>[], own: Scope): Promise<(Timed<V> | undefined)[]> => {
      const some = claims.map((claim) => loadOf.get(claim) as Load<K, V>);
      const { values } = await this.#callInScope(some, own);
      return some.map((load, index) => {
        const value = values?.[index];
        const entry =
          value === undefined
            ? undefined
            : { value, lifespan: store.lifespan(load.id, load.key, value) };
        loaded.set(load, entry);
        return entry;
      });
    };
    try {
      await tier.load([...loadOf.keys()], loads[0].task.isReadOnly ? undefined : produce, scope);
    } finally {
      for (const [load, entry] of loaded) this.#entries.discard(load, entry?.value);
    }
  }

  #succeed(load: Load<K, V>, value: V | undefined, lifespan?: number, age?: number): void {
    try {
      this.#entries.complete(load, value, lifespan, age);
    } catch (error) {
      // The weigher or the like has refused this one value.
      if (!load.isAwaited || load.isRefresh) this.#entries.report(error, load.key);
      this.#detach(load);
      load.answer((waiter) => waiter.reject(error));
      return;
    }
    this.#detach(load);
    load.answer((waiter) => waiter.resolve(value));
  }

  #timeOut(task: Task<K, V>): void {
    const error = new TimeoutError(
      `The ${this.#entries.label} timed out after ${this.#timeout} ms in ${nameOf(task)}`,
    );
    this.#fail(task, error);
    task.job?.cancel(error);
    // A loader that ignores its signal may never end, and must not use up the limit for good.
    this.#limit?.leave(task);
  }

  #onEnded(task: Task<K, V>, outcome: Outcome): void {
    const call = task.directCall;
    task.cancelTimer?.();
    this.#limit?.leave(task);
    call?.end(outcome.status === "completed");
    if (outcome.status === "completed") return call && this.#succeedAll(call);
    if (outcome.status === "failed" || task.unsettled > 0) this.#fail(task, outcome.error);
    this.#entries.store.settle();
  }

  /** Answers the waiters with `error` or a stale value. `onError` gets it unless a `get` has. */
  #fail(task: Task<K, V>, error: unknown): void {
    const loads = this.#detachAll(task);
    let isHeard = false;
    let isHidden = false;
    for (const load of loads) {
      const stale = this.#entries.staleValue(load.id);
      isHidden ||= stale !== undefined || load.isRefresh;
      isHeard ||= load.isAwaited;
      load.answer((waiter) =>
        stale === undefined || waiter.refusesStale ? waiter.reject(error) : waiter.resolve(stale),
      );
    }
    if (isHidden || !isHeard)
      this.#entries.report(error, task.loads.length === 1 ? task.loads[0].key : undefined);
  }

  #detachAll(task: Task<K, V>): Load<K, V>[] {
    const loads = task.wantedLoads();
    for (const load of loads) {
      load.beatenBy ??= "explicit";
      this.#detach(load);
    }
    return loads;
  }

  #detach(load: Load<K, V>): void {
    if (load.isSettled) return;
    load.isSettled = true;
    this.#entries.forget(load);
    load.task.unsettled--;
  }
}

/** Names the task's job. */
function nameOf<K, V>({ loads }: Task<K, V>): string {
  return loads.length > 1 ? `loadAll(${labelOfAll(loads)})` : `load(${labelOf(loads[0].key)})`;
}
