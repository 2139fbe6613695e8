/** What becomes of a failure that will not be thrown itself. */
import { report } from "../describe/report.js";
import { suppressAll } from "../errors/suppressed.js";
import { isNoFailure } from "../errors/verdict.js";
import type { JobNode } from "../job/job-node.js";

/** Attaches `laters` to `first`, or reports them if that is a primitive or frozen. */
export function keepOn(first: unknown, laters: readonly unknown[], job: JobNode): void {
  if (!suppressAll(first, laters)) for (const later of laters) report(job, later);
}

/** Gives `error`, which a user's callback threw while it was handling `failure`, with that attached. */
export function whileHandling(failure: unknown, error: unknown, job: JobNode): unknown {
  // A cancellation ends the job quietly, and an error that names the failure as its cause has kept it.
  const isKept = isNoFailure(error, job) || (error as Partial<Error> | null)?.cause === failure;
  if (!isKept) keepOn(error, [failure], job);
  return error;
}
