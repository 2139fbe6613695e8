import type { JobNode } from "../job/job-node.js";

/** A name may come from outside, as a path or a key does, and must not forge or flood a log's lines. */
export function oneLine(text: string): string {
  const brief = text.length > 200 ? `${text.slice(0, 199)}…` : text;
  return brief.replace(/[\p{Cc}\u2028\u2029]/gu, encodeURIComponent);
}

export function nameOf(fn: { name: string; displayName?: string } | undefined): string | undefined {
  return fn?.displayName ?? fn?.name;
}

/** A job's name, else its body's, else a placeholder. */
export function labelOf(job: JobNode): string {
  return oneLine(job.name ?? (nameOf(job.body) || "(unnamed)"));
}

/** Names a job for a log line, by its nearest ancestors. */
export function pathOf(job: JobNode): string {
  let path = labelOf(job);
  for (let at = job.parent; at && path.length < 200; at = at.parent) {
    path = `${labelOf(at)} > ${path}`;
  }
  return `Coscope job "${path}"`;
}

/** Hands over an error that has no caller to be thrown to. Never throws. */
export function report(job: JobNode, error: unknown): void {
  const { onError } = job.inherited;
  const log = (...also: unknown[]): void => console.error(`${pathOf(job)} failed:`, error, ...also);
  // A handler may throw, or be an `async` function that rejects. Then both errors are logged.
  new Promise((resolve) => resolve(onError ? onError(error, job) : log())).catch(log);
}
