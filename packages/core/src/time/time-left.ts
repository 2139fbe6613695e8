import { checkOptions } from "../check/check.js";
import { RELAYED, SHIELDED } from "../job/flags.js";
import { originalOf, type JobNode } from "../job/job-node.js";
import type { Job, WaitOptions } from "../job/job.js";
import { currentJob, jobOf } from "../tree/caller.js";
import { untilOwnDeadline } from "../tree/deadlines.js";
import { jobAbove } from "../tree/lineage.js";
import { isInGrace } from "../tree/tree.js";

/** Adding 100 to a fractional time and taking that time away again must not round up to 101. */
const FLOATING_ERROR = 1e-6;

/**
 * Milliseconds until the nearest deadline of the current job or those above it, a request's `timeout`
 * and a running grace included, or else `Infinity`. It looks no further than a `nonCancellable`, a
 * cleanup or an `onCancel`. It is rounded up, and is 0 only in a cancelled job, since many servers read
 * 0 as no limit.
 *
 * @example
 * ```ts
 * client.getUser(request, { deadline: Date.now() + timeLeft() }, callback);
 * ```
 */
export function timeLeft(options?: Pick<WaitOptions, "scope">): number {
  checkOptions(options, { scope: "" });
  const job = options?.scope === undefined ? currentJob() : jobOf(options.scope);
  if (job?.cancellation && !isInGrace(job)) return 0;
  return Math.max(1, Math.ceil(untilDeadline(job) - FLOATING_ERROR));
}

/** The same unrounded, and negative while a deadline's timer is late. */
export function untilDeadline(job: JobNode | undefined): number {
  let least = Infinity;
  for (let at: Job | undefined = job && originalOf(job); at && !at.isCompleted; at = jobAbove(at)) {
    // The jobs of an older copy of the core tell nothing, not even which of them is a shield.
    if (!("deadlines" in at)) break;
    const node = at as JobNode;
    least = Math.min(least, untilOwnDeadline(node));
    if ((node.flags & (SHIELDED | RELAYED)) === SHIELDED) break;
  }
  return least;
}
