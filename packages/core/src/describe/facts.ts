/** What is known of live jobs at one moment. Snapshots, dumps and messages are all made from these. */
import { CLEANUP, DAEMON, LAZY, SHIELDED, SUPERVISOR } from "../job/flags.js";
import type { JobNode, PendingWait } from "../job/job-node.js";
import { labelOf, nameOf, oneLine } from "./report.js";
import { placeOf } from "./sites.js";

export type JobState = "new" | "active" | "cancelling" | "completed" | "cancelled" | "failed";

export interface WaitFacts {
  readonly wait: PendingWait;
  readonly what: string;
  readonly site: string | undefined;
}

export interface JobFacts {
  readonly job: JobNode;
  /** How far it is under the root that was asked for. */
  readonly depth: number;
  readonly name: string;
  readonly state: JobState;
  readonly traits: string[];
  readonly site: string | undefined;
  readonly waits: WaitFacts[];
}

/** The state in a word, for people. */
export function stateOf(job: JobNode): JobState {
  if (job.isCompleted) return job.status;
  return job.cancellation ? "cancelling" : job.flags & LAZY ? "new" : "active";
}

export function describeWait({ what, detail: subject }: PendingWait): string {
  if (subject && typeof subject === "object") return `${what}(${labelOf(subject as JobNode)})`;
  const text = typeof subject === "function" ? nameOf(subject) : subject;
  return text === 0 || (text && typeof text !== "symbol")
    ? `${what}(${oneLine(`${text as string | number}`)})`
    : what;
}

export function factsOf(job: JobNode, depth: number): JobFacts {
  const { flags, parent } = job;
  const traits: string[] = [];
  const waits: WaitFacts[] = [];
  if (flags & SUPERVISOR) traits.push("supervisor");
  if (flags & DAEMON && parent) traits.push("daemon");
  if (flags & CLEANUP) traits.push("cleanup");
  else if (flags & SHIELDED && parent?.cancellation) traits.push("shielded");
  for (let wait = job.waits; wait; wait = wait.next)
    waits.push({ wait, what: describeWait(wait), site: placeOf(wait) });
  return { job, depth, name: labelOf(job), state: stateOf(job), traits, site: placeOf(job), waits };
}

/** `root` and all under it, each before its children. It needs no stack, however deep the tree. */
export function* factsUnder(root: JobNode): Generator<JobFacts> {
  for (let job: JobNode | undefined = root, depth = 0; job; depth++) {
    yield factsOf(job, depth);
    let next: JobNode | undefined = job.firstChild;
    for (; !next && job !== root; job = job.parent as JobNode, depth--) next = job.next;
    job = next;
  }
}
