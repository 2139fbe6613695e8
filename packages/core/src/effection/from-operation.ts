import type { Operation } from "effection";
import { checkFunction, misuse } from "../check/check.js";
import { CancellationError } from "../errors/errors.js";
import { noop } from "../host/promises.js";
import type { JobNode } from "../job/job-node.js";
import { scopeOf } from "../scope/scope-node.js";
import type { Body, Scope } from "../scope/scope.js";
import { jobOf } from "../tree/caller.js";
import { suspend } from "../tree/suspend.js";
import { startTask, type BridgedTask } from "./task.js";

export function checkOperation<T>(name: string, operation: Operation<T>): Operation<T> {
  const isOperation = Symbol.iterator in Object(operation);
  return isOperation ? operation : misuse(name, "an Effection operation", operation);
}

/** Halts `task` the moment `job` is cancelled, before any of the job's other waits can resume it. */
export function haltOnCancel(
  job: JobNode,
  task: BridgedTask<unknown>,
  until: Promise<unknown>,
): void {
  suspend("an Effection task", undefined, { scope: scopeOf(job) }, (wait) => {
    void until.then(() => wait.resume());
    return () => {
      if (wait.hasFailed) task.halt();
    };
  }).catch(noop);
}

/**
 * Makes a body of a generator function, which Effection runs. Cancelling the job halts the task at
 * its current `yield*`, and the job completes only after the task's teardown. Cleanup that suspends
 * belongs in Effection's `ensure`, not in a `finally`.
 *
 * @example
 * ```ts
 * scope.launch(
 *   fromOperation(function* () {
 *     yield* sleep(1000);
 *   }),
 * );
 * ```
 */
export function fromOperation<T>(fn: (scope: Scope) => Operation<T>): Body<T> {
  checkFunction("fn", fn);
  const body = async (scope: Scope): Promise<T> => {
    const job = jobOf(scope);
    job.throwIfCancelled();
    const task = startTask(job, job, () => checkOperation("the result of fn", fn(scope)));
    haltOnCancel(job, task, task.ended);
    const ending = await task.ended;
    if ("value" in ending) return ending.value;
    if ("error" in ending) throw ending.error;
    throw job.cancellation?.error ?? new CancellationError("The Effection task was halted");
  };
  return Object.defineProperty(body, "name", { value: fn.name });
}
