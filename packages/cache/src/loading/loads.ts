import { suspendCancellable, type Scope, type WaitOptions } from "@coscope/core";
import type { Id } from "../store/table.js";
import { presentOf, type Wanted } from "./base-cache.js";
import type { BulkLoader, CacheOptions, Loader } from "./cache.js";
import type { Entries } from "./entries.js";
import { unblock } from "./load-limit.js";
import { TaskRunner } from "./task-runner.js";
import { addWait, callingTask, Load, removeWait, Task, type AnyTask, type Waiter } from "./task.js";

/** Decides which load answers a miss, starting one if need be, and lets callers wait for it. */
export class Loads<K, V> {
  readonly #entries: Entries<K, V, Load<K, V>>;
  readonly #options: CacheOptions<K, V>;
  readonly #runner: TaskRunner<K, V>;
  /** The batch that is still taking keys. */
  #batch:
    | { readonly task: Task<K, V>; readonly ids: Set<Id>; readonly cancelTimer: () => void }
    | undefined;

  constructor(entries: Entries<K, V, Load<K, V>>, scope: Scope, options: CacheOptions<K, V>) {
    this.#entries = entries;
    this.#options = options;
    this.#runner = new TaskRunner(entries, scope, options);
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
      this.#entries.checkOpen();
      const load = this.#entries.pending.get(id) ?? this.#start(id, key, loader);
      return load
        ? this.#join(load, { resolve, reject }, callingTask(options))
        : resolve(undefined);
    };
    return suspendCancellable(cacheLoad, options);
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
      const { pending } = this.#entries;
      const missing = [...wanted].filter(([, { value }]) => value === undefined);
      this.#entries.checkOpen();
      for (const [id, { key }] of missing) this.#entries.checkKey(id, key);
      const loadAll = loader ?? this.#options.loadAll;
      const bulk = loadAll && new Task<K, V>(undefined, loadAll);
      const caller = callingTask(options);
      const leaves: (() => void)[] = [];
      let left = 1;
      const countDown = (): void => {
        if (--left === 0) resolve(presentOf(wanted));
      };
      try {
        for (const [id, each] of missing) {
          const load =
            pending.get(id) ?? (bulk ? this.#add(bulk, id, each.key) : this.#start(id, each.key));
          if (!load) continue;
          const take = (value: V | undefined): void => {
            each.value = value;
            countDown();
          };
          left++;
          leaves.push(this.#join(load, { resolve: take, reject }, caller));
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
    return suspendCancellable(cacheLoads, options);
  }

  refresh(key: K, options: WaitOptions | undefined): Promise<V | undefined> {
    const entries = this.#entries;
    let hasJoined = false as boolean;
    const cacheRefresh = (
      resolve: Waiter<V>["resolve"],
      reject: Waiter<V>["reject"],
    ): (() => void) => {
      entries.checkOpen();
      const id = entries.idOf(key);
      const load = entries.pending.get(id) ?? this.startRefresh(id, key, entries.store.peek(id), 0);
      if (!load) throw new TypeError("refresh needs a load, loadAll or reload option");
      load.becomeRefresh(Infinity);
      const leave = this.#join(load, { resolve, reject, refusesStale: true }, callingTask(options));
      hasJoined = true;
      return leave;
    };
    const promise = suspendCancellable(cacheRefresh, options);
    // The load's failure goes to `onError`, so it is not lost if nobody awaits this.
    if (hasJoined) promise.catch(() => undefined);
    return promise;
  }

  /** Gives `undefined` if there is no loader to do it with. */
  startRefresh(id: Id, key: K, old: V | undefined, maxAge: number): Load<K, V> | undefined {
    const { reload } = this.#options;
    const loader: Loader<K, V | undefined> | undefined =
      reload && old !== undefined ? (_, scope) => reload(key, old, scope) : undefined;
    const load = this.#start(id, key, loader, old);
    load?.becomeRefresh(maxAge);
    return load;
  }

  /** Answers all who wait. The jobs themselves are cancelled with the cache's scope. */
  cancelAll(error: unknown): void {
    const tasks = this.#runner.tasks();
    if (this.#batch) tasks.push(this.#batch.task);
    this.#closeBatch();
    for (const task of tasks) this.#runner.cancel(task, error);
  }

  /** Starts the load of one key by the first that there is of `loader`, the batch, `load` and `loadAll`. */
  #start(id: Id, key: K, loader?: Loader<K, V | undefined>, old?: V): Load<K, V> | undefined {
    const { batch, loadAll } = this.#options;
    const single = loader ?? (batch ? undefined : this.#options.load);
    // A key that was invalidated in the open batch is in it still, and `loadAll` gets each key once.
    if (!single && this.#batch?.ids.has(id)) this.#closeBatch();
    const task = single
      ? new Task<K, V>(single)
      : loadAll && (this.#batch?.task ?? new Task<K, V>(undefined, loadAll));
    if (!task) return undefined;
    this.#entries.checkKey(id, key);
    const load = this.#add(task, id, key, old);
    if (single || !batch) {
      this.#runner.launch(task);
      return load;
    }
    this.#batch ??= {
      task,
      ids: new Set(),
      cancelTimer: this.#entries.clock.schedule(batch.maxDelay ?? 0, () => this.#closeBatch()),
    };
    this.#batch.ids.add(id);
    if (task.unsettled >= (batch.maxSize ?? Infinity)) this.#closeBatch();
    return load;
  }

  #closeBatch(): void {
    const batch = this.#batch;
    if (!batch) return;
    this.#batch = undefined;
    batch.cancelTimer();
    this.#runner.launch(batch.task);
  }

  #add(task: Task<K, V>, id: Id, key: K, old?: V): Load<K, V> {
    const load = new Load(id, key, old, task);
    task.loads.push(load);
    task.unsettled++;
    this.#entries.pending.set(id, load);
    return load;
  }

  /** Adds a waiter, and returns its way out. `caller` is the task whose loader it is, if any. */
  #join(load: Load<K, V>, waiter: Waiter<V>, caller: AnyTask | undefined): () => void {
    if (caller) {
      addWait(caller, load.task, load.key);
      unblock(load.task);
    }
    load.addWaiter(waiter);
    return () => {
      if (caller) removeWait(caller, load.task);
      load.removeWaiter(waiter);
      const isAbandoned = !load.isSettled && !load.isAwaited && load.maxAge === undefined;
      if (isAbandoned && this.#options.cancelAbandonedLoads) this.#runner.abandon(load);
    };
  }
}
