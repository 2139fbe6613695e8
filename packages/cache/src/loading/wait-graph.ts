/** Which loader waits for which, across all caches. */
import { currentScope, type CompletableDeferred, type Job, type WaitOptions } from "@coscope/core";
import { cycleError } from "../front/key-states.js";

/** A task's standing with a limit. */
export interface Place {
  readonly limit: object;
  readonly task: AnyTask;
  /** While it is queued: completing this lets it run on a loan. */
  loan?: CompletableDeferred | undefined;
  hasPermit?: boolean;
  hasEnded?: boolean;
  lender?: Place;
  borrower?: Place | undefined;
}

/** A call of any cache, as far as waiting goes. */
export interface AnyTask {
  readonly loads: readonly { readonly key: unknown }[];
  job: Job | undefined;
  /** Its standing with `maxConcurrentLoads`. */
  place: Place | undefined;
  /** The tasks that its loader is waiting for, each with the number of such waits. */
  waitsFor: Map<AnyTask, number> | undefined;
  awaitedBy: Set<AnyTask> | undefined;
}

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
