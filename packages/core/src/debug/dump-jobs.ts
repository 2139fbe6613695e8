import { misuse } from "../job/check.js";
import { BODY_ENDED, CLEANUP, DAEMON, SHIELDED, SUPERVISOR } from "../job/flags.js";
import { JobNode, stateOf } from "../job/job-node.js";
import type { Job } from "../job/job.js";
import { labelOf } from "../job/report.js";
import type { Wait } from "../job/suspend.js";
import type { Scope } from "../scope/scope.js";

/** Past this depth lines stop moving right, which keeps the dump of a deep tree linear in size. */
const DEEPEST_INDENT = 40;

function describeWait({ what, detail: subject }: Wait): string {
  if (subject instanceof JobNode) return `${what}(${labelOf(subject)})`;
  if (typeof subject === "function") return subject.name ? `${what}(${subject.name})` : what;
  return typeof subject === "number" || typeof subject === "string" ? `${what}(${subject})` : what;
}

/** What keeps `job` from completing. */
function describeHoldUp(job: JobNode): string {
  const counts = new Map<string, number>();
  for (let wait = job.waits; wait; wait = wait.next) {
    const text = describeWait(wait);
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const waits = Array.from(counts, ([text, count]) => (count > 1 ? `${count} × ${text}` : text));
  if (waits.length > 0) return `waits for ${waits.join(", ")}`;
  if (stateOf(job) === "new") return "waits for start()";
  if (job.flags & BODY_ENDED) return "waits for its children";
  return job.firstChild
    ? "running, or awaiting a scope below or a plain promise"
    : "running, or awaiting a plain promise";
}

function describeJob(job: JobNode): string {
  const traits = [stateOf(job)];
  if (job.flags & SUPERVISOR) traits.push("supervisor");
  if (job.flags & DAEMON && job.parent) traits.push("daemon");
  if (job.flags & CLEANUP) traits.push("cleanup");
  else if (job.flags & SHIELDED && job.parent?.cancellation) traits.push("shielded");
  const line = `${labelOf(job)} [${traits.join(", ")}]`;
  return job.isCompleted ? line : `${line} ${describeHoldUp(job)}`;
}

/**
 * The live tree under a scope or job as text, a job a line: its name, its state and what it waits
 * for. It answers "why does this hang?", and costs nothing until it is called.
 *
 * @example
 * ```text
 * server [cancelling] waits for its children
 *   request [cancelling] running, or awaiting a plain promise
 * ```
 */
export function dumpJobs(root: Scope | Job): string {
  const job: unknown = root instanceof JobNode ? root : (root as Partial<Scope> | undefined)?.job;
  if (!(job instanceof JobNode)) misuse("root", "a Scope or a Job", root);
  const lines: string[] = [];
  const stack: [JobNode, number][] = [[job, 0]];
  for (let top; (top = stack.pop());) {
    const [node, depth] = top;
    const marker = depth > DEEPEST_INDENT ? `(depth ${depth}) ` : "";
    lines.push("  ".repeat(Math.min(depth, DEEPEST_INDENT)) + marker + describeJob(node));
    for (const child of node.children.reverse()) stack.push([child, depth + 1]);
  }
  return lines.join("\n");
}
