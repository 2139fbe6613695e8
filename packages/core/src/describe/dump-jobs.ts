import { misuse } from "../check/check.js";
import { JobNode } from "../job/job-node.js";
import type { Job } from "../job/job.js";
import type { Scope } from "../scope/scope.js";
import { describeTrees } from "./describe.js";
import { liveRoots } from "./roots.js";

/**
 * The live tree under a scope or job as text, or without one every live tree. Each job is a line: its
 * name, its state and what it waits for. It answers "why does this hang?". More than ten like siblings
 * are one line with a count.
 *
 * @example
 * ```text
 * server [cancelling] waits for its children
 *   request [cancelling] running, or awaiting a plain promise
 * ```
 */
export function dumpJobs(root?: Scope | Job): string {
  return describeTrees(rootsOf(root));
}

export function rootsOf(root: Scope | Job | undefined): JobNode[] {
  if (root === undefined) return liveRoots();
  const job: unknown = root instanceof JobNode ? root : (root as Partial<Scope> | undefined)?.job;
  return job instanceof JobNode ? [job] : misuse("root", "a Scope or a Job", root);
}
