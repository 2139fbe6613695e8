import { clockOf } from "../clock/real-clock.js";
import { describePending, describeTree } from "../describe/describe.js";
import { pathOf } from "../describe/report.js";
import { Cancellation, TimeoutError } from "../errors/errors.js";
import { suppressAll } from "../errors/suppressed.js";
import { inBackground } from "../host/timers.js";
import type { JobNode } from "../job/job-node.js";
import { noteDeadline } from "./deadlines.js";
import { cancelTree } from "./tree.js";

/** How long a scope may take to end after its timeout before that is logged. */
const PATIENCE = 5000;

export function describeTimeout(job: JobNode, ms: number): string {
  const text = `${pathOf(job)} timed out after ${ms} ms`;
  return ms > 0 ? `${text}. Pending: ${describePending(job)}` : text;
}

/** The cancellation of a job whose time has run out. */
export class Expiry extends Cancellation {
  /** The last failure of each `retry` that it has cut short. */
  readonly attempts: unknown[] = [];
  readonly #message: string;

  constructor(job: JobNode, ms: number) {
    super(`${pathOf(job)} timed out after ${ms} ms`);
    this.#message = describeTimeout(job, ms);
  }

  /** Called by whoever throws it, not in the timer, so that its stack has the awaiting caller. */
  toTimeoutError(): TimeoutError {
    const error = new TimeoutError(this.#message);
    suppressAll(error, this.attempts);
    return error;
  }
}

/** Cancels `job` after `ms` on its clock, or at once for 0 or less, and tells `onExpiry` first. */
export function expireAfter(job: JobNode, ms: number, onExpiry: (expiry: Expiry) => void): void {
  const expire = (): void => {
    if (!job.cancellation) {
      const expiry = new Expiry(job, ms);
      onExpiry(expiry);
      cancelTree(job, expiry);
    } else job.cancel(); // That ends a grace.
    if (ms > 0) warnIfStuck(job);
  };
  if (ms <= 0) expire();
  else if (ms < Infinity) {
    // Fast path: this deadline is never withdrawn, which spares it the closures of `setDeadline`.
    noteDeadline(job, ms);
    job.link(clockOf(job).schedule(ms, expire));
  }
}

function warnIfStuck(job: JobNode): void {
  const warn = (): void =>
    console.warn(`${pathOf(job)} timed out 5 s ago, and has not ended:\n${describeTree(job)}`);
  job.listen(inBackground(PATIENCE, warn));
}
