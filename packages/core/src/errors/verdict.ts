/** What an error means to the job that it is thrown in. */
import { hasAsyncContext } from "../host/context.js";
import { shared } from "../host/shared.js";
import { CONTAINED } from "../job/flags.js";
import type { Frame, JobNode } from "../job/job-node.js";
import { isEcho } from "./echo.js";
import { CancellationError, disown, isCancellationError, isLibraryMade } from "./errors.js";

/**
 * - `"cancellation"`: it ends the job quietly.
 * - `"stray"`: another job's cancellation, which would leave this job's work undone in silence.
 * - `"failure"`: anything else.
 */
export type Verdict = "cancellation" | "stray" | "failure";

/** For each error whose verdict depends on how it arrived, the frames of the jobs that the library threw it at. */
const recipients = shared("recipients", () => new WeakMap<object, WeakSet<Frame>>());

function record(error: object, job: JobNode): void {
  recipients.set(error, (recipients.get(error) ?? new WeakSet()).add(job.frame));
}

function wasThrownAt(error: unknown, job: JobNode): boolean {
  return !!recipients.get(error as object)?.has(job.frame);
}

/** Notes that one of `job`'s own waits or scopes throws `error`, which is then no stray there. */
export function handOver(error: unknown, job: JobNode | undefined): void {
  if (job?.cancellation || !isLibraryMade(error)) return;
  if (job) record(error, job);
  // A browser has lost the waiter's job, so nobody can be told that the error is not theirs.
  else if (!hasAsyncContext) disown(error);
}

/** The errors that look like echoes, and that a scope has thrown as its failure. */
export const provenFailures = shared("provenFailures", () => new WeakSet<object>());

/** Notes that a scope has failed with `error`, so that nobody who gets it can take it for an echo. */
export function handOverFailure(error: unknown, caller: JobNode | undefined): void {
  if (!isEcho(error)) return;
  provenFailures.add(error as object);
  if (caller) record(error as object, caller);
}

export function verdictOn(error: unknown, job: JobNode | undefined): Verdict {
  if (error instanceof CancellationError) {
    if (!job || job.cancellation || !isLibraryMade(error)) return "cancellation";
    // The body of a scope goes on where its caller left off, so it has what the caller was given.
    for (let at: JobNode | undefined = job; at; at = at.flags & CONTAINED ? at.parent : undefined) {
      if (wasThrownAt(error, at)) return "cancellation";
    }
    return "stray";
  }
  const isReport = job
    ? job.cancellation && isEcho(error) && !wasThrownAt(error, job)
    : isEcho(error, isCancellationError);
  return isReport ? "cancellation" : "failure";
}

export function isCancellationIn(job: JobNode | undefined, error: unknown): boolean {
  return verdictOn(error, job) === "cancellation";
}

/** Of two errors that meet on their way out, this one can give way: it says only that work stopped. */
export function isNoFailure(error: unknown, job: JobNode | undefined): boolean {
  return verdictOn(error, job) !== "failure";
}
