/** Jobs and waits in words. */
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

/** What keeps a job from completing. */
export function describeHoldUp({ job, state, waits, hasBodyEnded }: JobFacts): string {
  const counts = new Map<string, number>();
  for (const { what, site } of waits) {
    const text = what + bracketed(site);
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  if (counts.size > 0)
    return `waits for ${Array.from(counts, ([text, count]) => counted(count, text)).join(", ")}`;
  if (state === "new") return "waits for start()";
  if (hasBodyEnded) return "waits for its children";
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
 * `roots` and all under them, a job a line. Siblings are alike if they and all under them print the same,
 * but for the lengths of their delays. Many of those are the first one's lines, with a count.
 */
export function describeTrees(roots: JobNode[]): string {
  const all = roots.flatMap((root) => [...factsUnder(root)]);
  const texts = all.map(describeJob);
  const shapes = new Map<string, number>();
  const counts: number[] = [];
  /** For each depth, the jobs whose parent is still to come, by their shape. Children are met first. */
  const siblings: (Map<number, number[]> | undefined)[] = [];
  const fold = (depth: number): string => {
    const groups = [...(siblings[depth] ?? [])];
    siblings[depth] = undefined;
    for (const [, alike] of groups)
      if (alike.length > MOST_ALIKE)
        alike.forEach((at, n) => (counts[at] = n === alike.length - 1 ? n + 1 : 0));
    return groups.map(([shape, { length }]) => [shape, length]).join();
  };
  for (let at = all.length; at--;) {
    const { depth } = all[at];
    const key = texts[at].replace(/delay\([\d.]+/g, "") + fold(depth + 1);
    const shape = shapes.get(key) ?? shapes.set(key, shapes.size).size - 1;
    const alike = (siblings[depth] ??= new Map<number, number[]>());
    (alike.get(shape) ?? (alike.set(shape, []).get(shape) as number[])).push(at);
  }
  fold(0);
  let hiddenAt = Infinity;
  return all
    .flatMap(({ depth }, at) => {
      if (depth <= hiddenAt) hiddenAt = counts[at] === 0 ? depth : Infinity;
      if (depth >= hiddenAt) return [];
      const marker = depth > DEEPEST_INDENT ? `(depth ${depth}) ` : "";
      return "  ".repeat(Math.min(depth, DEEPEST_INDENT)) + marker + counted(counts[at], texts[at]);
    })
    .join("\n");
}
