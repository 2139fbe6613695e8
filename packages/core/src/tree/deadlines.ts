/** The time limits that `timeLeft` sees. */
import { clockOf } from "../clock/real-clock.js";
import { append, linkOf, remove, type Link } from "../host/list.js";
import { noop } from "../host/promises.js";
import { protocolKey } from "../host/shared.js";
import { RELAYED, SHIELDED } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import { isInGrace } from "./tree.js";

/** Records that `job` will be cancelled in `ms`. Seeing to that is the caller's part. */
export function noteDeadline(job: JobNode, ms: number): Link<number> {
  const deadline = linkOf(clockOf(job).now() + ms);
  job.deadlines = append(job.deadlines, deadline);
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

/** What one job means for the time that those under it have. It is part of the protocol between copies. */
export interface Allowance {
  /** Until its nearest deadline. It is negative while that one's timer is late. */
  readonly ms: number;
  /** The deadlines above it do not count. */
  readonly isShield: boolean;
}

export const ALLOWANCE = /* @__PURE__ */ protocolKey("allowance");

export function allowanceOf(job: JobNode): Allowance {
  let due = Infinity;
  // A cancelled job has done all that its deadlines would, unless one of them is to end its grace.
  if (!job.cancellation || isInGrace(job))
    for (let link = job.deadlines; link; link = link.next) due = Math.min(due, link.item);
  return {
    ms: due === Infinity ? due : due - clockOf(job).now(),
    isShield: (job.flags & (SHIELDED | RELAYED)) === SHIELDED,
  };
}
