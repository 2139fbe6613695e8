/** Helpers for the time from a request's cancellation to its job's end. */
import { dumpJobs, joinAll, TimeoutError, yieldNow, type Job, type Scope } from "@coscope/core";
import type { Host } from "./host.js";
import { inBackground } from "./timers.js";

/** How long a cancelled request may take to end before that is logged. */
const PATIENCE = 5000;
const MOST_PENDING = 3;

function labelOf(job: Job): string {
  return `Coscope job "${job.parent?.name} > ${job.name}"`;
}

/** For a request that closing has cancelled, and whose waits have yet to feel that. */
export function closingTimeout(job: Job, grace: number): TimeoutError {
  const lines = dumpJobs(job).split("\n", MOST_PENDING + 1);
  const pending = lines.map((line, index) => (index < MOST_PENDING ? line.trim() : "and more"));
  return new TimeoutError(
    `${labelOf(job)} was cut off by closing, with a grace of ${grace} ms. Pending: ${pending.join("; ")}`,
  );
}

/** Warns once if `job` has not ended in five seconds, or in the next five if it `onlyLingers`. */
export function warnIfStuck(host: Host, job: Job, what: string, onlyLingers: () => boolean): void {
  let seconds = 0;
  const check = (): void => {
    seconds += PATIENCE / 1000;
    if (job.children.length === 0 && onlyLingers()) stop = inBackground(PATIENCE, check);
    else
      host.stuck.warn(
        () => `${labelOf(job)} ${what} ${seconds} s ago, and has not ended:\n${dumpJobs(job)}`,
      );
  };
  let stop = inBackground(PATIENCE, check);
  job.onCompletion(() => stop());
}

/**
 * Code that gives no promise may be unwinding unseen. The job stays until a turn has passed in which it
 * has no other child, so that the cleanups of that code still become part of it.
 */
export async function awaitUnseen(job: Job, scope: Scope): Promise<void> {
  for (;;) {
    await yieldNow({ scope });
    const others = job.children.filter((child) => child !== scope.job);
    if (others.length === 0) return;
    await joinAll(others, { scope });
  }
}
