import { misuse } from "../check/check.js";
import type { Clock } from "../clock/clock.js";
import { anyCurrentJob, clockOf } from "../clock/real-clock.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { checkWaitOptions } from "../tree/caller.js";

/**
 * The clock of the current job: virtual under `runTest`, else the real one. It is for code that
 * measures time or keeps its own timers, as the cache does.
 */
export function currentClock(options?: Pick<WaitOptions, "scope">): Clock {
  checkWaitOptions(options);
  if (options?.scope === undefined) return clockOf(anyCurrentJob());
  const job = (options.scope as { job?: Partial<JobNode> } | null)?.job;
  return job?.inherited ? clockOf(job as JobNode) : misuse("scope", "a Scope", options.scope);
}
