import { shared } from "../host/shared.js";
import { BODY_ENDED, CONTAINED } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import type { Job } from "../job/job.js";
import { seam } from "../job/seam.js";
import type { Scope } from "../scope/scope.js";
import { rootsOf } from "./dump-jobs.js";
import { factsUnder, type JobFacts, type WaitFacts } from "./facts.js";
import { cancelTimes, timeOn } from "./observe-jobs.js";
import { copies } from "./roots.js";

/** One pending call in a {@link JobSnapshot}. */
export interface WaitSnapshot {
  /** As a dump prints it, such as `delay(500)` or `a lock`. */
  what: string;
  /** Milliseconds since it began, if that was observed. */
  age?: number;
  /** Its `file:line`, in debug mode. */
  site?: string;
  /** For a `Mutex`, or a `Semaphore` of one permit: the `id` of the live job that has it. */
  holderId?: number;
  /** For a `join`, or the `await` of a `Deferred`: the `id` of that job. */
  jobId?: number;
}

/** One job in the result of {@link snapshotJobs}. */
export interface JobSnapshot {
  /** The same in every snapshot, and never that of another job. */
  id: number;
  /** `null` for a root of the snapshot. */
  parentId: number | null;
  /** As a dump prints it: one line of at most 200 characters. */
  name: string;
  /** The last three are only for a `root` that has completed. */
  state: "new" | "active" | "cancelling" | "completed" | "cancelled" | "failed";
  /** Milliseconds on its clock since it was made, if that was observed. */
  age?: number;
  /** The `file:line` that started it, in debug mode. */
  site?: string;
  /** Its pending calls, oldest first. A job that awaits a plain promise has none. */
  waits: WaitSnapshot[];
  /** Any of "supervisor", "daemon", "cleanup" and "shielded". */
  traits?: string[];
  /** Milliseconds since it was cancelled, if that was observed. */
  cancelledFor?: number;
  /** Only its children are left. */
  hasBodyEnded?: true;
  /** It is a scope that its parent's code awaits, as that of `withTimeout` is. */
  isAwaited?: true;
}

const ids = /* @__PURE__ */ shared("ids", () => ({ last: 0, of: new WeakMap<object, number>() }));

function idOf(job: JobNode): number {
  return ids.of.get(job) ?? (ids.of.set(job, ++ids.last), ids.last);
}

/** `now` is `undefined` while nobody observes. */
function snapshotOfWait({ wait, what, site }: WaitFacts, now: number | undefined): WaitSnapshot {
  const snapshot: WaitSnapshot = { what };
  if (now !== undefined && wait.since !== undefined) snapshot.age = now - wait.since;
  if (site) snapshot.site = site;
  if (wait.holder) snapshot.holderId = idOf(wait.holder);
  if (wait.what === "join" || wait.what === "await") snapshot.jobId = idOf(wait.detail as JobNode);
  return snapshot;
}

function snapshotOf(
  facts: JobFacts,
  parentId: number | null,
  now: number | undefined,
): JobSnapshot {
  const { job, name, state, site, traits } = facts;
  const waits = facts.waits.map((each) => snapshotOfWait(each, now));
  const snapshot: JobSnapshot = { id: idOf(job), parentId, name, state, waits };
  if (now !== undefined && job.since !== undefined) snapshot.age = now - job.since;
  if (site) snapshot.site = site;
  if (traits.length > 0) snapshot.traits = traits;
  const cancelledAt = job.cancellation && cancelTimes.get(job);
  if (now !== undefined && cancelledAt !== undefined) snapshot.cancelledFor = now - cancelledAt;
  if (job.flags & BODY_ENDED) snapshot.hasBodyEnded = true;
  if (job.flags & CONTAINED && parentId !== null) snapshot.isAwaited = true;
  return snapshot;
}

/**
 * The live tree under a scope or job as JSON, or without one every live tree of every copy of the core. It is a flat array, in which each
 * job comes before its children. `dumpJobs` prints the same data.
 *
 * @example
 * ```ts
 * const stuck = snapshotJobs().filter(({ state }) => state === "cancelling");
 * ```
 */
export function snapshotJobs(root?: Scope | Job): JobSnapshot[] {
  const snapshots: JobSnapshot[] = [];
  const times = new Map<unknown, number>();
  /** The ids of the jobs above the present one, by depth. */
  const above: number[] = [];
  const trees =
    root === undefined ? copies.flatMap((copy) => copy()) : rootsOf(root).map(factsUnder);
  for (const tree of trees) {
    for (const facts of tree) {
      const { job, depth } = facts;
      if (seam.tell && !times.has(job.inherited.clock)) times.set(job.inherited.clock, timeOn(job));
      const snapshot = snapshotOf(facts, above[depth - 1] ?? null, times.get(job.inherited.clock));
      above[depth] = snapshot.id;
      snapshots.push(snapshot);
    }
  }
  return snapshots;
}
