import { callerOf } from "../job/caller.js";
import type { Clock } from "../job/clock.js";
import type { WaitOptions } from "../job/job.js";
import { clockOf } from "../job/real-clock.js";

/**
 * The clock of the current job: virtual under `runTest`, else the real one. It is for code that
 * measures time or keeps its own timers, as the cache does.
 */
export function currentClock(options?: Pick<WaitOptions, "scope">): Clock {
  return clockOf(callerOf(options));
}
