import { clockOf } from "../clock/real-clock.js";
import { describePending, describeTrees } from "../describe/describe.js";
import { pathOf } from "../describe/report.js";
import { Cancellation, TimeoutError } from "../errors/errors.js";
import { suppressAll, suppressedErrors, suppressOn } from "../errors/suppressed.js";
import { shared } from "../host/shared.js";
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

/** The cancellations that somebody will be given a `TimeoutError` for, in any copy of the core. */
const thrownAsTimeouts = shared("thrownAsTimeouts", () => new WeakSet<object>());

/** The cancellation of a job whose time has run out. */
export class Expiry extends Cancellation {
  readonly #message: string;

  constructor(job: JobNode, ms: number) {
    super(`${pathOf(job)} timed out after ${ms} ms`);
    this.#message = describeTimeout(job, ms);
  }

  /** Says that `toTimeoutError` will be called once the job has ended. */
  willBeThrown(): void {
    thrownAsTimeouts.add(this.error);
  }

  /** Called by whoever throws it, not in the timer, so that its stack has the awaiting caller. */
  toTimeoutError(): TimeoutError {
    const error = new TimeoutError(this.#message);
    suppressAll(error, suppressedErrors(this.error));
    return error;
  }
}

export function isThrownAsTimeout(cancellation: Cancellation): boolean {
  return thrownAsTimeouts.has(cancellation.error);
}

/**
 * Attaches `later` to a cancellation, and so to a `TimeoutError` that is made of it or is its reason.
 * Returns false if the cancellation is frozen.
 */
export function suppressOnCancellation(cancellation: Cancellation, later: unknown): boolean {
  const { error } = cancellation;
  const reason = error.cause as Partial<Error> | null | undefined;
  // By name, which also knows another copy's, and that of `AbortSignal.timeout`.
  if (reason?.name === "TimeoutError" && reason !== later) suppressOn(error, reason, later);
  return suppressOn(cancellation, error, later);
}

/** Cancels `job` after `ms` on its clock, or at once for 0 or less, and tells `onExpiry` first. */
export function expireAfter(job: JobNode, ms: number, onExpiry: (expiry: Expiry) => void): void {
  if (ms <= 0) expire(job, ms, onExpiry);
  else if (ms < Infinity) {
    // Fast path: this deadline is never withdrawn, which spares it the closures of `setDeadline`.
    noteDeadline(job, ms);
    job.link(clockOf(job).schedule(ms, () => expire(job, ms, onExpiry)));
  }
}

/** What a timeout's timer does. */
export function expire(job: JobNode, ms: number, onExpiry: (expiry: Expiry) => void): void {
  if (!job.cancellation) {
    const expiry = new Expiry(job, ms);
    onExpiry(expiry);
    cancelTree(job, expiry);
  } else job.cancel(); // That ends a grace.
  if (ms > 0) warnIfStuck(job);
}

function warnIfStuck(job: JobNode): void {
  job.listen(
    inBackground(PATIENCE, () =>
      console.warn(`${pathOf(job)} timed out 5 s ago, and has not ended:\n${describeTrees([job])}`),
    ),
  );
}
