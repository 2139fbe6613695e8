/** `onDiscard`: a value that a body has returned reaches its caller or that callback, once. */
import { captureStores, type Stores } from "../host/context.js";
import { RETURNED } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import type { DeferredNode } from "../tree/deferred-node.js";
import type { Body, OnDiscard } from "./scope.js";

/** What this file needs of a job's scope. */
export interface Cleaner {
  /** An entry for the job's `cleanups`. */
  cleanupOf(body: Body<unknown>, stores: Stores): () => void;
}

/** Runs `onDiscard` for a value, as an entry for the `cleanups` of the job that is given. */
type Discarder = (job: JobNode, value: unknown) => () => void;

function discarderOf(onDiscard: OnDiscard<never>): Discarder {
  const stores = captureStores();
  return (job, value) =>
    (job.ownScope as unknown as Cleaner).cleanupOf(() => onDiscard(value as never), stores);
}

/**
 * Has `job`, after its other cleanups, run those that `takeLost` gives. It then asks again, since the
 * job may have failed or been cancelled meanwhile. Gives that step, which is harmless to repeat.
 */
function cleanUpLast(job: JobNode, takeLost: () => (() => void)[]): () => void {
  const cleanups = (job.cleanups ??= []);
  const step = (): void => {
    const lost = takeLost();
    if (lost.length > 0) cleanups.push(step);
    for (const cleanup of lost.reverse()) cleanups.push(cleanup);
  };
  cleanups.unshift(step);
  return step;
}

/**
 * Has `owner` discard, as it ends, the values of `jobs` that its caller does not get: those of a job
 * that was cancelled or has failed, those that `hasLost`, and all of them if the owner throws.
 */
export function discardLost(
  owner: JobNode,
  jobs: readonly JobNode[],
  onDiscard: OnDiscard<never>,
  hasLost?: (job: JobNode) => boolean,
): void {
  const discarder = discarderOf(onDiscard);
  cleanUpLast(owner, () =>
    jobs.flatMap((job) => {
      const isLost = owner.isCancelled || job.isCancelled || hasLost?.(job);
      if (!isLost || !(job.flags & RETURNED)) return [];
      job.flags &= ~RETURNED;
      return discarder(owner, job.value);
    }),
  );
}

/** The `async` children of one job that have a value which nobody has been given yet. */
interface Unclaimed {
  readonly deferreds: Map<DeferredNode<unknown>, Discarder>;
  readonly step: () => void;
}

const unclaimed = /* @__PURE__ */ new WeakMap<JobNode, Unclaimed>();

function unclaimedOf(parent: JobNode): Unclaimed {
  const known = unclaimed.get(parent);
  if (known) return known;
  const deferreds: Unclaimed["deferreds"] = new Map();
  const step = cleanUpLast(parent, () =>
    // A scope that succeeds may have returned the `Deferred`, so then the value is not lost.
    Array.from(parent.cancellation ? deferreds : [], ([deferred, discarder]) => {
      // Whoever awaits it after all must not get a value that has been closed.
      deferred.cancellation = parent.cancellation;
      return discarder(parent, deferred.takeValue());
    }),
  );
  unclaimed.set(parent, { deferreds, step });
  return { deferreds, step };
}

/** For `async`: the value is lost if the job throws, or if its parent does before anybody has taken it. */
export function discardUnclaimed(
  deferred: DeferredNode<unknown>,
  parent: JobNode,
  onDiscard: OnDiscard<never>,
): void {
  const discarder = discarderOf(onDiscard);
  discardLost(deferred, [deferred], onDiscard);
  deferred.link(() => {
    if (deferred.cancellation) return;
    const { deferreds, step } = unclaimedOf(parent);
    deferreds.set(deferred, discarder);
    deferred.onTaken = (): void => {
      deferreds.delete(deferred);
      deferred.onTaken = undefined;
    };
    // Also before the cleanups that are there now: one of them may close what the value came from.
    if (parent.cleanups?.at(-1) !== step) parent.cleanups?.push(step);
  });
}
