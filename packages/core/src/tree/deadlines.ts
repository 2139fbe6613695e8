/** The time limits that `timeLeft` sees. */
import { clockOf } from "../clock/real-clock.js";
import { append, remove } from "../host/list.js";
import { noop } from "../host/promises.js";
import type { Deadline, JobNode } from "../job/job-node.js";
import { isInGrace } from "./tree.js";

/** Records that `job` will be cancelled in `ms`. Seeing to that is the caller's part. */
export function noteDeadline(job: JobNode, ms: number): Deadline {
  const clock = clockOf(job);
  const deadline = { due: clock.now() + ms, clock, prev: undefined, next: undefined };
  job.deadlines = append<Deadline>(job.deadlines, deadline);
  return deadline;
}

/** Has `cancel` called in `ms`, unless `job` completes or the returned function is called first. */
export function setDeadline(job: JobNode, ms: number, cancel: () => void): () => void {
  if (ms === Infinity) return noop;
  const deadline = noteDeadline(job, ms);
  const cancelTimer = clockOf(job).schedule(ms, cancel);
  const unlisten = job.listen(cancelTimer);
  return () => {
    job.deadlines = remove(job.deadlines, deadline);
    cancelTimer();
    unlisten();
  };
}

/** Until the nearest of `job`'s own deadlines, and negative while that one's timer is late. The job may be another copy's. */
export function untilOwnDeadline(job: JobNode): number {
  let least = Infinity;
  // A cancelled job has done all that its deadlines would, unless one of them is to end its grace.
  if (!job.cancellation || isInGrace(job))
    for (let each = job.deadlines; each; each = each.next)
      least = Math.min(least, each.due - each.clock.now());
  return least;
}
