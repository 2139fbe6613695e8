/** Jobs and waits in words. */
import { BODY_ENDED } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import { factsUnder, type JobFacts } from "./facts.js";

/** Past this depth lines stop moving right, which keeps the dump of a deep tree linear in size. */
const DEEPEST_INDENT = 40;
/** How many jobs a timeout's message names. */
const MOST_PENDING = 3;
/** More like siblings than this are one line. */
const MOST_ALIKE = 10;

const bracketed = (site: string | undefined): string => (site ? ` (${site})` : "");
const counted = (count: number, text: string): string => (count > 1 ? `${count} × ${text}` : text);

function tally(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** What keeps a job from completing. */
export function describeHoldUp({ job, state, waits }: JobFacts): string {
  const counts = tally(waits.map(({ what, site }) => what + bracketed(site)));
  if (counts.size > 0)
    return `waits for ${Array.from(counts, ([text, count]) => counted(count, text)).join(", ")}`;
  if (state === "new") return "waits for start()";
  if (job.flags & BODY_ENDED) return "waits for its children";
  return `running, or awaiting ${job.firstChild ? "a scope below or " : ""}a plain promise`;
}

function describeJob(facts: JobFacts): string {
  const line = `${facts.name} [${[facts.state, ...facts.traits].join(", ")}]${bracketed(facts.site)}`;
  return facts.job.isCompleted ? line : `${line} ${describeHoldUp(facts)}`;
}

/** What the first few jobs at or under `root` are held up by, leaving out those that only have children. */
export function describePending(root: JobNode): string {
  const pending = [];
  for (const facts of factsUnder(root)) {
    if (pending.length === MOST_PENDING) return `${pending.join("; ")}; and more`;
    if (facts.waits[0] || !facts.job.firstChild)
      pending.push(`${facts.name} ${describeHoldUp(facts)}`);
  }
  return pending.join("; ");
}

/**
 * Joins siblings, each given as its lines and those under it. They are alike if those are the same but for the
 * lengths of delays, and many like ones are the first one's lines with a count.
 */
function fold(siblings: string[]): string {
  // Comparing texts at every level of a deep tree would take quadratic time.
  const keyOf = (lines: string): string =>
    siblings[MOST_ALIKE] ? lines.replace(/delay\([\d.]+/g, "") : "";
  const counts = tally(siblings.map(keyOf));
  let text = "";
  for (const lines of siblings) {
    const count = counts.get(keyOf(lines)) ?? 0;
    if (count > MOST_ALIKE) {
      text += lines.replace(/\S/, counted(count, "$&"));
      counts.set(keyOf(lines), 0);
    } else if (count) text += lines;
  }
  return text;
}

/** `roots` and all under them, a job a line. */
export function describeTrees(roots: JobNode[]): string {
  /** By depth, the jobs whose parent is still to come, since children are met first. */
  const waiting: string[][] = [];
  const take = (depth: number): string => fold(waiting[depth]?.splice(0).reverse() ?? []);
  for (const facts of roots.flatMap((root) => [...factsUnder(root)]).reverse()) {
    const { depth } = facts;
    const marker = depth > DEEPEST_INDENT ? `(depth ${depth}) ` : "";
    const indent = "  ".repeat(Math.min(depth, DEEPEST_INDENT));
    (waiting[depth] ??= []).push(`\n${indent}${marker}${describeJob(facts)}${take(depth + 1)}`);
  }
  return take(0).slice(1);
}
