import { coroutineScope, TimeoutError, type Outcome, type Scope } from "@coscope/core";
import { show } from "../store/check.js";
import type { CacheOptions } from "./cache.js";
import { takeLoaded, type Entries, type Loaded } from "./entries.js";
import { LoadLimit } from "./load-limit.js";
import type { Claim, Tier, Timed } from "./shared-tier.js";
import { taskOfJob, type Load, type Task } from "./task.js";

/** Runs tasks in the cache's scope, and settles their loads. */
export class TaskRunner<K, V> {
  readonly #entries: Entries<K, V, Load<K, V>>;
  readonly #scope: Scope;
  readonly #limit: LoadLimit | undefined;
  readonly #timeout: number;
  /** All with a load that has not settled, beaten ones included. */
  readonly tasks = new Set<Task<K, V>>();

  constructor(entries: Entries<K, V, Load<K, V>>, scope: Scope, options: CacheOptions<K, V>) {
    const { maxConcurrentLoads = Infinity, loadTimeout = Infinity } = options;
    if (maxConcurrentLoads < Infinity) this.#limit = new LoadLimit(maxConcurrentLoads);
    this.#entries = entries;
    this.#scope = scope;
    this.#timeout = loadTimeout;
  }

  launch(task: Task<K, V>): void {
    if (task.unsettled === 0 || this.#entries.isClosed) return;
    const job = (task.job = this.#scope.async((scope) => this.#run(task, scope), {
      name: nameOf(task),
    }));
    taskOfJob.set(job, task);
    job.onCompletion((outcome) => {
      taskOfJob.delete(job);
      this.#onEnded(task, outcome);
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

  /** Gives `error` to all who wait for anything. The jobs are cancelled with the cache's scope. */
  cancelAll(error: unknown): void {
    for (const task of this.tasks) {
      for (const load of this.#detachAll(task))
        for (const waiter of load.waiters) waiter.reject(error);
    }
  }

  async #run(task: Task<K, V>, scope: Scope): Promise<void> {
    if (this.#limit) await this.#limit.enter(task, scope);
    const loads = task.loads.filter((load) => !load.isSettled);
    const { tier, clock } = this.#entries;
    if (loads.length === 0) return;
    const cancelTimer =
      this.#timeout < Infinity
        ? clock.schedule(this.#timeout, () => this.#timeOut(task))
        : undefined;
    try {
      if (tier) return await this.#runShared(tier, loads, scope);
      const values = await this.#fetch(loads, scope);
      loads.forEach((load, index) => this.#succeed(load, values[index]));
      this.#entries.store.settle();
    } finally {
      cancelTimer?.();
    }
  }

  /** Calls the loader, and gives a value for each of `loads` once the loader's whole scope has ended. */
  async #fetch(loads: Load<K, V>[], scope: Scope): Promise<(V | undefined)[]> {
    const entries = this.#entries;
    const { counters } = entries.store;
    const { fetch, isBulk } = loads[0].task;
    const startedAt = counters ? entries.clock.now() : 0;
    const mark = isBulk ? entries.log.mark() : undefined;
    let values: (V | undefined)[] = [];
    let extras: Loaded<K, V> | undefined;
    let hasSucceeded = false;
    async function loader(own: Scope): Promise<void> {
      const result = await fetch(
        loads.map((load) => load.key),
        own,
      );
      if (isBulk) extras = entries.indexLoaded(result);
      values = isBulk ? loads.map((load) => takeLoaded(extras, load.id)) : [result as V];
    }
    try {
      await coroutineScope(loader, { scope });
      hasSucceeded = isBulk || values[0] !== undefined;
      if (extras && mark) entries.storeExtras(extras, mark);
      return values;
    } catch (error) {
      // A loader that ignored its cancellation may still have made something that needs closing.
      values.forEach((value, index) => entries.discard(loads[index], value));
      for (const [id, [key, value]] of extras ?? [])
        entries.discard({ id, key, old: undefined, beatenBy: undefined }, value);
      throw error;
    } finally {
      counters?.recordLoad(hasSucceeded, entries.clock.now() - startedAt);
      if (mark) entries.log.release(mark);
    }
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
        isRefresh: load.maxAge !== undefined,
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
      const values = await this.#fetch(some, own);
      return some.map((load, index) => {
        const value = values[index];
        const entry =
          value === undefined
            ? undefined
            : { value, lifespan: store.lifespan(load.id, load.key, value) };
        loaded.set(load, entry);
        return entry;
      });
    };
    try {
      await tier.load([...loadOf.keys()], produce, scope);
    } finally {
      for (const [load, entry] of loaded) this.#entries.discard(load, entry?.value);
    }
  }

  #succeed(load: Load<K, V>, value: V | undefined, lifespan?: number, age?: number): void {
    try {
      this.#entries.complete(load, value, lifespan, age);
    } catch (error) {
      // The weigher or the like has refused this one value.
      if (load.waiters.size === 0 || load.maxAge !== undefined)
        this.#entries.report(error, load.key);
      this.#detach(load);
      for (const waiter of load.waiters) waiter.reject(error);
      return;
    }
    this.#detach(load);
    for (const waiter of load.waiters) waiter.resolve(value);
  }

  #timeOut(task: Task<K, V>): void {
    const error = new TimeoutError(
      `The ${this.#entries.label} timed out after ${this.#timeout} ms in ${nameOf(task)}`,
    );
    this.#fail(task, error);
    task.job?.cancel(error);
  }

  #onEnded(task: Task<K, V>, outcome: Outcome): void {
    this.#limit?.leave(task);
    if (outcome.status === "completed") return;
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
      isHidden ||= stale !== undefined || load.maxAge !== undefined;
      for (const waiter of load.waiters) {
        isHeard = true;
        if (stale === undefined || waiter.refusesStale) waiter.reject(error);
        else waiter.resolve(stale);
      }
    }
    if (isHidden || !isHeard)
      this.#entries.report(error, task.loads.length === 1 ? task.loads[0].key : undefined);
  }

  #detachAll(task: Task<K, V>): Load<K, V>[] {
    const loads = task.loads.filter((load) => !load.isSettled);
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
    if (--load.task.unsettled === 0) this.tasks.delete(load.task);
  }
}

/** Names the task's job. Only keys that are cheap to print are. */
function nameOf<K, V>({ loads }: Task<K, V>): string {
  const { key } = loads[0];
  if (loads.length > 1) return `loadAll(${loads.length} keys)`;
  return `load(${typeof key === "string" ? key : typeof key === "object" ? "…" : show(key)})`;
}
