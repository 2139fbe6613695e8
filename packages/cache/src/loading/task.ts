/** Loads, the tasks that run them, and who among those waits for whom. */
import { currentScope, type Job, type WaitOptions } from "@coscope/core";
import type { Id } from "../store/table.js";
import type { BulkLoader, Loader } from "./cache.js";
import { cycleError, type Pending } from "./entries.js";
import type { Place } from "./load-limit.js";
import type { LoaderCall } from "./loader-call.js";

export interface Waiter<V> {
  /** An explicit `refresh` wants to know of a failure, even if an old value could answer. */
  readonly refusesStale?: boolean;
  resolve(value: V | undefined): void;
  reject(error: unknown): void;
}

/** One key's load or refresh. */
export class Load<K, V> implements Pending<K, V> {
  beatenBy: Pending<K, V>["beatenBy"];
  isSettled = false;
  /** Most loads have one waiter, who is spared the cost of a set. */
  #firstWaiter: Waiter<V> | undefined;
  #laterWaiters: Set<Waiter<V>> | undefined;
  /** Set for a refresh: an entry of the shared tier that is younger than this will do for it. */
  maxAge: number | undefined;

  constructor(
    readonly id: Id,
    readonly key: K,
    readonly old: V | undefined,
    readonly task: Task<K, V>,
  ) {}

  get isRefresh(): boolean {
    return this.maxAge !== undefined;
  }

  get isAwaited(): boolean {
    return this.#firstWaiter !== undefined || !!this.#laterWaiters?.size;
  }

  addWaiter(waiter: Waiter<V>): void {
    if (this.isAwaited) (this.#laterWaiters ??= new Set()).add(waiter);
    else this.#firstWaiter = waiter;
    this.task.interest++;
  }

  removeWaiter(waiter: Waiter<V>): void {
    if (this.#firstWaiter === waiter) this.#firstWaiter = undefined;
    else this.#laterWaiters?.delete(waiter);
    this.task.interest--;
  }

  /** Calls `tell` with each waiter, in order of arrival. */
  answer(tell: (waiter: Waiter<V>) => void): void {
    if (this.#firstWaiter) tell(this.#firstWaiter);
    this.#laterWaiters?.forEach(tell);
  }

  /** A refresh is never abandoned, and its failure always goes to `onError`. */
  becomeRefresh(maxAge: number): void {
    if (this.isRefresh) return;
    this.maxAge = maxAge;
    this.task.interest++;
  }
}

/** One call of a loader, for one load or for many. */
export class Task<K = unknown, V = unknown> {
  readonly loads: Load<K, V>[] = [];
  /** How many of the loads have not settled. */
  unsettled = 0;
  /** How many waiters and refreshes want it to go on. */
  interest = 0;
  job: Job | undefined;
  cancelTimer: (() => void) | undefined;
  /** Called when nothing of it runs any more. */
  onEnded: (() => void) | undefined;
  /** Set if the loader is the body of `job` itself. */
  directCall: LoaderCall<K, V> | undefined;
  /** Its standing with `maxConcurrentLoads`. */
  place: Place | undefined;
  /** The tasks, of any cache, that its loader is waiting for, each with the number of such waits. */
  waitsFor: Map<AnyTask, number> | undefined;
  awaitedBy: Set<AnyTask> | undefined;

  /** It has one of the two loaders, or none if it only reads the shared tier. */
  constructor(
    readonly load: Loader<K, V | undefined> | undefined,
    readonly loadAll?: BulkLoader<K, V | undefined>,
  ) {}

  /** The loads that have not settled. */
  wantedLoads(): Load<K, V>[] {
    return this.unsettled === this.loads.length
      ? this.loads
      : this.loads.filter((load) => !load.isSettled);
  }

  get isReadOnly(): boolean {
    return !this.load && !this.loadAll;
  }
}

export type AnyTask = Pick<Task, "job" | "place" | "waitsFor" | "awaitedBy"> & {
  readonly loads: readonly { readonly key: unknown }[];
};

// A job carries its task under a symbol, which is much cheaper than a `WeakMap` on each load.
const TASK = /* @__PURE__ */ Symbol("task");
type TaskJob = Job & { [TASK]?: AnyTask | undefined };

export function taskOf(job: TaskJob): AnyTask | undefined {
  return job[TASK];
}

export function setTaskOf(job: TaskJob, task: AnyTask | undefined): void {
  job[TASK] = task;
}

/** The task whose loader is making this call, if any. */
export function callingTask(options: WaitOptions | undefined): AnyTask | undefined {
  for (let job = (options?.scope ?? currentScope())?.job; job; job = job.parent) {
    const task = taskOf(job);
    if (task) return task;
  }
  return undefined;
}

/** `start` and all that can be reached from it, nearest first, each with the task it was reached from. */
export function* reach(
  start: AnyTask,
  way: "waitsFor" | "awaitedBy",
  from = new Map<AnyTask, AnyTask>(),
): Generator<AnyTask> {
  yield start;
  from.set(start, start);
  for (const task of from.keys()) {
    for (const next of task[way]?.keys() ?? []) {
      if (from.has(next)) continue;
      from.set(next, task);
      yield next;
    }
  }
}

/** Records that `caller` waits for the load of `key` by `target`, or throws if that closes a cycle. */
export function addWait(caller: AnyTask, target: AnyTask, key: unknown): void {
  const from = new Map<AnyTask, AnyTask>();
  for (const task of reach(target, "waitsFor", from)) {
    if (task !== caller) continue;
    const between = [];
    for (let at = task; at !== target; at = from.get(at) as AnyTask) between.push(at.loads[0].key);
    throw cycleError([key, ...between.reverse(), key]);
  }
  caller.waitsFor ??= new Map();
  caller.waitsFor.set(target, (caller.waitsFor.get(target) ?? 0) + 1);
  (target.awaitedBy ??= new Set()).add(caller);
}

export function removeWait(caller: AnyTask, target: AnyTask): void {
  const left = (caller.waitsFor?.get(target) ?? 0) - 1;
  if (left > 0) return void caller.waitsFor?.set(target, left);
  caller.waitsFor?.delete(target);
  target.awaitedBy?.delete(caller);
}
