/**
 * How jobs affect each other: cancellation goes down; failure and completion go up. Each is a
 * loop, so the depth of a tree is not limited by the stack, and each visits a job once.
 */
import { pathOf, report } from "../describe/report.js";
import { removeRoot } from "../describe/roots.js";
import { addSites, isDebugging } from "../describe/sites.js";
import {
  Cancellation,
  ofDroppedWork,
  StrayCancellationError,
  type CancellationError,
} from "../errors/errors.js";
import { gatherFailures } from "../errors/suppressed.js";
import { verdictOn } from "../errors/verdict.js";
import { abortWith } from "../host/abort.js";
import { append, remove } from "../host/list.js";
import {
  ADOPTED,
  BODY_ENDED,
  CLEANING,
  CLEANUP,
  CLOSING,
  COMPLETED,
  CONTAINED,
  DAEMON,
  FAILED_FIRST,
  GRACEFUL,
  HAS_SUPPRESSED,
  LATECOMER,
  LAZY,
  SHIELDED,
  SUPERVISOR,
} from "../job/flags.js";
import { baseOf, currentFrame, runIn } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import { seam } from "../job/seam.js";

/** Makes `job` the last child of `parent`. Under a cancelled parent it is born cancelled. */
export function attach(job: JobNode, parent: JobNode): void {
  job.parent = parent;
  parent.firstChild = append(parent.firstChild, job);
  if (!(job.flags & DAEMON)) parent.blockers++;
  else if (parent.flags & CLOSING) job.cancellation = new Cancellation();
  if (!parent.cancellation || job.flags & SHIELDED) return;
  if (!(job.flags & LATECOMER && isInGrace(parent))) job.cancellation = parent.cancellation;
}

/** Whether `job` is cancelled, and still lets its children go on. */
export function isInGrace(job: JobNode): boolean {
  return job.isCancelled && (job.flags & (GRACEFUL | CLOSING)) === GRACEFUL;
}

/**
 * Cancels `root` and all under it, or with `spareRoot` only what is under it. The whole subtree is
 * marked before any teardown or abort listener runs, so user code never sees it half cancelled.
 */
export function cancelTree(root: JobNode, cancellation: Cancellation, spareRoot = false): void {
  if (root.isCompleted || (root.cancellation && !(root.flags & GRACEFUL))) return;
  const jobs = [root];
  if (!spareRoot) {
    root.flags &= ~GRACEFUL;
    cancellation = root.cancellation ??= cancellation;
  }
  for (const job of jobs) {
    if (job.flags & GRACEFUL && job !== root) continue;
    for (let child = job.firstChild; child; child = child.next) {
      if (child.cancellation || child.flags & SHIELDED) continue;
      child.cancellation = cancellation;
      jobs.push(child);
    }
  }
  for (const job of jobs) if (!spareRoot || job !== root) stopJob(job, cancellation);
}

/** Cancels `job` as its parent's cancellation would, which leaves it its grace. */
export function cancelFromAbove(job: JobNode, cancellation: Cancellation): void {
  if (!(job.flags & GRACEFUL)) cancelTree(job, cancellation);
  else if (!job.cancellation) stopJob(job, (job.cancellation = cancellation));
}

/** Lets one job that has been marked as cancelled feel it. */
function stopJob(job: JobNode, cancellation: Cancellation): void {
  seam.tell?.("cancel", job);
  stopWaits(job, cancellation);
  if (job.controller) abort(job.controller, cancellation);
  if (job.interrupts) interrupt(job);
  if (job.flags & LAZY) job.endBody();
}

/** Starts the `onCancel` bodies of a cancelled job, unless its cleanups have begun. */
export function interrupt(job: JobNode): void {
  while (job.interrupts?.first && !(job.flags & CLEANING)) job.interrupts.shift()?.();
}

/** The listeners run in the canceller's job. The mark lets what they reject be known for an echo. */
export function abort(controller: AbortController, { error }: Cancellation): void {
  const frame = currentFrame();
  const marked = { base: baseOf(frame), held: frame?.held, wasCancelled: true };
  runIn(marked, (reason) => abortWith(controller, reason), error);
}

function stopWaits(job: JobNode, cancellation: Cancellation): void {
  while (job.waits) job.waits.fail(cancellation.error);
}

/** The job that `job`'s failure also fails, if there is one. */
function victimOf({ flags, parent }: JobNode): JobNode | undefined {
  const isStopped =
    flags & CONTAINED || (parent && parent.flags & SUPERVISOR && !(flags & CLEANUP));
  return isStopped ? undefined : parent;
}

/**
 * Fails `origin` and its ancestors, as far as a supervisor or a scope's caller. It stops at a job
 * that is already cancelled, which passes its failure on when it completes.
 */
export function failUpward(origin: JobNode, error: unknown): void {
  const cancellation = new Cancellation(error);
  if (isDebugging) addSites(error, origin);
  for (let job: JobNode | undefined = origin; job; job = victimOf(job)) {
    (job.failures ??= new Set()).add(error);
    if (job.cancellation) return cancelTree(job, cancellation); // That ends a grace.
    job.flags |= FAILED_FIRST;
    cancelTree(job, cancellation);
  }
}

/** Cancels or fails `job`, as `error` calls for when it escapes from the job's code. */
export function stopWith(job: JobNode, error: unknown): void {
  const verdict = verdictOn(error, job);
  if (verdict === "failure") return failUpward(job, error);
  if (verdict === "stray") {
    const message =
      `${pathOf(job)} was not cancelled, but threw another job's cancellation. Share work through ` +
      "once or the cache, and wrap a queue's callback in scope.enter.";
    return failUpward(job, new StrayCancellationError(message, { cause: error }));
  }
  if (!job.cancellation) cancelTree(job, new Cancellation(undefined, error as CancellationError));
}

/** Completes `origin` if all its work has ended, and then each ancestor that waited only for it. */
export function settleUpward(origin: JobNode): void {
  for (let job: JobNode | undefined = origin; job; job = complete(job)) {
    if ((job.flags & (BODY_ENDED | COMPLETED)) !== BODY_ENDED || job.blockers > 0) return;
    if (!(job.flags & CLOSING)) {
      job.flags |= CLOSING;
      if (job.firstChild) {
        // A daemon may complete at once. The extra blocker keeps that from re-entering this job.
        job.blockers++;
        cancelTree(job, new Cancellation(), true);
        job.blockers--;
      }
    }
    while (!job.firstChild && job.cleanups?.length) job.cleanups.pop()?.();
    if (job.firstChild) return;
  }
}

/** Returns the parent, which may be able to complete in turn. */
function complete(job: JobNode): JobNode | undefined {
  const { parent, failures } = job;
  job.flags |= COMPLETED;
  job.frame.job = undefined;
  job.frame.wasCancelled = job.isCancelled;
  // Nobody awaited these, such as the loser of a `Promise.race`. They must not outlive the job.
  if (job.waits) {
    const cancellation = new Cancellation(
      `${pathOf(job)} completed with its ${job.waits.what} still pending: await it, or use scope.launch`,
    );
    ofDroppedWork.add(cancellation.error);
    stopWaits(job, cancellation);
  }
  if (failures || job.flags & HAS_SUPPRESSED) {
    for (const later of gatherFailures(job)) report(job, later);
  }
  if (failures) {
    const { error } = job;
    const victim = victimOf(job);
    if (victim) failUpward(victim, error);
    else if (!(job.flags & (CONTAINED | ADOPTED))) job.failAlone();
  }
  seam.tell?.("end", job);
  if (parent) parent.firstChild = remove(parent.firstChild, job);
  else removeRoot(job);
  job.parent = job.body = job.interrupts = undefined;
  // The job counts as a blocker until its listeners have run: they may launch into the parent.
  if (parent && job.flags & DAEMON) parent.blockers++;
  for (let link; (link = job.listeners);) {
    job.unlink(link);
    link.item(job);
  }
  if (parent) parent.blockers--;
  return parent;
}
