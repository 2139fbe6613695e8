/** The jobs above a job, through every copy of the core that the tree runs through. */
import { shared } from "../host/shared.js";
import { originalOf, type JobNode } from "../job/job-node.js";
import type { Job } from "../job/job.js";

/** For each job whose parent belongs to another copy, its stand-in there. It is part of the protocol. */
export const standIns = shared("standIns", () => new WeakMap<Job, Job>());

export function jobAbove(job: Job): Job | undefined {
  return job.parent ?? standIns.get(job);
}

/** The child of `ancestor` that `job` is or is somewhere under, if there is one. */
export function branchOf(job: JobNode | undefined, ancestor: JobNode): Job | undefined {
  let at = job && originalOf(job);
  while (at && at.parent !== ancestor) at = jobAbove(at);
  return at;
}

/** Whether `job` is `ancestor` or somewhere under it. */
export function isWithin(job: JobNode | undefined, ancestor: JobNode): boolean {
  return job === ancestor || branchOf(job, ancestor) !== undefined;
}
