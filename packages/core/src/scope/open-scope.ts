import { onAbort } from "../job/abort.js";
import { callerOf } from "../job/caller.js";
import { checkBody, type OptionTypes } from "../job/check.js";
import { currentFrame } from "../job/current.js";
import { Cancellation, excuse } from "../job/errors.js";
import { CONTAINED, SHIELDED } from "../job/flags.js";
import { JobNode } from "../job/job-node.js";
import { refuse } from "../job/suspend.js";
import { cancelTree } from "../job/tree.js";
import { handOver, handOverFailure } from "../job/verdict.js";
import { createJob, SCOPE_OPTIONS } from "./scope-node.js";
import type { Body, ScopeOptions } from "./scope.js";

/**
 * Runs `body` at once in a child of the caller's job, and settles with that child. This is not a
 * `Wait`: cancelling the caller cancels the child, and the caller stays until it has completed.
 */
export function openScope<T>(
  flags: number,
  body: Body<T>,
  options: ScopeOptions | undefined,
  types: OptionTypes = SCOPE_OPTIONS,
): Promise<T> {
  let parent: JobNode | undefined;
  try {
    checkBody(body);
    parent = callerOf(options, types);
  } catch (error) {
    return refuse(error);
  }
  const held = currentFrame()?.held ?? parent?.scope.held;
  const job = createJob(JobNode, parent, flags | CONTAINED, body, options, held);
  const refusedBy = job.cancellation && parent;
  const signal = options?.signal;
  let aborted: Cancellation | undefined;
  if (signal) {
    const abort = (): void => cancelTree(job, (aborted = new Cancellation(signal.reason)));
    job.listen(onAbort(signal, abort));
  }
  const promise = new Promise<T>((resolve, reject) => {
    job.link(() => {
      if (!job.cancellation) return resolve(job.value as T);
      const error =
        job.cancellation === aborted && !job.failures ? (signal?.reason as unknown) : job.error;
      handOver(error, parent);
      // A shielded scope can fail with an echo of its caller's cancellation, and with nothing else.
      const isFailure = (job.failures?.size ?? 0) > (flags & SHIELDED ? 1 : 0);
      if (parent && isFailure) handOverFailure(error, parent);
      // A root's cancellation has no cancelled caller to explain it, so it has to be handled.
      if (parent) excuse(promise, error);
      if (refusedBy) resolve(refuse(error, refusedBy));
      else reject(error);
    });
  });
  job.runBody();
  return promise;
}
