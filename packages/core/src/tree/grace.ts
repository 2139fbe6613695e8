import { shared } from "../host/shared.js";
import { LAZY } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import { setDeadline } from "./deadlines.js";
import { isInGrace } from "./tree.js";

/** For each job that has begun its grace and not completed, in any copy of the core: whether that still runs. */
const graces = shared("graces", () => new Set<() => boolean>());

/** For a job that has just been cancelled: if it has a grace, that ends in `ms`. */
export function startGrace(job: JobNode, ms: number): void {
  if (!isInGrace(job)) return;
  for (const child of job.children) if (child.flags & LAZY) child.cancel();
  setDeadline(job, ms, () => job.cancel());
  const isRunning = (): boolean => isInGrace(job);
  graces.add(isRunning);
  job.link(() => graces.delete(isRunning));
}

export function isAnyGraceRunning(): boolean {
  for (const isRunning of graces) if (isRunning()) return true;
  return false;
}
