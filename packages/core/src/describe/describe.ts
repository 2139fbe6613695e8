/** Jobs and waits in words. */
import { BODY_ENDED, CLEANUP, DAEMON, LAZY, SHIELDED, SUPERVISOR } from "../job/flags.js";
import type { JobNode, PendingWait } from "../job/job-node.js";
import { labelOf, nameOf, oneLine } from "./report.js";
import { siteOf } from "./sites.js";

/** Past this depth lines stop moving right, which keeps the dump of a deep tree linear in size. */
const DEEPEST_INDENT = 40;

/** The state in a word, for people. */
export function stateOf(job: JobNode): string {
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

/** In debug mode, where a job or wait began. */
export function describeSite(thing: object): string {
  const place = siteOf(thing)?.match(/[^\s(]*:\d+(?=:\d+\)?$)/)?.[0];
  return place ? ` (${place})` : "";
}

/** What keeps `job` from completing. */
export function describeHoldUp(job: JobNode): string {
  const counts = new Map<string, number>();
  for (let wait = job.waits; wait; wait = wait.next) {
    const text = describeWait(wait) + describeSite(wait);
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
  const line = `${labelOf(job)} [${traits.join(", ")}]${describeSite(job)}`;
  return job.isCompleted ? line : `${line} ${describeHoldUp(job)}`;
}

/** How many jobs a timeout's message names. */
const MOST_PENDING = 3;

/** What the first few jobs at or under `root` are held up by, leaving out those that only have children. */
export function describePending(root: JobNode): string {
  const pending = [];
  for (let job: JobNode | undefined = root; job;) {
    if (pending.length === MOST_PENDING) return `${pending.join("; ")}; and more`;
    if (job.waits || !job.firstChild) pending.push(`${labelOf(job)} ${describeHoldUp(job)}`);
    let next: JobNode | undefined = job.firstChild;
    for (; !next && job !== root; job = job.parent as JobNode) next = job.next;
    job = next;
  }
  return pending.join("; ");
}

/** `job` and all under it, a job a line. */
export function describeTree(job: JobNode): string {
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
