import { checkIterable, misuse } from "../check/check.js";
import { JobNode } from "../job/job-node.js";
import type { Deferred, Job, WaitOptions } from "../job/job.js";
import { DeferredNode } from "../tree/deferred-node.js";
import { suspend, type Teardown } from "../tree/suspend.js";

/** Calls `done` when all of `jobs` have completed, and `each` before that as they do. */
export function afterAll(
  jobs: readonly JobNode[],
  done: () => void,
  each?: (job: JobNode) => void,
): Teardown {
  let left = jobs.length;
  if (left === 0) done();
  const listener = (job: JobNode): void => {
    each?.(job);
    if (--left === 0) done();
  };
  const links = jobs.map((job) => job.link(listener));
  return () => {
    if (left > 0) links.forEach((link, index) => jobs[index]?.unlink(link));
  };
}

/** Resolves when `job` has completed. Unlike `join`, it ignores the caller's cancellation. */
export function completionOf(job: JobNode): Promise<void> {
  return new Promise((resolve) => job.link(() => resolve()));
}

export function asJob(name: string, job: unknown): JobNode {
  return job instanceof JobNode ? job : misuse(name, "a Job", job);
}

export function asDeferred(name: string, job: unknown): DeferredNode<unknown> {
  return job instanceof DeferredNode ? job : misuse(name, "a Deferred from scope.async", job);
}

/** Waits until all of `jobs` have completed, as `join` does for one. */
export function joinAll(jobs: Iterable<Job>, options?: WaitOptions): Promise<void> {
  return suspend("joinAll", undefined, options, (wait) => {
    checkIterable("jobs", jobs);
    const nodes = [...jobs].map((job) => asJob("each of jobs", job));
    for (const job of nodes) job.start();
    if (wait.job?.cancellation && nodes.length > 0) return undefined;
    return afterAll(nodes, () => wait.resume());
  });
}

/**
 * Waits for the values of all of `deferreds`, and gives them in order. It throws as soon as one has
 * failed or been cancelled, and does not cancel the others.
 */
export function awaitAll<const D extends readonly Deferred<unknown>[]>(
  deferreds: D,
  options?: WaitOptions,
): Promise<{ -readonly [K in keyof D]: Awaited<D[K]> }>;
/** The same for any iterable. */
export function awaitAll<T>(deferreds: Iterable<Deferred<T>>, options?: WaitOptions): Promise<T[]>;
export function awaitAll(
  deferreds: Iterable<Deferred<unknown>>,
  options?: WaitOptions,
): Promise<unknown[]> {
  return suspend<unknown[]>("awaitAll", undefined, options, (wait) => {
    checkIterable("deferreds", deferreds);
    const nodes = [...deferreds].map((job) => asDeferred("each of deferreds", job));
    for (const job of nodes) job.start();
    let culprit: JobNode | undefined;
    const unlisten = afterAll(
      nodes,
      () => wait.isSettled || wait.resume(nodes.map((job) => job.takeValue())),
      (job) => {
        if (!job.cancellation || wait.isSettled) return;
        culprit = job;
        wait.fail((job as DeferredNode<unknown>).takeError());
      },
    );
    return () => {
      unlisten();
      if (!culprit && wait.job?.cancellation) nodes.find((job) => job.failures)?.throwFirstCause();
    };
  });
}
