/**
 * The roots of all live trees, for `dumpJobs`. A dropped scope must stay collectable, but a `WeakRef`
 * costs as much as a whole short scope. So a root is held strongly until the turn ends, and weakly if
 * it is still alive then.
 */
import { append, remove } from "../host/list.js";
import { weakRefTo } from "../host/runtime.js";
import { shared } from "../host/shared.js";
import { nextTurn, unref } from "../host/timers.js";
import type { JobNode } from "../job/job-node.js";
import { factsUnder, type JobFacts } from "./facts.js";

let young: JobNode | undefined;
let old: { deref(): JobNode | undefined }[] = [];
let pruneAt = 0;
let isTurnPending = false;

export function addRoot(job: JobNode): void {
  young = append(young, job);
  if (isTurnPending) return;
  try {
    unref(nextTurn(age));
    isTurnPending = true;
  } catch {
    // A Worker may set no timer at its module level.
    age();
  }
}

export function removeRoot(job: JobNode): void {
  young = remove(young, job);
}

function age(): void {
  isTurnPending = false;
  if (old.length > pruneAt) {
    old = old.filter((root) => root.deref()?.isCompleted === false);
    pruneAt = 2 * old.length;
  }
  for (; young; young = remove(young, young)) old.push(weakRefTo(young));
}

/** Oldest first. */
export function liveRoots(): JobNode[] {
  age();
  return old.flatMap((root) => root.deref() ?? []).filter((root) => !root.isCompleted);
}

/** How each copy of the core tells its live trees. An inspector and the bundle that it looks at have one each. */
export const copies = shared("copies", (): (() => Iterable<JobFacts>[])[] => []);
copies.push(() => liveRoots().map(factsUnder));
