/** Loads, the tasks that run them, and who among those waits for whom. */
import { currentScope, type Job, type Scope, type WaitOptions } from "@coscope/core";
import type { Id } from "../store/table.js";
import { cycleError, type Pending } from "./entries.js";
import type { Place } from "./load-limit.js";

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
  readonly waiters = new Set<Waiter<V>>();
  /** Set for a refresh: an entry of the shared tier that is younger than this will do for it. */
  maxAge: number | undefined;

  constructor(
    readonly id: Id,
    readonly key: K,
    readonly old: V | undefined,
    readonly task: Task<K, V>,
  ) {}

  /** A refresh is never abandoned, and its failure always goes to `onError`. */
  becomeRefresh(maxAge: number): void {
    if (this.maxAge !== undefined) return;
    this.maxAge = maxAge;
    this.task.interest++;
  }
}

/** Calls a user's loader, which gives one value, or a `Map` if the task is a bulk one. */
export type Fetch<K> = (keys: K[], scope: Scope) => unknown;

/** One call of a loader, for one load or for many. */
export class Task<K = unknown, V = unknown> {
  readonly loads: Load<K, V>[] = [];
  /** How many of the loads have not settled. */
  unsettled = 0;
  /** How many waiters and refreshes want it to go on. */
  interest = 0;
  job: Job | undefined;
  /** Its standing with `maxConcurrentLoads`. */
  place: Place | undefined;
  /** The tasks, of any cache, that its loader is waiting for, each with the number of such waits. */
  waitsFor: Map<AnyTask, number> | undefined;
  awaitedBy: Set<AnyTask> | undefined;

  constructor(
    readonly fetch: Fetch<K>,
    readonly isBulk: boolean,
  ) {}
}

export type AnyTask = Pick<Task, "place" | "waitsFor" | "awaitedBy"> & {
  readonly loads: readonly { readonly key: unknown }[];
};

export const taskOfJob = /* @__PURE__ */ new WeakMap<Job, AnyTask>();

/** The task whose loader is making this call, if any. */
export function callingTask(options: WaitOptions | undefined): AnyTask | undefined {
  for (let job = (options?.scope ?? currentScope())?.job; job; job = job.parent) {
    const task = taskOfJob.get(job);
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
