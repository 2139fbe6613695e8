/** Finds the job that makes a call, from the call's options. */
import { checkMilliseconds, checkOptions, misuse, type OptionTypes } from "../check/check.js";
import { pathOf } from "../describe/report.js";
import { ScopeClosedError } from "../errors/errors.js";
import { handOver } from "../errors/verdict.js";
import { baseOf, currentFrame } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { ownJob } from "./mirror.js";

/** A completed job counts as none: a pooled socket's callbacks must not inherit a dead request. */
export function currentJob(): JobNode | undefined {
  return ownJob(baseOf(currentFrame())?.job);
}

/** The job behind an argument that has to be a scope. */
export function jobOf(scope: unknown, name = "scope"): JobNode {
  return (
    ownJob((scope as { job?: unknown } | null | undefined)?.job) ?? misuse(name, "a Scope", scope)
  );
}

export function checkOpen(job: JobNode | undefined): void {
  if (job?.isCompleted) throw new ScopeClosedError(`${pathOf(job)} has completed: use createScope`);
}

export const WAIT_OPTIONS: OptionTypes = { scope: "", signal: "", timeout: "" };

/** Checks a call's options, throws if its signal has aborted, and gives the job that makes it. */
export function callerOf(
  options: WaitOptions | undefined,
  types: OptionTypes = WAIT_OPTIONS,
): JobNode | undefined {
  if (options === undefined) return currentJob();
  checkWaitOptions(options, types);
  const { scope, signal } = options;
  const job = scope === undefined ? currentJob() : jobOf(scope);
  if (signal?.aborted) {
    handOver(signal.reason, job);
    throw signal.reason;
  }
  // A cancelled scope goes on throwing its cancellation, so that a loop ends the same either way.
  if (!job?.cancellation) checkOpen(job);
  return job;
}

export function checkWaitOptions(options: WaitOptions | undefined, types = WAIT_OPTIONS): void {
  checkOptions(options, types);
  const { signal, timeout } = options ?? {};
  if (signal !== undefined && !signal?.addEventListener) misuse("signal", "an AbortSignal", signal);
  if (timeout !== undefined) checkMilliseconds("timeout", timeout);
}
